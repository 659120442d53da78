package pecan.runtime.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Nearest;
import pecan.runtime.document.Node;
import pecan.runtime.document.Yaml;

/** A core as its layers of configuration describe it: a file, a scenario's section, and settings. Later ones win. */
public final class Deployment {
    /** An APN as one P-GW serves it. */
    public record Network(NodeConfig pgw, Apn apn, ApnConfig config) {
        /** Whether its SGi is Pecan's GRE-in-UDP, rather than a device or someone else's. */
        public boolean isOverUdp() {
            return !pgw.isExternal() && pgw.config().pgw().sgi() == PgwConfig.SgiKind.UDP;
        }
    }

    private final List<Node> layers;
    private final Config config;
    private final List<NodeConfig> all = new ArrayList<>();
    private final List<NodeConfig> nodes;
    private final List<Network> networks = new ArrayList<>();

    public Deployment(List<Node> layers) {
        this.layers = List.copyOf(layers);
        config = Binder.bind(Config.class, layers);
        for (NodeKind kind : NodeKind.values()) {
            all.add(new NodeConfig(kind.key(), kind, 0, config, this));
            kind.further(config).forEach((name, section) -> all.add(further(kind, name, section)));
        }
        all.removeIf(node -> node.kind() == NodeKind.DRA && node.config().dra().mode() == DraConfig.Mode.OFF);
        all.removeIf(node -> node.kind() == NodeKind.IMS && !node.config().ims().enabled());
        nodes = all.stream().filter(node -> !node.isExternal()).toList();
        all(NodeKind.PGW).forEach(this::addNetworks);
        Conflicts.check(this);
        all(NodeKind.PCRF).forEach(pcrf -> pcrf.config().pcrf().checkNamesIn(this));
        config.diameter().checkNamesIn(this);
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

    /** The configuration as the first node of each kind sees it. */
    public Config config() {
        return config;
    }

    /** The nodes that this core runs, and the external ones. */
    public List<NodeConfig> all() {
        return Collections.unmodifiableList(all);
    }

    public List<NodeConfig> all(NodeKind kind) {
        return all.stream().filter(node -> node.kind() == kind).toList();
    }

    /** Whether it runs a node of this name. */
    public boolean runs(String name) {
        return nodes.stream().anyMatch(node -> node.name().equals(name));
    }

    /** The nodes that this core runs. */
    public List<NodeConfig> nodes() {
        return nodes;
    }

    public List<NodeConfig> nodes(NodeKind kind) {
        return nodes.stream().filter(node -> node.kind() == kind).toList();
    }

    public NodeConfig node(String name) {
        return all.stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Nearest.unknown(
                        "node", name, nodes.stream().map(NodeConfig::name).toList())));
    }

    /** Every pool of UE addresses, in the order of the P-GWs. */
    public List<Network> networks() {
        return Collections.unmodifiableList(networks);
    }

    /** The network that a UE's address is from. */
    public Optional<Network> networkOf(IpAddress ue) {
        for (Network network : networks) {
            if (network.config().contains(ue)) {
                return Optional.of(network);
            }
        }
        return Optional.empty();
    }

    /** The call server for the UEs of an APN: that of the P-GW's own network, or else this network's. */
    public Optional<NodeConfig> callServerOf(NodeConfig pgw, Apn apn) {
        List<NodeConfig> servers = all(NodeKind.IMS).stream()
                .filter(ims -> ims.config().ims().apn().equals(apn))
                .toList();
        return servers.stream()
                .filter(ims -> ims.plmn().equals(pgw.plmn()))
                .findFirst()
                .or(() -> servers.stream().findFirst());
    }

    /** Where the UEs of a network send SIP. */
    public Optional<Ipv4Address> pcscfOf(Network network) {
        return callServerOf(network.pgw(), network.apn())
                .map(ims -> ims.isExternal() || network.pgw().isExternal()
                        ? ims.address()
                        : network.isOverUdp()
                                ? ims.config().ims().sipAddress()
                                : network.config().gatewayAddress());
    }

    /** The names of the rules that any P-GW has. */
    public Set<String> predefinedRules() {
        Set<String> names = new LinkedHashSet<>();
        all(NodeKind.PGW).forEach(pgw -> names.addAll(pgw.config().pgw().rules().keySet()));
        return names;
    }

    /** The names of all rules, dynamic and predefined. */
    public Set<String> rules() {
        Set<String> names = new LinkedHashSet<>(config.pcrf().rules().keySet());
        names.addAll(predefinedRules());
        return names;
    }

    /** Node names by address. */
    public Map<Ipv4Address, String> names() {
        Map<Ipv4Address, String> names = new LinkedHashMap<>();
        all.forEach(node -> node.addresses().values().forEach(address -> names.put(address, node.name())));
        return names;
    }

    /** Of these addresses, the ones whose packets are recorded where they are sent. */
    public List<Ipv4Address> tapped(Collection<Ipv4Address> addresses) {
        return addresses.stream()
                .filter(address -> all.stream()
                        .noneMatch(node -> node.isExternal() && node.addresses().containsValue(address)))
                .toList();
    }

    /** Whether the two differ only in what the command line and the simulator read. */
    public boolean hasSameNodesAs(Deployment other) {
        return names().equals(other.names())
                && nodes.stream()
                        .allMatch(node -> node.config()
                                .describesSameNodeAs(other.node(node.name()).config()));
    }

    /** The same core with each address moved to 127.block.x.y, to run beside another. */
    public Deployment movedTo(int block) {
        List<Node> moves = new ArrayList<>();
        for (NodeConfig node : nodes) {
            node.addresses().forEach((key, address) -> moves.add(node.setting(key, move(address, block))));
            if (node.hasAdminAddress()) {
                moves.add(Yaml.setting("admin.addresses." + node.name() + "=" + move(node.address(), block)));
            }
        }
        Ipv4Prefix enbs = config.sim().enbs();
        moves.add(Yaml.setting("sim.enbs=" + new Ipv4Prefix(move(enbs.network(), block), enbs.length())));
        moves.add(Yaml.setting("sim.enb-address="));

        moves.add(Yaml.setting("sim.pdn-host=" + move(config.sim().pdnHost(), block)));
        // Two TUN devices cannot share a pool.
        return with(moves).withoutDevices();
    }

    /** The same core for commands that run in another working folder. */
    public Deployment withAbsolutePaths() {
        return with(config.admin().absolutePaths());
    }

    /** The same core with every SGi over UDP. */
    public Deployment withoutDevices() {
        return with(nodes(NodeKind.PGW).stream()
                .map(pgw -> pgw.setting("sgi", "udp"))
                .toList());
    }

    private static Ipv4Address move(Ipv4Address address, int block) {
        return new Ipv4Address(127 << 24 | block << 16 | (address.bits() & 0xffff));
    }

    private NodeConfig further(NodeKind kind, String name, Node section) {
        int index = all(kind).size();
        if (!name.matches("(?!ue$|enb|pdn$|sim$|supervisor$)[a-z][a-z0-9-]{0,30}") || index > NodeKind.MOST_FURTHER) {
            throw new BadInputException(
                    section.origin(),
                    kind.furtherKey() + " takes up to " + NodeKind.MOST_FURTHER
                            + " nodes, with names of lower-case letters, digits and hyphens, such as " + kind.key()
                            + "2");
        }
        List<Node> own = new ArrayList<>(layers);
        own.add(Yaml.parse(kind.ownDefaults(index, config), "the defaults of " + name));
        if (!(section instanceof Node.Empty)) {
            own.add(new Node.Mapping(List.of(new Node.Entry(kind.key(), section.origin(), section)), section.origin()));
        }
        return new NodeConfig(name, kind, index, Binder.bind(Config.class, own), this);
    }

    /** A P-GW that names no APN serves those that no other of its network has claimed. */
    private void addNetworks(NodeConfig pgw) {
        PgwConfig own = pgw.config().pgw();
        Set<Apn> named = new LinkedHashSet<>(own.apns());
        named.addAll(own.pools().keySet());
        named.stream()
                .filter(apn -> !config.apns().containsKey(apn))
                .findFirst()
                .ifPresent(apn -> {
                    throw new BadInputException(pgw.name() + " serves an "
                            + Nearest.unknown(
                                    "APN",
                                    apn.name(),
                                    config.apns().keySet().stream()
                                            .map(Apn::name)
                                            .toList()));
                });
        config.apns().forEach((apn, settings) -> {
            if (named.isEmpty()
                    ? all(NodeKind.PGW).stream()
                            .filter(other -> other.plmn().equals(pgw.plmn()))
                            .noneMatch(other -> other.config().pgw().apns().contains(apn))
                    : named.contains(apn)) {
                Ipv4Prefix pool = own.pools().get(apn);
                networks.add(new Network(
                        pgw,
                        apn,
                        pool == null ? settings.value() : settings.value().withPool(pool)));
            }
        });
    }
}
