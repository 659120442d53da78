package pecan.runtime.diameter;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import pecan.protocols.diameter.Transport;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.config.DiameterConfig;
import pecan.runtime.config.NodeConfig;

/** The peers that the configuration knows: this core's nodes, external ones, and {@code diameter.peers}. */
final class Directory {
    private final NodeConfig self;
    private final DiameterConfig config;
    private final Map<String, Hop> byName = new LinkedHashMap<>();

    Directory(NodeConfig self) {
        this.self = self;
        config = self.config().diameter();
        for (NodeConfig node : self.core().all()) {
            Transport transport = config.transport();
            byName.put(
                    node.name(),
                    new Hop(
                            node.isExternal() ? null : node.diameterHost(),
                            node.address().port(transport.port()),
                            transport));
        }
        config.peers().forEach((name, peer) -> {
            Transport transport = requireNonNullElse(peer.transport(), config.transport());
            Ipv4Address address = peer.address();
            byName.put(
                    name,
                    new Hop(
                            peer.host().name(),
                            address == null ? null : address.port(requireNonNullElse(peer.port(), transport.port())),
                            transport));
        });
    }

    Hop named(String name) {
        return requireNonNull(byName.get(name));
    }

    Optional<Hop> withHost(String host) {
        return byName.values().stream().filter(hop -> host.equals(hop.host())).findFirst();
    }

    /** Those by which a known peer may come. */
    Set<Transport> transports() {
        return byName.values().stream().map(Hop::transport).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether a peer that has connected is let in. An external node is known by its address alone. */
    boolean admits(String host, Ipv4Address address) {
        return config.unknownPeers() == DiameterConfig.Strangers.ACCEPT
                || withHost(host).isPresent()
                || self.core().all().stream()
                        .anyMatch(node -> node.isExternal()
                                ? node.address().equals(address)
                                : node.accountingHost().equals(host));
    }

    boolean mustUseTls(String host) {
        return withHost(host).map(Hop::transport).orElse(config.transport()) == Transport.TLS;
    }
}
