package pecan.runtime.config;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Nearest;
import pecan.runtime.document.Range;

/** The section {@code virtual}: the nodes' capacities in virtual time. A live core does not read it. */
public record VirtualConfig(
        @Doc("The mean time that a node takes for each signalling message, by node name. By default, none.")
        Map<String, Located<Duration>> serviceTime,

        @Doc("How service times vary about their mean.") @Default("constant")
        Distribution distribution,

        @Doc("The most messages that wait for a node with a service time. Further datagrams are dropped.")
        @Default("4096")
        @Range(min = 1, max = 1e6)
        int queue) {
    public enum Distribution {
        CONSTANT,
        EXPONENTIAL
    }

    public Duration serviceTimeOf(String node) {
        Located<Duration> time = serviceTime.get(node);
        return time == null ? Duration.ZERO : time.value();
    }

    /** Throws {@link BadInputException} for a service time of a node that is not among these. */
    public void checkNames(List<String> nodes) {
        serviceTime.forEach((name, time) -> {
            if (!nodes.contains(name)) {
                throw time.problem(Nearest.unknown("node", name, nodes));
            }
        });
    }
}
