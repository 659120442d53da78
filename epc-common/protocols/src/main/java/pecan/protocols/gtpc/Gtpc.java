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
        model(MessageType.CREATE_BEARER_REQUEST, CreateBearerRequest.LAYOUT);
        model(MessageType.CREATE_BEARER_RESPONSE, CreateBearerResponse.LAYOUT);
        model(MessageType.UPDATE_BEARER_REQUEST, UpdateBearerRequest.LAYOUT);
        model(MessageType.UPDATE_BEARER_RESPONSE, UpdateBearerResponse.LAYOUT);
        model(MessageType.DELETE_BEARER_REQUEST, DeleteBearerRequest.LAYOUT);
        model(MessageType.DELETE_BEARER_RESPONSE, DeleteBearerResponse.LAYOUT);
        model(MessageType.MODIFY_BEARER_COMMAND, ModifyBearerCommand.LAYOUT);
        model(MessageType.MODIFY_BEARER_FAILURE_INDICATION, ModifyBearerFailureIndication.LAYOUT);
        model(MessageType.DELETE_BEARER_COMMAND, DeleteBearerCommand.LAYOUT);
        model(MessageType.DELETE_BEARER_FAILURE_INDICATION, DeleteBearerFailureIndication.LAYOUT);
        model(MessageType.BEARER_RESOURCE_COMMAND, BearerResourceCommand.LAYOUT);
        model(MessageType.BEARER_RESOURCE_FAILURE_INDICATION, BearerResourceFailureIndication.LAYOUT);
        model(MessageType.CHANGE_NOTIFICATION_REQUEST, ChangeNotificationRequest.LAYOUT);
        model(MessageType.CHANGE_NOTIFICATION_RESPONSE, ChangeNotificationResponse.LAYOUT);
        model(MessageType.RELEASE_ACCESS_BEARERS_REQUEST, ReleaseAccessBearersRequest.LAYOUT);
        model(MessageType.RELEASE_ACCESS_BEARERS_RESPONSE, ReleaseAccessBearersResponse.LAYOUT);
        model(MessageType.DOWNLINK_DATA_NOTIFICATION, DownlinkDataNotification.LAYOUT);
        model(MessageType.DOWNLINK_DATA_NOTIFICATION_ACKNOWLEDGE, DownlinkDataNotificationAcknowledge.LAYOUT);
        model(
                MessageType.DOWNLINK_DATA_NOTIFICATION_FAILURE_INDICATION,
                DownlinkDataNotificationFailureIndication.LAYOUT);
        model(
                MessageType.CREATE_INDIRECT_DATA_FORWARDING_TUNNEL_REQUEST,
                CreateIndirectDataForwardingTunnelRequest.LAYOUT);
        model(
                MessageType.CREATE_INDIRECT_DATA_FORWARDING_TUNNEL_RESPONSE,
                CreateIndirectDataForwardingTunnelResponse.LAYOUT);
        model(
                MessageType.DELETE_INDIRECT_DATA_FORWARDING_TUNNEL_REQUEST,
                DeleteIndirectDataForwardingTunnelRequest.LAYOUT);
        model(
                MessageType.DELETE_INDIRECT_DATA_FORWARDING_TUNNEL_RESPONSE,
                DeleteIndirectDataForwardingTunnelResponse.LAYOUT);
        model(MessageType.IDENTIFICATION_REQUEST, IdentificationRequest.LAYOUT);
        model(MessageType.IDENTIFICATION_RESPONSE, IdentificationResponse.LAYOUT);
        model(MessageType.CONTEXT_REQUEST, ContextRequest.LAYOUT);
        model(MessageType.CONTEXT_RESPONSE, ContextResponse.LAYOUT);
        model(MessageType.CONTEXT_ACKNOWLEDGE, ContextAcknowledge.LAYOUT);
        model(MessageType.FORWARD_RELOCATION_REQUEST, ForwardRelocationRequest.LAYOUT);
        model(MessageType.FORWARD_RELOCATION_RESPONSE, ForwardRelocationResponse.LAYOUT);
        model(MessageType.FORWARD_RELOCATION_COMPLETE_NOTIFICATION, ForwardRelocationCompleteNotification.LAYOUT);
        model(MessageType.FORWARD_RELOCATION_COMPLETE_ACKNOWLEDGE, ForwardRelocationCompleteAcknowledge.LAYOUT);
        model(MessageType.FORWARD_ACCESS_CONTEXT_NOTIFICATION, ForwardAccessContextNotification.LAYOUT);
        model(MessageType.FORWARD_ACCESS_CONTEXT_ACKNOWLEDGE, ForwardAccessContextAcknowledge.LAYOUT);
        model(MessageType.RELOCATION_CANCEL_REQUEST, RelocationCancelRequest.LAYOUT);
        model(MessageType.RELOCATION_CANCEL_RESPONSE, RelocationCancelResponse.LAYOUT);
        model(MessageType.PGW_RESTART_NOTIFICATION, PgwRestartNotification.LAYOUT);
        model(MessageType.PGW_RESTART_NOTIFICATION_ACKNOWLEDGE, PgwRestartNotificationAcknowledge.LAYOUT);
        model(MessageType.CONFIGURATION_TRANSFER_TUNNEL, ConfigurationTransferTunnel.LAYOUT);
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

    /** A response that holds little but a cause, to any message that {@linkplain GtpcPdu#expectsReply expects a reply}. */
    public static GtpcPdu rejection(GtpcPdu request, Cause cause, Teid teid) {
        return request.rejection(cause, teid);
    }

    static Layout<? extends GtpcMessage> layout(MessageType type) {
        return requireNonNull(LAYOUTS.get(type));
    }
}
