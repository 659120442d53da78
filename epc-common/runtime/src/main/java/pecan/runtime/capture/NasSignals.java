package pecan.runtime.capture;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.nas.Nas;
import pecan.protocols.nas.NasMessage;
import pecan.protocols.nas.NasMessageType;
import pecan.protocols.nas.emm.AttachAccept;
import pecan.protocols.nas.emm.AttachComplete;
import pecan.protocols.nas.emm.AttachReject;
import pecan.protocols.nas.emm.AttachRequest;
import pecan.protocols.nas.emm.AuthenticationFailure;
import pecan.protocols.nas.emm.EmmStatus;
import pecan.protocols.nas.emm.SecurityModeReject;
import pecan.protocols.nas.emm.ServiceReject;
import pecan.protocols.nas.emm.TrackingAreaUpdateReject;
import pecan.protocols.nas.esm.ActivateDedicatedBearerReject;
import pecan.protocols.nas.esm.BearerResourceAllocationReject;
import pecan.protocols.nas.esm.BearerResourceModificationReject;
import pecan.protocols.nas.esm.EsmStatus;
import pecan.protocols.nas.esm.ModifyBearerContextReject;
import pecan.protocols.nas.esm.PdnConnectivityReject;
import pecan.protocols.nas.esm.PdnDisconnectReject;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Direction;

/** Names NAS messages for call flows, as TS 24.301 does but in one word. */
public final class NasSignals {
    private static final Map<NasMessageType, String> NAMES = new EnumMap<>(NasMessageType.class);

    static {
        for (NasMessageType type : NasMessageType.values()) {
            StringBuilder name = new StringBuilder();
            for (String word : type.title().split(" ", -1)) {
                name.append(word.substring(0, 1).toUpperCase(Locale.ROOT))
                        .append(word.substring(1).toLowerCase(Locale.ROOT));
            }
            NAMES.put(type, name.toString());
        }
    }

    /** Service Request has no message type, since it is all header. */
    public static final String SERVICE_REQUEST = "ServiceRequest";

    private NasSignals() {}

    public static String name(NasMessageType type) {
        return requireNonNull(NAMES.get(type));
    }

    /** Sends a message, by running {@code transmit}, under its name and that of the ESM message in it. */
    public static void send(Tap tap, String from, String to, NasMessage message, Runnable transmit) {
        describe(
                message,
                from.equals(Signal.UE) ? Direction.UPLINK : Direction.DOWNLINK,
                (names, cause) ->
                        tap.send(from, to, Signal.Protocol.NAS, names, cause, () -> Nas.encode(message), transmit));
    }

    /** Notes a message that a UE has had from an external MME. */
    public static void heard(Tap tap, Ipv4Address mme, NasMessage message) {
        describe(
                message,
                Direction.DOWNLINK,
                (names, cause) ->
                        tap.heard(mme, Signal.UE, Signal.Protocol.NAS, () -> names, cause, () -> Nas.encode(message)));
    }

    private static void describe(
            NasMessage message, Direction direction, BiConsumer<List<String>, @Nullable Object> use) {
        Octets container = switch (message) {
            case AttachRequest request -> request.esmContainer();
            case AttachAccept accept -> accept.esmContainer();
            case AttachComplete complete -> complete.esmContainer();
            case AttachReject reject -> reject.esmContainer();
            default -> null;
        };
        List<String> names = new ArrayList<>(List.of(name(message.messageType())));
        Object cause = cause(message);
        if (container != null) {
            NasMessage carried = Nas.decode(container, direction);
            names.add(name(carried.messageType()));
            cause = carried instanceof PdnConnectivityReject ? cause(carried) : cause;
        }
        use.accept(names, cause);
    }

    private static @Nullable Object cause(NasMessage message) {
        return switch (message) {
            case AttachReject reject -> reject.cause();
            case AuthenticationFailure failure -> failure.cause();
            case SecurityModeReject reject -> reject.cause();
            case ServiceReject reject -> reject.cause();
            case TrackingAreaUpdateReject reject -> reject.cause();
            case EmmStatus status -> status.cause();
            case PdnConnectivityReject reject -> reject.cause();
            case PdnDisconnectReject reject -> reject.cause();
            case ActivateDedicatedBearerReject reject -> reject.cause();
            case ModifyBearerContextReject reject -> reject.cause();
            case BearerResourceAllocationReject reject -> reject.cause();
            case BearerResourceModificationReject reject -> reject.cause();
            case EsmStatus status -> status.cause();
            default -> null;
        };
    }
}
