package pecan.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import pecan.protocols.identity.Teid;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.PortRange;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.RatingGroup;
import pecan.userplane.forwarding.Enforcement;
import pecan.userplane.forwarding.PdnEvents;

/** PDN connections for a benchmark. */
final class Connections {
    static final PdnEvents UNHEARD = new PdnEvents() {
        @Override
        public void used(List<Use> uses) {}

        @Override
        public void addressed(Octets packet) {}
    };

    /** Too high to drop anything, so every packet is policed and passes. */
    private static final BitRates AMBR = BitRates.eachWay(BitRate.parse("4Gbps"));

    private Connections() {}

    /** So many rules, of which only the last takes the benchmark's packets. */
    static Enforcement rules(int count, Teid bearer, boolean policed) {
        List<Enforcement.Rule> rules = IntStream.rangeClosed(1, count)
                .mapToObj(number -> new Enforcement.Rule(
                        new Enforcement.Service("rule-" + number, RatingGroup.DEFAULT, false, null),
                        List.of(number == count ? FlowFilter.ANY : toPort(number)),
                        null,
                        FlowDirection.BOTH,
                        null,
                        bearer))
                .toList();
        return new Enforcement(policed ? AMBR : null, List.of(), rules);
    }

    private static FlowFilter toPort(int port) {
        return new FlowFilter(FlowDirection.BOTH, IpProtocol.UDP, null, PortRange.of(port), null, null);
    }
}
