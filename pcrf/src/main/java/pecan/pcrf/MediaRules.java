package pecan.pcrf;

import static java.util.Objects.requireNonNullElse;
import static pecan.protocols.diameter.Omissions.either;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.gx.Flow;
import pecan.protocols.diameter.gx.RuleDefinition;
import pecan.protocols.diameter.gx.RuleQos;
import pecan.protocols.diameter.rx.FlowStatus;
import pecan.protocols.diameter.rx.MediaComponent;
import pecan.protocols.diameter.rx.MediaFlow;
import pecan.protocols.diameter.rx.MediaType;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.PortRange;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.RatingGroup;
import pecan.protocols.qos.ServiceClass;
import pecan.protocols.sip.Sip;
import pecan.runtime.admin.PcrfApi.RuleSource;
import pecan.runtime.config.PcrfConfig;
import pecan.runtime.diameter.Refusal;

/** From what an application function says of its media to PCC rules, TS 29.213 §6.3. */
final class MediaRules {
    private static final long MEDIA_PRECEDENCE = 20;
    private static final long LAST_PRECEDENCE = 4_000_000_000L;
    private static final int RTCP_PERCENT = 5;
    private static final int MOST_FLOWS = 4;
    private static final int DNS_PORT = 53;

    private MediaRules() {}

    /** An APN for calls carries no other UDP than SIP and DNS, so no media can go around its gate. */
    static List<Rule> forSignalling(List<IpAddress> pcscfs) {
        Stream<FlowFilter> sip = pcscfs.stream().map(pcscf -> udp(pcscf.alone(), PortRange.of(Sip.PORT)));
        return List.of(
                rule(
                        "signalling",
                        LAST_PRECEDENCE - 1,
                        Stream.concat(sip, Stream.of(udp(null, PortRange.of(DNS_PORT))))
                                .toList(),
                        FlowDirection.BOTH,
                        null),
                rule("unauthorised", LAST_PRECEDENCE, List.of(udp(null, null)), FlowDirection.NONE, null));
    }

    /** TS 29.214 §5.3.16: what a later request leaves out stays as it was. */
    static MediaComponent merged(MediaComponent old, MediaComponent given) {
        Map<Integer, MediaFlow> flows = new LinkedHashMap<>();
        old.flows()
                .forEach(flow -> flows.put(
                        flow.number(),
                        given.status() == null
                                ? flow
                                : new MediaFlow(
                                        flow.number(),
                                        flow.descriptions(),
                                        null,
                                        flow.usage(),
                                        flow.uplink(),
                                        flow.downlink())));
        given.flows().forEach(flow -> flows.merge(flow.number(), flow, MediaRules::merged));
        flows.values().removeIf(flow -> flow.status() == FlowStatus.REMOVED);
        return new MediaComponent(
                old.number(),
                either(given.type(), old.type()),
                either(given.uplink(), old.uplink()),
                either(given.downlink(), old.downlink()),
                either(given.rtcpSenders(), old.rtcpSenders()),
                either(given.rtcpReceivers(), old.rtcpReceivers()),
                either(given.status(), old.status()),
                List.copyOf(flows.values()));
    }

    private static MediaFlow merged(MediaFlow old, MediaFlow given) {
        return new MediaFlow(
                old.number(),
                given.descriptions().isEmpty() ? old.descriptions() : given.descriptions(),
                either(given.status(), old.status()),
                given.usage() == MediaFlow.Usage.NO_INFORMATION ? old.usage() : given.usage(),
                either(given.uplink(), old.uplink()),
                either(given.downlink(), old.downlink()));
    }

    /** Null for media that stay on the default bearer. */
    static @Nullable ServiceClass classOf(MediaComponent component) {
        return component.type() == MediaType.AUDIO
                ? ServiceClass.VOICE
                : component.type() == MediaType.VIDEO ? ServiceClass.LIVE_VIDEO : null;
    }

    /** A rule for each flow. Throws a {@link Refusal} for media that cannot be described so. */
    static List<Rule> of(String session, MediaComponent component, UeAddress ue, Arp arp) {
        ServiceClass serviceClass = classOf(component);
        if (component.flows().size() > MOST_FLOWS) {
            throw new Refusal(
                    Result.INVALID_SERVICE_INFORMATION, "a media component takes up to " + MOST_FLOWS + " flows");
        }
        return component.flows().stream()
                .map(flow -> {
                    if (flow.descriptions().isEmpty() || flow.descriptions().size() > 2) {
                        throw new Refusal(Result.FILTER_RESTRICTIONS, "a flow needs one or two descriptions");
                    }
                    BitRates rates = rates(component, flow);
                    if (serviceClass != null && rates.equals(BitRates.ZERO) && !isRtcp(flow)) {
                        throw new Refusal(Result.INVALID_SERVICE_INFORMATION, "audio and video need a bandwidth");
                    }
                    return rule(
                            session + "-" + component.number() + "-" + flow.number(),
                            MEDIA_PRECEDENCE,
                            filters(flow, ue),
                            gate(component, flow),
                            serviceClass == null ? null : new RuleQos(serviceClass.qci(), rates, rates, arp));
                })
                .toList();
    }

    static List<FlowFilter> filters(MediaFlow flow, UeAddress ue) {
        return flow.descriptions().stream()
                .flatMap(description -> new Flow(description, null, null, null).filters(ue).stream())
                .toList();
    }

    static BitRates guaranteed(List<Rule> rules) {
        return rules.stream()
                .map(rule -> requireNonNullElse(rule.qos().guaranteed(), BitRates.ZERO))
                .reduce(BitRates.ZERO, BitRates::plus);
    }

    /** §4.4.3: RTCP passes both ways whatever its component's status says, unless the flow has a status of its own. */
    private static FlowDirection gate(MediaComponent component, MediaFlow flow) {
        FlowStatus status = isRtcp(flow) ? flow.status() : either(flow.status(), component.status());
        return status == null ? FlowDirection.BOTH : status.gate();
    }

    /** RTCP gets RS and RR on top of the component's rate, or without them a twentieth out of it. */
    private static BitRates rates(MediaComponent component, MediaFlow flow) {
        long up = bits(component.uplink());
        long down = bits(component.downlink());
        boolean onTop = component.rtcpSenders() != null || component.rtcpReceivers() != null;
        long rtcp = onTop
                ? bits(component.rtcpSenders()) + bits(component.rtcpReceivers())
                : Math.max(up, down) * RTCP_PERCENT / 100;
        long taken = onTop
                ? 0
                : rtcp * component.flows().stream().filter(MediaRules::isRtcp).count();
        return new BitRates(
                requireNonNullElse(flow.uplink(), new BitRate(isRtcp(flow) ? rtcp : Math.max(0, up - taken))),
                requireNonNullElse(flow.downlink(), new BitRate(isRtcp(flow) ? rtcp : Math.max(0, down - taken))));
    }

    private static Rule rule(
            String suffix, long precedence, List<FlowFilter> filters, FlowDirection gate, @Nullable RuleQos qos) {
        String name = PcrfConfig.APPLICATION_RULE + suffix;
        return new Rule(
                name,
                RuleSource.APPLICATION,
                new RuleDefinition(
                        name,
                        RatingGroup.DEFAULT,
                        filters.stream().map(filter -> Flow.of(filter, null)).toList(),
                        gate,
                        qos,
                        null,
                        precedence,
                        null));
    }

    private static FlowFilter udp(@Nullable IpPrefix remote, @Nullable PortRange ports) {
        return new FlowFilter(FlowDirection.BOTH, IpProtocol.UDP, remote, ports, null, null);
    }

    private static boolean isRtcp(MediaFlow flow) {
        return flow.usage() == MediaFlow.Usage.RTCP;
    }

    private static long bits(@Nullable BitRate rate) {
        return rate == null ? 0 : rate.bitsPerSecond();
    }
}
