package pecan.runtime.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Nearest;

/** What no two nodes of a core may share. */
final class Conflicts {
    private Conflicts() {}

    static void check(Deployment core) {
        List<String> names = core.all().stream().map(NodeConfig::name).toList();
        Stream.concat(
                        core.config().external().stream(),
                        core.config().partners().values().stream().flatMap(List::stream))
                .filter(name -> !names.contains(name.value()))
                .findFirst()
                .ifPresent(name -> {
                    throw name.problem(Nearest.unknown("node", name.value(), names));
                });
        core.config().admin().addresses().forEach((name, address) -> {
            if (!names.contains(name)) {
                throw address.problem(Nearest.unknown("node", name, names));
            }
        });
        for (NodeConfig node : core.all()) {
            node.addresses().forEach((key, address) -> {
                if (address.equals(Ipv4Address.ANY)) {
                    throw new BadInputException(
                            node.name() + "." + key + " is 0.0.0.0; peers are told this address, so name a real one");
                }
            });
        }
        requireDistinct(core.all(), NodeConfig::name, "name", "give each a name of its own");
        requireDistinct(
                core.nodes(),
                NodeConfig::address,
                "address",
                "nodes use the same ports, so give each an address of its own");
        requireDistinct(
                core.nodes().stream().filter(NodeConfig::hasAdminAddress).toList(),
                NodeConfig::admin,
                "admin port",
                "give each an address of its own");
        requireDistinct(
                core.all(NodeKind.MME), mme -> mme.config().mme().code(), "code", "a UE's S-TMSI must name one MME");
        requireDistinct(
                core.all(NodeKind.IMS),
                NodeConfig::plmn,
                "network",
                "a network has one call server, so list the other under partners");
        for (Deployment.Network one : core.networks()) {
            for (Deployment.Network other : core.networks()) {
                IpPrefix shared = other.config().overlapWith(one.config());
                if (!one.equals(other)
                        && shared != null
                        && !one.pgw().isExternal()
                        && !other.pgw().isExternal()) {
                    throw new BadInputException(
                            one.pgw().name() + " and " + other.pgw().name() + " both give out addresses of " + shared
                                    + "; give each P-GW its own APNs under apns, or its own addresses under pools");
                }
            }
        }
    }

    private static void requireDistinct(
            List<NodeConfig> nodes, Function<NodeConfig, Object> property, String what, String cure) {
        Map<Object, String> owners = new HashMap<>();
        for (NodeConfig node : nodes) {
            String other = owners.put(property.apply(node), node.name());
            if (other != null) {
                throw new BadInputException(other + " and " + node.name() + " both have the " + what + " "
                        + property.apply(node) + "; " + cure);
            }
        }
    }
}
