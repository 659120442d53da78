package pecan.sim.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.Holding;

/** What an audit has found, as sentences. */
final class Findings {
    private final List<String> found = new ArrayList<>();

    void add(String finding) {
        found.add(finding);
    }

    List<String> list() {
        return found;
    }

    /** Each fact must be known to both, and as often. */
    void compare(String one, Stream<String> onesFacts, String other, Stream<String> othersFacts) {
        Map<String, Integer> surplus = new TreeMap<>();
        onesFacts.forEach(fact -> surplus.merge(fact, 1, Integer::sum));
        othersFacts.forEach(fact -> surplus.merge(fact, -1, Integer::sum));
        surplus.forEach((fact, count) -> {
            if (count != 0) {
                add((count > 0 ? one : other) + " has " + fact + ", and " + (count > 0 ? other : one) + " does not");
            }
        });
    }

    void checkHoldings(String node, List<Holding> holdings) {
        holdings.stream()
                .filter(holding -> holding.taken() != holding.owned())
                .forEach(holding -> add(node + " holds " + holding.taken() + " " + holding.what()
                        + ", and its contexts account for " + holding.owned()));
    }

    void checkGateway(String node, GatewayApi.State gateway) {
        checkHoldings(node, gateway.holdings());
        GatewayApi.Traffic traffic = gateway.traffic();
        long dropped = traffic.dropped().values().stream()
                .mapToLong(GatewayApi.Volume::bytes)
                .sum();
        if (traffic.received().bytes()
                != traffic.forwarded().bytes() + traffic.held().bytes() + dropped) {
            add(node + " received " + traffic.received().bytes() + " bytes, but forwarded "
                    + traffic.forwarded().bytes() + ", holds " + traffic.held().bytes() + " and dropped " + dropped);
        }
    }
}
