package pecan.ims;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.rx.FlowStatus;
import pecan.protocols.diameter.rx.MediaComponent;
import pecan.protocols.diameter.rx.Reservations;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.sdp.Media;
import pecan.protocols.sdp.Sdp;
import pecan.protocols.sip.Headers;
import pecan.protocols.sip.Status;
import pecan.protocols.sip.Terminal;
import pecan.runtime.config.ImsConfig;
import pecan.runtime.sip.SipRefusal;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** The resources of one party of a call that is a UE of this network: TS 23.228 §5.4.7. */
final class Leg {
    /** Who sets its reservation off. */
    enum Start {
        /** This server does. */
        PUSH,
        /** The UE does, once it has been told that it may. */
        PULL,
        /** The reservation of the caller's side does. */
        FAR_END
    }

    private final Environment env;
    private final ImsConfig config;
    private final Ipv4Address ue;
    private final Start start;
    private final boolean endToEnd;
    private final Consumer<Failure> whenLost;
    private final RxSessions.Session rx;

    /** By media. A direction stays reserved once it has been, as through a hold. */
    private final Map<Integer, FlowDirection> directions = new HashMap<>();

    private List<MediaComponent> told = List.of();
    private Step<Void> reserved = Step.done();
    private boolean tokenIsDue;

    Leg(Services ims, Ipv4Address ue, Start start, boolean endToEnd, Consumer<Failure> whenLost) {
        env = ims.env();
        config = ims.config();
        this.ue = ue;
        this.start = start;
        this.endToEnd = endToEnd;
        this.whenLost = whenLost;
        rx = ims.policy()
                .open(
                        ue,
                        () -> reserved.succeed(null),
                        reason -> whenLost.accept(new SipRefusal(Status.PRECONDITION_FAILURE, reason)));
    }

    /** Tells the PCRF of the media, if that is news. Gates open only for a call that has been answered. */
    Step<Void> update(@Nullable Sdp own, @Nullable Sdp other, boolean answered) {
        int count = Stream.of(own, other)
                .filter(Objects::nonNull)
                .mapToInt(sdp -> sdp.media().size())
                .min()
                .orElseThrow();
        List<MediaComponent> open = IntStream.range(0, count)
                .mapToObj(index -> describe(
                        index + 1,
                        own == null ? null : own.media().get(index),
                        other == null ? null : other.media().get(index)))
                .toList();
        List<MediaComponent> wanted = answered ? open : closed(open);
        if (wanted.equals(told)) {
            return Step.done();
        }
        if (!closed(wanted).stream()
                .allMatch(medium ->
                        medium.status() == FlowStatus.REMOVED || closed(told).contains(medium))) {
            awaitResources();
        }
        tokenIsDue |= start == Start.PULL && told.isEmpty();
        told = wanted;
        return rx.authorise(
                endToEnd ? Reservations.END_TO_END : Reservations.LOCAL, wanted, start != Start.PUSH && !answered);
    }

    Step<Void> reserved() {
        return reserved.shielded();
    }

    /** Pull: the next message to the UE says that it may ask for its bearers. */
    Headers withToken(Headers headers) {
        if (!tokenIsDue) {
            return headers;
        }
        tokenIsDue = false;
        return headers.plus(
                Terminal.AUTHORISATION, HexFormat.of().toHexDigits(rx.id().hashCode()));
    }

    String rxSession() {
        return rx.id();
    }

    void end() {
        reserved.cancel("the call has ended");
        rx.end();
    }

    private MediaComponent describe(int number, @Nullable Media own, @Nullable Media other) {
        FlowDirection gate = own != null && other != null ? own.agreedWith(other) : FlowDirection.BOTH;
        FlowDirection reserve = own == null || other == null
                ? gate
                : directions.merge(
                        number,
                        gate == FlowDirection.NONE ? FlowDirection.BOTH : gate,
                        (before, now) -> before == now ? now : FlowDirection.BOTH);
        return MediaFlows.describe(number, ue, own, other, reserve, gate, config);
    }

    private void awaitResources() {
        if (reserved.hasEnded()) {
            reserved = env.within(config.reservationTimeout(), "its resources have not come in time", new Step<>());
            reserved.whenEnded(
                    _ -> {}, failure -> whenLost.accept(new SipRefusal(Status.PRECONDITION_FAILURE, failure.reason())));
        }
    }

    private static List<MediaComponent> closed(List<MediaComponent> media) {
        return media.stream().map(MediaFlows::closed).toList();
    }
}
