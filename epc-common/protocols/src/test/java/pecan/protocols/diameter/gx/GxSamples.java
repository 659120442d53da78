package pecan.protocols.diameter.gx;

import java.util.List;
import pecan.protocols.diameter.gx.ResourceRequest.Filter;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.PortRange;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.PccRule;
import pecan.protocols.qos.Qci;
import pecan.protocols.qos.RatingGroup;

/** Values that use every part of the Gx records. */
public final class GxSamples {
    static final UeAddress UE = UeAddress.parse("10.45.0.2+fd00:45:0:1::");

    static final FlowFilter RTP = new FlowFilter(
            FlowDirection.UP,
            IpProtocol.UDP,
            IpPrefix.parse("192.0.2.0/24"),
            new PortRange(5000, 5010),
            PortRange.of(4000),
            new FlowFilter.TrafficClass(0xb8, 0xfc));

    static final PccRule VOICE = new PccRule(
            "voice",
            7,
            List.of(RTP, FlowFilter.ANY),
            new Qci(1),
            new Arp(2, true, false),
            new BitRates(BitRate.kbps(128), BitRate.mbps(6000)),
            new BitRates(BitRate.kbps(64), BitRate.mbps(5000)),
            FlowDirection.DOWN,
            new RatingGroup(42),
            true,
            "calls");

    public static final Decision DECISION = new Decision(
            List.of(EventTrigger.TAI_CHANGE, EventTrigger.USAGE_REPORT),
            List.of("old"),
            new RuleInstall(List.of(RuleDefinition.of(VOICE)), List.of("p2p"), true),
            false,
            new BitRates(BitRate.mbps(1), BitRate.mbps(2)),
            new BearerQos(new Qci(8), new Arp(9, false, true)),
            List.of(
                    UsageGrant.forSession("all", 10_000_000_000L),
                    new UsageGrant("calls", null, UsageGrant.Level.RULE, true, true)));

    public static final ResourceRequest RESOURCES = new ResourceRequest(
            ResourceRequest.Operation.ADDITION,
            List.of(Filter.named(Octets.of(7)), Filter.of(null, 12, RTP)),
            new RuleQos(new Qci(2), null, new BitRates(BitRate.kbps(10), BitRate.kbps(20)), null));

    public static final UsageReport USAGE = new UsageReport("all", 300, 5_000_000_000L);

    private GxSamples() {}
}
