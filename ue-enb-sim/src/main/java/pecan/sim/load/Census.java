package pecan.sim.load;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeKind;
import pecan.runtime.live.AdminClient;
import pecan.runtime.step.Failure;

/** What a live core's gauges say that it holds, summed over the nodes of each kind. */
public record Census(long registeredUes, long sgwSessions, long pgwSessions, long gxSessions) {
    static final Census EMPTY = new Census(0, 0, 0, 0);

    /** Blocks, and throws a {@link Failure} if a node does not answer. */
    public static Census of(Deployment core) {
        return new Census(
                sum(core, NodeKind.MME, "pecan_mme_registered_ues"),
                sum(core, NodeKind.SGW, "pecan_sessions"),
                sum(core, NodeKind.PGW, "pecan_sessions"),
                sum(core, NodeKind.PCRF, "pecan_pcrf_sessions"));
    }

    /**
     * Each count must have grown by one for each attached UE.
     *
     * @param doubtful UEs whose procedure failed, which the core may or may not hold
     */
    List<String> differences(Census before, long attached, long doubtful) {
        Map<String, Long> growth = new LinkedHashMap<>();
        growth.put("registered UEs", registeredUes - before.registeredUes);
        growth.put("S-GW sessions", sgwSessions - before.sgwSessions);
        growth.put("P-GW sessions", pgwSessions - before.pgwSessions);
        growth.put("Gx sessions", gxSessions - before.gxSessions);
        return growth.entrySet().stream()
                .filter(count -> count.getValue() < attached || count.getValue() > attached + doubtful)
                .map(count -> "the core has gained " + count.getValue() + " " + count.getKey() + " for " + attached
                        + " attached UEs")
                .toList();
    }

    private static long sum(Deployment core, NodeKind kind, String gauge) {
        return core.nodes(kind).stream()
                .flatMap(node -> new AdminClient(node).metrics().lines())
                .filter(line -> line.startsWith(gauge + " ") || line.startsWith(gauge + "{"))
                .mapToLong(line -> Math.round(Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1))))
                .sum();
    }
}
