package pecan.ims;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.gx.IpFilterRule;
import pecan.protocols.diameter.gx.IpFilterRule.End;
import pecan.protocols.diameter.rx.FlowStatus;
import pecan.protocols.diameter.rx.MediaComponent;
import pecan.protocols.diameter.rx.MediaFlow;
import pecan.protocols.diameter.rx.MediaType;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.PortRange;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.sdp.Media;
import pecan.runtime.config.ImsConfig;

/** From SDP to Rx's media components, TS 29.213 §6.2. Either side's SDP may be missing while there is only an offer. */
final class MediaFlows {
    private MediaFlows() {}

    /**
     * @param directions those that are reserved
     * @param gate those that may pass
     */
    static MediaComponent describe(
            int number,
            Ipv4Address ue,
            @Nullable Media own,
            @Nullable Media other,
            FlowDirection directions,
            FlowDirection gate,
            ImsConfig config) {
        Media any = requireNonNull(own != null ? own : other);
        if (any.isRefused() || (other != null && other.isRefused())) {
            return new MediaComponent(number, null, null, null, null, null, FlowStatus.REMOVED, List.of());
        }
        MediaType type = switch (any.kind()) {
            case "audio" -> MediaType.AUDIO;
            case "video" -> MediaType.VIDEO;
            default -> MediaType.APPLICATION;
        };
        BitRate usual = type == MediaType.VIDEO ? config.videoRate() : config.audioRate();
        return new MediaComponent(
                number,
                type,
                directions.includes(true) ? rate(other, own, usual) : BitRate.ZERO,
                directions.includes(false) ? rate(own, other, usual) : BitRate.ZERO,
                null,
                null,
                FlowStatus.of(gate),
                List.of(
                        flow(1, ue, own, other, Media::rtp, null, MediaFlow.Usage.NO_INFORMATION),
                        flow(2, ue, own, other, Media::rtcp, FlowStatus.ENABLED, MediaFlow.Usage.RTCP)));
    }

    /** The same before the call is answered, when not even RTCP passes. */
    static MediaComponent closed(MediaComponent open) {
        return open.status() == FlowStatus.REMOVED
                ? open
                : new MediaComponent(
                        open.number(),
                        open.type(),
                        open.uplink(),
                        open.downlink(),
                        null,
                        null,
                        FlowStatus.DISABLED,
                        open.flows().stream()
                                .map(flow -> new MediaFlow(
                                        flow.number(),
                                        flow.descriptions(),
                                        flow.status() == null ? null : FlowStatus.DISABLED,
                                        flow.usage(),
                                        null,
                                        null))
                                .toList());
    }

    /** A side's b=AS is what it can receive. */
    private static BitRate rate(@Nullable Media receiver, @Nullable Media sender, BitRate usual) {
        return Stream.of(receiver, sender)
                .filter(Objects::nonNull)
                .map(Media::rate)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(usual);
    }

    private static MediaFlow flow(
            int number,
            Ipv4Address ue,
            @Nullable Media own,
            @Nullable Media other,
            Function<Media, Endpoint> port,
            @Nullable FlowStatus status,
            MediaFlow.Usage usage) {
        End near = new End(
                ue.alone(),
                false,
                own == null ? List.of() : List.of(PortRange.of(port.apply(own).port())));
        End far = other == null
                ? new End(null, false, List.of())
                : new End(
                        other.rtp().address().alone(),
                        false,
                        List.of(PortRange.of(port.apply(other).port())));
        return new MediaFlow(number, List.of(rule(true, far, near), rule(false, near, far)), status, usage, null, null);
    }

    /** SDP does not say what port media come from. That is named only while the port that they go to is not known. */
    private static IpFilterRule rule(boolean downlink, End from, End to) {
        return new IpFilterRule(
                downlink, IpProtocol.UDP, to.ports().isEmpty() ? from : new End(from.prefix(), false, List.of()), to);
    }
}
