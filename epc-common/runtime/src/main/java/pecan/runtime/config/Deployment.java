package pecan.runtime.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Nearest;
import pecan.runtime.document.Node;
import pecan.runtime.document.Yaml;

/** A core as its layers of configuration describe it: a file, a scenario's section, and settings. Later ones win. */
public final class Deployment {
    private final List<Node> layers;
    private final Config config;
    private final List<NodeConfig> nodes = new ArrayList<>();

    public Deployment(List<Node> layers) {
        this.layers = List.copyOf(layers);
        config = Binder.bind(Config.class, layers);
        for (NodeKind kind : NodeKind.values()) {
            nodes.add(new NodeConfig(kind.key(), kind, config));
        }
        requireOwnAddresses();
    }

    /** From {@code key=value} settings alone. */
    public static Deployment of(String... settings) {
        return new Deployment(Stream.of(settings).map(Yaml::setting).toList());
    }

    /** This core with more layers on top. */
    public Deployment with(List<Node> more) {
        return new Deployment(Stream.concat(layers.stream(), more.stream()).toList());
    }

    public List<Node> layers() {
        return layers;
    }

    public Config config() {
        return config;
    }

    public List<NodeConfig> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    public List<NodeConfig> nodes(NodeKind kind) {
        return nodes.stream().filter(node -> node.kind() == kind).toList();
    }

    public NodeConfig node(String name) {
        return nodes.stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Nearest.unknown(
                        "node", name, nodes.stream().map(NodeConfig::name).toList())));
    }

    /** Node names by address. */
    public Map<Ipv4Address, String> names() {
        Map<Ipv4Address, String> names = new LinkedHashMap<>();
        nodes.forEach(node -> node.addresses().values().forEach(address -> names.put(address, node.name())));
        return names;
    }

    /** The same core with each loopback address moved to 127.block.x.y, to run beside another. */
    public Deployment movedTo(int block) {
        List<Node> moved = new ArrayList<>(layers);
        for (NodeConfig node : nodes) {
            node.addresses()
                    .forEach((key, address) ->
                            moved.add(Yaml.setting(node.name() + "." + key + "=" + move(address, block))));
        }
        Ipv4Prefix enbs = config.sim().enbs();
        moved.add(Yaml.setting("sim.enbs=" + new Ipv4Prefix(move(enbs.network(), block), enbs.length())));
        moved.add(Yaml.setting("sim.pdn-host=" + move(config.sim().pdnHost(), block)));
        // Two TUN devices cannot share a pool.
        moved.add(Yaml.setting("pgw.sgi=udp"));
        return new Deployment(moved);
    }

    /** Addresses off loopback move there too, since the other core holds them. */
    private static Ipv4Address move(Ipv4Address address, int block) {
        return new Ipv4Address(127 << 24 | block << 16 | (address.bits() & 0xffff));
    }

    private void requireOwnAddresses() {
        Map<Ipv4Address, String> owners = new HashMap<>();
        for (NodeConfig node : nodes) {
            node.addresses().forEach((key, address) -> {
                if (address.equals(Ipv4Address.ANY)) {
                    throw new BadInputException(
                            node.name() + "." + key + " is 0.0.0.0; peers are told this address, so name a real one");
                }
            });
            String other = owners.put(node.address(), node.name());
            if (other != null) {
                throw new BadInputException(other + " and " + node.name() + " both have the address " + node.address()
                        + "; nodes use the same ports, so give each an address of its own");
            }
        }
    }
}
