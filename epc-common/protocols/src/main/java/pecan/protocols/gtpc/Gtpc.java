package pecan.protocols.gtpc;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Teid;

/** Turns typed messages into PDUs, and back. */
public final class Gtpc {
    private static final Map<MessageType, Layout<? extends GtpcMessage>> LAYOUTS = new EnumMap<>(MessageType.class);
    private static final Map<Class<?>, MessageType> TYPES = new HashMap<>();

    static {
        model(MessageType.ECHO_REQUEST, EchoRequest.LAYOUT);
        model(MessageType.ECHO_RESPONSE, EchoResponse.LAYOUT);
        model(MessageType.VERSION_NOT_SUPPORTED_INDICATION, VersionNotSupportedIndication.LAYOUT);
        model(MessageType.CREATE_SESSION_REQUEST, CreateSessionRequest.LAYOUT);
        model(MessageType.CREATE_SESSION_RESPONSE, CreateSessionResponse.LAYOUT);
        model(MessageType.MODIFY_BEARER_REQUEST, ModifyBearerRequest.LAYOUT);
        model(MessageType.MODIFY_BEARER_RESPONSE, ModifyBearerResponse.LAYOUT);
        model(MessageType.DELETE_SESSION_REQUEST, DeleteSessionRequest.LAYOUT);
        model(MessageType.DELETE_SESSION_RESPONSE, DeleteSessionResponse.LAYOUT);
        model(MessageType.DELETE_BEARER_REQUEST, DeleteBearerRequest.LAYOUT);
        model(MessageType.DELETE_BEARER_RESPONSE, DeleteBearerResponse.LAYOUT);
        model(MessageType.RELEASE_ACCESS_BEARERS_REQUEST, ReleaseAccessBearersRequest.LAYOUT);
        model(MessageType.RELEASE_ACCESS_BEARERS_RESPONSE, ReleaseAccessBearersResponse.LAYOUT);
    }

    private Gtpc() {}

    private static void model(MessageType type, Layout<? extends GtpcMessage> layout) {
        LAYOUTS.put(type, layout);
        TYPES.put(layout.type(), type);
    }

    /** Whether messages of this type have a record. */
    public static boolean models(int type) {
        return MessageType.of(type).filter(LAYOUTS::containsKey).isPresent();
    }

    /** The TEID is the receiver's, or zero while that is unknown. Messages about the path leave it out. */
    public static GtpcPdu encode(GtpcMessage message, @Nullable Teid teid, int sequence) {
        MessageType type = requireNonNull(TYPES.get(message.getClass()));
        Teid addressee = type.hasTeid() ? requireNonNullElse(teid, Teid.ZERO) : null;
        return new GtpcPdu(type.code(), addressee, sequence, layout(type).write(message));
    }

    /** Throws {@link GtpcException} for a faulty message, and with Service Not Supported for one without a record. */
    public static GtpcMessage decode(GtpcPdu pdu) {
        MessageType type = MessageType.of(pdu.type())
                .filter(LAYOUTS::containsKey)
                .orElseThrow(() -> new GtpcException(Cause.SERVICE_NOT_SUPPORTED, pdu.name()));
        return layout(type).read(pdu.ies());
    }

    /** A response that holds only a cause, to any message that {@linkplain GtpcPdu#expectsReply expects a reply}. */
    public static GtpcPdu rejection(GtpcPdu request, Cause cause, Teid teid) {
        return request.rejection(cause, teid);
    }

    static Layout<? extends GtpcMessage> layout(MessageType type) {
        return requireNonNull(LAYOUTS.get(type));
    }
}
