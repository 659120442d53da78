package pecan.runtime.config;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Transport;
import pecan.protocols.identity.DomainName;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.text.Printable;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Nearest;
import pecan.runtime.document.Range;

/** The section {@code diameter}. */
public record DiameterConfig(
        @Doc("The silence after which a peer is sent a watchdog (Tw).") @Default("30s")
        Duration watchdog,

        @Doc("The longest wait between attempts to connect (Tc).") @Default("5s")
        Duration reconnect,

        @Doc("The wait for an answer.") @Default("5s") Duration timeout,

        @Doc("This network's realm. By default it follows from network.plmn.") @Nullable
        DomainName realm,

        @Doc("What connects the nodes: tcp, tls or sctp.") @Default("tcp")
        Transport transport,

        @Doc("The carrier for sctp: udp, kernel, raw, or auto for kernel or else raw.") @Default("auto")
        SctpCarrier sctp,

        @Doc("For tls, the folder with ca.pem, and NODE.pem and NODE.key for each node. \"epc ca\" makes one.")
        @Nullable
        String certificates,

        @Doc("What becomes of a peer that is neither a node nor in peers.") @Default("refuse")
        Strangers unknownPeers,

        @Doc("Peers that are not nodes of this core, each under a name for routes to use.")
        Map<String, Peer> peers,

        @Doc("Where nodes send requests, in place of the agents or servers of this core.")
        List<Located<Route>> routes) {

    /** In a route, stands for the peers that the DNS names for the realm. */
    public static final String DISCOVERY = "dns";

    public DiameterConfig {
        Positive.require(watchdog, reconnect, timeout);
        if (certificates == null
                && (transport == Transport.TLS
                        || peers.values().stream().anyMatch(peer -> peer.transport() == Transport.TLS))) {
            throw new IllegalArgumentException(
                    "tls needs diameter.certificates; \"epc ca FOLDER\" makes such a folder");
        }
    }

    public enum Strangers {
        REFUSE,
        ACCEPT
    }

    public record Peer(
            @Doc("Its Diameter identity.") DomainName host,

            @Doc("Its address. Without one, it must be the one to connect.") @Nullable
            Ipv4Address address,

            @Doc("Its port. By default 3868, or 5868 for tls.") @Range(min = 1, max = 65535) @Nullable
            Integer port,

            @Doc("tcp, tls or sctp. By default, diameter.transport.") @Nullable
            Transport transport) {}

    public record Route(
            @Doc("The nodes whose requests it is for.") List<String> from,

            @Doc("The realm that those are bound for. By default, any.") @Nullable
            DomainName realm,

            @Doc("Their applications: s6a, s13, cx, gx, rx, gy or rf. By default, all.")
            List<Application> applications,

            @Doc("The next hops in order of preference: nodes, peers, or dns to discover them.")
            List<String> via) {

        public Route {
            if (from.isEmpty() || via.isEmpty()) {
                throw new IllegalArgumentException("a route needs from and via, as in {from: mme, via: dra}");
            }
        }
    }

    /** The part of the check that needs other sections. */
    void checkNamesIn(Deployment core) {
        List<String> nodes = core.all().stream().map(NodeConfig::name).toList();
        List<String> hops = new ArrayList<>(nodes);
        hops.add(DISCOVERY);
        for (String peer : peers.keySet()) {
            if (hops.contains(peer) || !peer.matches("(?!ca$)[a-z][a-z0-9-]{0,30}")) {
                throw new BadInputException("diameter.peers cannot have \"" + Printable.of(peer)
                        + "\"; a name has lower-case letters, digits and hyphens, and is not a node's, ca or dns");
            }
            hops.add(peer);
        }
        for (Located<Route> route : routes) {
            requireKnown(route, "node", route.value().from(), nodes);
            requireKnown(route, "node or peer", route.value().via(), hops);
            if (route.value().via().contains(DISCOVERY)
                    && core.config().dns().servers().isEmpty()) {
                throw route.problem("a route via dns needs dns.servers");
            }
        }
    }

    private static void requireKnown(Located<Route> route, String noun, List<String> names, List<String> known) {
        for (String name : names) {
            if (!known.contains(name)) {
                throw route.problem(Nearest.unknown(noun, name, known));
            }
        }
    }
}
