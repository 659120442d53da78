package pecan.sim.audit;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.security.Key;
import pecan.runtime.admin.Admin;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.sim.Simulator;
import pecan.sim.ue.Ue;

/** What must hold at every moment, whatever is lost or crashes. The audit says what must hold once all is quiet. */
public final class Invariants {
    private static final Duration BETWEEN_LOOKS = ofSeconds(2);

    private record KeyUse(Key key, int count) {}

    private final Deployment core;
    private final Admin admin;
    private final Simulator simulator;
    private final Consumer<String> broken;
    private final Set<KeyUse> keyUses = new HashSet<>();

    public Invariants(Deployment core, Admin admin, Simulator simulator, Consumer<String> broken) {
        this.core = core;
        this.admin = admin;
        this.simulator = simulator;
        this.broken = broken;
    }

    /** @param keys takes a watcher of the MMEs' keys */
    public void start(Consumer<ObjIntConsumer<Key>> keys) {
        keys.accept((key, count) -> {
            if (!keyUses.add(new KeyUse(key, count))) {
                broken.accept("an MME has used a NAS key twice with COUNT " + count);
            }
        });
        simulator.ues().forEach(this::watch);
        look();
    }

    /** A packet may still come for an address that the UE has just given up. */
    private void watch(Ue ue) {
        Set<Ipv4Address> ever = new HashSet<>();
        ue.ip().listen(packet -> {
            ue.registration().pdns().forEach(pdn -> ever.add(pdn.ipv4()));
            if (packet.destination() instanceof Ipv4Address address
                    && !ever.contains(address)
                    && isAnothers(address, ue)) {
                broken.accept("a packet for " + address + " has reached IMSI "
                        + ue.profile().imsi());
            }
        });
    }

    private boolean isAnothers(Ipv4Address address, Ue ue) {
        return simulator.ues().stream()
                .filter(other -> !other.equals(ue))
                .flatMap(other -> other.registration().pdns().stream())
                .anyMatch(pdn -> address.equals(pdn.ipv4()));
    }

    /** A node that is down is passed over. */
    private void look() {
        for (NodeConfig gateway : core.nodes()) {
            if (gateway.kind() == NodeKind.PGW) {
                admin.ask(NodeKind.OCS_OFCS.key(), OcsApi.STATE)
                        .thenDo(ocs -> admin.ask(gateway.name(), GatewayApi.STATE)
                                .thenDo(state -> checkDebits(gateway, state, ocs)));
            }
            if (gateway.kind() == NodeKind.PGW || gateway.kind() == NodeKind.SGW) {
                admin.ask(gateway.name(), GatewayApi.STATE).thenDo(state -> checkHoldings(gateway, state));
            }
        }
        simulator.env().schedule(BETWEEN_LOOKS, this::look);
    }

    private void checkHoldings(NodeConfig gateway, GatewayApi.State state) {
        Stream<Object> tunnels = state.sessions().stream()
                .flatMap(session -> session.bearers().stream())
                .flatMap(bearer -> Stream.of(bearer.access(), bearer.core()))
                .filter(Objects::nonNull)
                .map(GatewayApi.Tunnel::local);
        // Only the P-GW gives addresses out. An S-GW may keep a stale session for a while.
        Stream<Object> addresses = state.sessions().stream()
                .filter(_ -> gateway.kind() == NodeKind.PGW)
                .map(GatewayApi.Session::address)
                .filter(Objects::nonNull)
                .flatMap(address -> Stream.<Object>of(address.ipv4(), address.ipv6()))
                .filter(Objects::nonNull);
        Set<Object> held = new HashSet<>();
        Stream.concat(tunnels, addresses)
                .filter(each -> !held.add(each))
                .forEach(each -> broken.accept(gateway.name() + " holds " + each + " twice"));
    }

    private void checkDebits(NodeConfig pgw, GatewayApi.State state, OcsApi.State ocs) {
        GatewayApi.Credit credit = requireNonNull(state.credit());
        long debited = ocs.bytesOf(pgw.diameterHost(), credit.run());
        if (debited > credit.forwardedBytes()) {
            broken.accept("the OCS has debited " + debited + " bytes, and " + pgw.name() + " has forwarded "
                    + credit.forwardedBytes());
        }
    }
}
