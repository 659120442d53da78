package pecan.runtime.diameter;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.runtime.config.DiameterConfig;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.Located;

/**
 * A node's next hops by realm and application, RFC 6733 §2.7. Where {@code diameter.routes} has none, a client sends to
 * the core's agents, or without any to the application's servers; an agent sends to those servers.
 */
final class RoutingTable {
    private static final Map<Application, NodeKind> SERVERS = Map.of(
            Application.S6A,
            NodeKind.HSS,
            Application.S13,
            NodeKind.HSS,
            Application.CX,
            NodeKind.HSS,
            Application.GX,
            NodeKind.PCRF,
            Application.RX,
            NodeKind.PCRF,
            Application.GY,
            NodeKind.OCS_OFCS,
            Application.RF,
            NodeKind.OCS_OFCS);

    /** @param discovers whether the DNS is asked when none of the hops will do */
    record Entry(List<Hop> hops, boolean discovers) {}

    /** Null stands for every realm, or every application, that the configuration does not name. */
    private record Key(@Nullable String realm, @Nullable Application application) {}

    private final NodeConfig self;
    private final Directory directory;
    private final List<DiameterConfig.Route> routes;
    private final Set<String> realms = new LinkedHashSet<>();
    private final Map<Application, String> serverRealms = new EnumMap<>(Application.class);
    private final Map<Key, Entry> entries = new HashMap<>();

    RoutingTable(NodeConfig self, Directory directory) {
        this.self = self;
        this.directory = directory;
        routes = self.config().diameter().routes().stream()
                .map(Located::value)
                .filter(route -> route.from().contains(self.name()))
                .toList();
        realms.add(self.config().realmOf(self.config().network().plmn()));
        self.config().partners().keySet().forEach(partner -> realms.add(partner.realm()));
        routes.stream()
                .map(DiameterConfig.Route::realm)
                .filter(Objects::nonNull)
                .forEach(realm -> realms.add(realm.name()));
    }

    /** The realm of the servers that this node uses: its own, unless it is a partner's gateway with none in the configuration. */
    String serverRealm(Application application) {
        return serverRealms.computeIfAbsent(
                application,
                _ -> names(SERVERS.get(application), self.realm()).isEmpty()
                        ? self.config().realmOf(self.config().network().plmn())
                        : self.realm());
    }

    /** @param realm in lower case */
    Entry find(String realm, int applicationId) {
        return entries.computeIfAbsent(
                new Key(
                        realms.contains(realm) ? realm : null,
                        Application.of(applicationId).orElse(null)),
                this::entry);
    }

    /** The peers to keep connections with, for a node that sends these applications' requests. */
    Set<Hop> neighbours(Collection<Application> applications) {
        Set<Hop> hops = new LinkedHashSet<>();
        routes.forEach(route -> hops.addAll(of(route.via()).hops()));
        for (Application application : applications) {
            boolean roams = self.kind() == NodeKind.MME || self.kind() == NodeKind.DRA || reservesAbroad(application);
            (roams ? realms : Set.of(serverRealm(application)))
                    .forEach(realm -> hops.addAll(find(realm, application.id()).hops()));
        }
        return hops;
    }

    private Entry entry(Key key) {
        List<String> via = routes.stream()
                .filter(route -> route.realm() == null || route.realm().name().equals(key.realm()))
                .filter(route -> route.applications().isEmpty()
                        || route.applications().stream().anyMatch(each -> each == key.application()))
                .flatMap(route -> route.via().stream())
                .distinct()
                .toList();
        return of(via.isEmpty() ? byDefault(key) : via);
    }

    private List<String> byDefault(Key key) {
        NodeKind server = key.application() == null ? null : SERVERS.get(key.application());
        boolean home = self.realm().equals(key.realm());
        if (self.kind() == server && (home || !reservesAbroad(key.application()))) {
            return List.of();
        }
        List<List<String>> choices = List.of(
                self.kind() == NodeKind.DRA ? List.of() : names(NodeKind.DRA, self.realm()),
                home ? List.of() : names(NodeKind.DRA, key.realm()),
                names(server, key.realm()),
                !home && key.realm() != null && !self.config().dns().servers().isEmpty()
                        ? List.of(DiameterConfig.DISCOVERY)
                        : List.of());
        return choices.stream().filter(names -> !names.isEmpty()).findFirst().orElse(List.of());
    }

    /** A PCRF passes an end-to-end reservation on to a partner's. */
    private boolean reservesAbroad(@Nullable Application application) {
        return self.kind() == NodeKind.PCRF
                && application == Application.RX
                && self.config().ims().enabled();
    }

    private List<String> names(@Nullable NodeKind kind, @Nullable String realm) {
        return self.core().all().stream()
                .filter(node -> node.kind() == kind && node.realm().equals(realm))
                .map(NodeConfig::name)
                .toList();
    }

    private Entry of(List<String> via) {
        return new Entry(
                via.stream()
                        .filter(name -> !name.equals(DiameterConfig.DISCOVERY) && !name.equals(self.name()))
                        .map(directory::named)
                        .toList(),
                via.contains(DiameterConfig.DISCOVERY));
    }
}
