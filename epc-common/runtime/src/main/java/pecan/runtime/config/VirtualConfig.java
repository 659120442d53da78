package pecan.runtime.config;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Nearest;
import pecan.runtime.document.Range;

/** The section {@code virtual}: the nodes' capacities in virtual time. A live core does not read it. */
public record VirtualConfig(
        @Doc(
                "The mean time that a node takes for each signalling message, by node name; simulated eNBs are enb1, enb2 and so on. By default, none.")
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

    public Optional<Duration> serviceTimeOf(String node) {
        return Optional.ofNullable(serviceTime.get(node)).map(Located::value);
    }

    /** The numbers of the eNBs that have a service time, by name. */
    public Map<String, Integer> enbs() {
        return serviceTime.keySet().stream()
                .filter(name -> name.matches("enb[1-9][0-9]{0,2}"))
                .collect(Collectors.toMap(name -> name, name -> Integer.valueOf(name.substring("enb".length()))));
    }

    /** Throws {@link BadInputException} for a service time of a node that is neither among these nor an eNB. */
    public void checkNames(List<String> nodes) {
        serviceTime.forEach((name, time) -> {
            if (!nodes.contains(name) && !enbs().containsKey(name)) {
                throw time.problem(Nearest.unknown("node", name, nodes));
            }
        });
    }
}
