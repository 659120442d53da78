package pecan.runtime.diameter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Stream;
import pecan.protocols.diameter.DiameterUri;
import pecan.protocols.diameter.Transport;
import pecan.runtime.config.DiameterConfig;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.dns.Resolver;
import pecan.runtime.dns.ServiceDirectory;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** Finds peers in the DNS: a realm's by NAPTR and SRV (RFC 6733 §5.2, RFC 6408), and a redirect's by name. */
final class Discovery {
    /** NAPTR protocols, and the SRV names that are tried where a realm has no NAPTR record. */
    private static final SequencedMap<String, Transport> TRANSPORTS = new LinkedHashMap<>();

    static {
        TRANSPORTS.put("diameter.tls.tcp", Transport.TLS);
        TRANSPORTS.put("diameter.tcp", Transport.TCP);
        TRANSPORTS.put("diameter.sctp", Transport.SCTP);
        TRANSPORTS.put("_diameters._tcp", Transport.TLS);
        TRANSPORTS.put("_diameter._tcp", Transport.TCP);
        TRANSPORTS.put("_diameter._sctp", Transport.SCTP);
    }

    private final DiameterConfig config;
    private final Directory directory;
    private final Resolver resolver;
    private final ServiceDirectory services;

    Discovery(Environment env, NodeConfig node, Directory directory) {
        config = node.config().diameter();
        this.directory = directory;
        resolver = new Resolver(env, node);
        services = new ServiceDirectory(env, resolver);
    }

    Step<List<Hop>> peersOf(String realm, int applicationId) {
        List<String> tags = List.of("aaa", "aaa+ap" + Integer.toUnsignedString(applicationId));
        return services.find(
                        realm,
                        service -> tags.contains(service.split(":", 2)[0])
                                && transportOf(service).isPresent())
                .then(found -> found.isEmpty() ? bySrv(realm) : Step.of(found))
                .map(servers -> servers.stream()
                        .flatMap(server -> transportOf(server.service()).stream()
                                .map(transport -> new Hop(
                                        null,
                                        server.address().port(server.port() != 0 ? server.port() : transport.port()),
                                        transport)))
                        .toList());
    }

    /** A peer that the configuration has is reached as that says. */
    Step<Hop> locate(DiameterUri uri) {
        Optional<Hop> known = directory.withHost(uri.host());
        if (known.isPresent()) {
            return Step.of(known.get());
        }
        if (!allows(uri.transport())) {
            return Step.failed(new Failure(uri + " has a transport that this node is not set up for"));
        }
        return resolver.addresses(uri.host())
                .map(addresses -> new Hop(
                        uri.host(),
                        addresses.stream()
                                .findFirst()
                                .orElseThrow(() -> new Failure("the DNS has no address for " + uri.host()))
                                .port(uri.port()),
                        uri.transport()));
    }

    private Step<List<ServiceDirectory.Server>> bySrv(String realm) {
        List<ServiceDirectory.Server> found = new ArrayList<>();
        return Step.inTurn(
                        TRANSPORTS.keySet().stream()
                                .filter(name -> name.startsWith("_")
                                        && transportOf(name).isPresent())
                                .toList(),
                        name -> services.findSrv(name, realm).thenDo(servers -> found.addAll(servers)))
                .map(done -> found);
    }

    private Optional<Transport> transportOf(String service) {
        return Stream.of(service.split(":", -1))
                .map(TRANSPORTS::get)
                .filter(Objects::nonNull)
                .filter(this::allows)
                .findFirst();
    }

    /** Where the nodes use TLS, an answer from the DNS must not take it away. */
    private boolean allows(Transport transport) {
        return transport == Transport.TLS ? config.certificates() != null : config.transport() != Transport.TLS;
    }
}
