package pecan.sim.audit;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.Qci;
import pecan.runtime.admin.Admin;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.Holding;
import pecan.runtime.admin.HssApi;
import pecan.runtime.admin.ImsApi;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.step.Step;
import pecan.sim.Simulator;
import pecan.sim.enb.Enb;
import pecan.sim.ue.Ue;

/**
 * Looks for anything that two parties see differently, and anything that a node holds for nobody. Each side of an
 * interface is written as a list of plain sentences, and the two lists must be the same.
 */
public final class Audit {
    private static final Duration PATIENCE = ofSeconds(5);
    private static final Duration BETWEEN_LOOKS = ofMillis(50);

    private final Deployment core;
    private final Admin admin;
    private final Simulator simulator;
    private final ChargingAudit charging;
    private Set<HssApi.Registration> inherited = Set.of();

    public Audit(Deployment core, Admin admin, Simulator simulator) {
        this.core = core;
        this.admin = admin;
        this.simulator = simulator;
        charging = new ChargingAudit(core, admin);
    }

    /** Call it before a node is killed, so that later runs can tell whether it has lost more than it may. */
    public Step<Void> beforeCrash(String node) {
        NodeKind kind = core.node(node).kind();
        return kind == NodeKind.SGW || kind == NodeKind.PGW
                ? admin.ask(node, GatewayApi.STATE)
                        .thenDo(state -> charging.beforeCrash(node, state))
                        .onFailure(downAlready -> Step.done())
                : Step.done();
    }

    /** Notes the registrations that the HSS has kept from before the MME last started, which are nobody's fault. */
    public Step<Void> begin() {
        return CoreState.of(core, admin).thenDo(state -> {
            inherited = new HashSet<>(state.hss().registrations());
            inherited.removeAll(new HashSet<>(registrations(state)));
        });
    }

    /** The findings, which are none for a clean core. Procedures that are under way get a few seconds to end. */
    public Step<List<String>> run() {
        return look(simulator.env().nanoTime() + PATIENCE.toNanos());
    }

    private Step<List<String>> look(long deadline) {
        return CoreState.of(core, admin)
                .then(state -> {
                    List<String> others = findings(state);
                    return charging.findings(state)
                            .map(charges -> Stream.concat(others.stream(), charges.stream())
                                    .toList());
                })
                .then(findings -> findings.isEmpty() || simulator.env().nanoTime() - deadline > 0
                        ? Step.of(findings)
                        : simulator.env().pause(BETWEEN_LOOKS).then(() -> look(deadline)));
    }

    private List<String> findings(CoreState state) {
        Findings findings = new Findings();
        state.mmes().forEach((name, mme) -> findings.checkHoldings(name, mme.holdings()));
        state.sgws().forEach(findings::checkGateway);
        state.pgws().forEach(findings::checkGateway);
        state.ues()
                .filter(ue -> ue.procedure() != null)
                .forEach(ue -> findings.add("IMSI " + ue.imsi() + " is still in the procedure " + ue.procedure()));
        if (areOwn(NodeKind.MME)) {
            compareRadio(state, findings);
        }
        if (areOwn(NodeKind.MME, NodeKind.SGW)) {
            compareS11(state, findings);
        }
        if (areOwn(NodeKind.SGW, NodeKind.PGW)) {
            compareS5(state, findings);
        }
        if (areOwn(NodeKind.PGW, NodeKind.PCRF)) {
            compareGx(state, findings);
        }
        findings.checkHoldings("the PCRF", state.pcrf().holdings());
        if (areOwn(NodeKind.IMS, NodeKind.PCRF)) {
            compareCalls(state, findings);
        }
        if (areOwn(NodeKind.MME, NodeKind.HSS)) {
            compareS6a(state, findings);
        }
        for (Enb enb : simulator.enbs()) {
            int erabs =
                    enb.connections().stream().mapToInt(ue -> ue.erabs().size()).sum();
            findings.checkHoldings(
                    enb.name(), List.of(new Holding("tunnels", enb.tunnels().tunnelCount(), erabs)));
        }
        return findings.list();
    }

    /** An external node cannot be asked, so nothing is compared with its kind. */
    private boolean areOwn(NodeKind... kinds) {
        return Stream.of(kinds).flatMap(kind -> core.all(kind).stream()).noneMatch(NodeConfig::isExternal);
    }

    private static void compareGx(CoreState state, Findings findings) {
        findings.compare(
                "the P-GW",
                state.pgws().values().stream()
                        .flatMap(pgw -> pgw.sessions().stream())
                        .map(session -> gx(session.gxSession(), session.imsi(), session.address())),
                "the PCRF",
                state.pcrf().sessions().stream().map(session -> gx(session.id(), session.imsi(), session.address())));
    }

    /** Only the Rx sessions of this core's call servers, and the calls of the simulator's own phones. */
    private void compareCalls(CoreState state, Findings findings) {
        state.imses().forEach((name, ims) -> {
            List<String> owned = Stream.concat(
                            ims.registrations().stream().map(ImsApi.Registration::rxSession),
                            ims.calls().stream().flatMap(call -> call.rxSessions().stream()))
                    .toList();
            findings.checkHoldings(name, List.of(new Holding("Rx sessions", ims.rxSessions(), owned.size())));
            findings.compare(
                    name,
                    owned.stream().map(id -> "Rx session " + id),
                    "the PCRF",
                    state.pcrf().applications().stream()
                            .filter(id -> id.startsWith(core.node(name).diameterHost() + ";"))
                            .map(id -> "Rx session " + id));
        });
        Set<String> phones = simulator.telephony().uris();
        findings.compare(
                "a phone",
                simulator.telephony().callIds().stream().distinct().map(id -> "call " + id),
                "the call server",
                state.imses().values().stream()
                        .flatMap(ims -> ims.calls().stream())
                        .filter(call -> phones.contains(call.from())
                                || phones.contains(call.to())
                                || simulator.telephony().callIds().contains(call.id()))
                        .map(call -> "call " + call.id())
                        .distinct());
    }

    private void compareS6a(CoreState state, Findings findings) {
        List<HssApi.Registration> claimed = registrations(state);
        Set<HssApi.Registration> current = new HashSet<>(claimed);
        findings.compare(
                "the MME", claimed.stream().map(Audit::registration),
                "the HSS",
                        state.hss().registrations().stream()
                                .filter(held -> current.contains(held) || !inherited.contains(held))
                                .map(Audit::registration));
    }

    /** Only the simulator's own UEs and eNBs: a running core may have others. */
    private void compareRadio(CoreState state, Findings findings) {

        Map<Imsi, List<String>> atMme = new HashMap<>();
        state.ues()
                .forEach(ue -> ue.pdns()
                        .forEach(pdn -> pdn.bearers()
                                .forEach(bearer -> atMme.computeIfAbsent(ue.imsi(), _ -> new ArrayList<>())
                                        .add(held(
                                                ue.imsi(),
                                                pdn.apn(),
                                                pdn.address().ipv4(),
                                                pdn.address().ipv6(),
                                                bearer.ebi(),
                                                bearer.qci())))));
        Map<Imsi, List<Ue>> devices = simulator.ues().stream()
                .collect(Collectors.groupingBy(ue -> ue.profile().imsi(), LinkedHashMap::new, Collectors.toList()));
        devices.values().removeIf(sharing -> sharing.stream().anyMatch(Ue::hasVanished));
        devices.forEach((imsi, sharing) -> {
            List<String> known = atMme.getOrDefault(imsi, List.of());
            // An idle UE learns only when it next connects what the network has ended meanwhile.
            findings.compare(
                    "the UE",
                    sharing.stream()
                            .flatMap(ue -> ue.registration().pdns().stream()
                                    .flatMap(pdn -> pdn.bearers().stream()
                                            .map(bearer -> held(
                                                    imsi,
                                                    pdn.apn(),
                                                    pdn.ipv4(),
                                                    pdn.ipv6(),
                                                    bearer.ebi(),
                                                    bearer.qos().qci())))
                                    .filter(pdn -> ue.isConnected() || known.contains(pdn))),
                    "the MME",
                    known.stream());
        });
        Set<Ipv4Address> enbs = simulator.enbs().stream().map(Enb::address).collect(Collectors.toSet());
        findings.compare(
                "the eNB",
                        simulator.enbs().stream()
                                .flatMap(enb -> enb.connections().stream())
                                .flatMap(ue -> ue.erabs().stream())
                                .map(erab -> radio(erab.qos().qci(), erab.qos().arp())
                                        + tunnel(erab.ebi(), erab.downlink(), erab.uplink())),
                "the MME",
                        state.ues()
                                .flatMap(ue -> ue.pdns().stream())
                                .flatMap(pdn -> pdn.bearers().stream())
                                .filter(bearer -> bearer.enb() != null
                                        && enbs.contains(bearer.enb().address()))
                                .map(bearer -> radio(bearer.qci(), bearer.arp())
                                        + tunnel(bearer.ebi(), bearer.enb(), bearer.sgw())));
    }

    /** Only the sessions of this core's MMEs: an S-GW may serve others. */
    private void compareS11(CoreState state, Findings findings) {
        Set<Ipv4Address> mmes = addresses(NodeKind.MME);
        findings.compare(
                "the MME",
                        state.ues()
                                .flatMap(ue -> ue.pdns().stream()
                                        .flatMap(pdn -> pdn.bearers().stream()
                                                .map(bearer -> bearer(ue.imsi(), pdn.apn(), pdn.address(), bearer.qci())
                                                        + tunnel(bearer.ebi(), bearer.enb(), bearer.sgw())))),
                "the S-GW",
                        bearers(
                                state.sgws(),
                                mmes::contains,
                                bearer -> tunnel(
                                        bearer.ebi(),
                                        bearer.access().remote(),
                                        bearer.access().local())));
    }

    private void compareS5(CoreState state, Findings findings) {
        findings.compare(
                "the S-GW",
                        bearers(
                                state.sgws(),
                                peer -> true,
                                bearer -> tunnel(
                                        bearer.ebi(),
                                        requireNonNull(bearer.core()).local(),
                                        requireNonNull(bearer.core()).remote())),
                "the P-GW",
                        bearers(
                                state.pgws(),
                                addresses(NodeKind.SGW)::contains,
                                bearer -> tunnel(
                                        bearer.ebi(),
                                        bearer.access().remote(),
                                        bearer.access().local())));
    }

    private Set<Ipv4Address> addresses(NodeKind kind) {
        return core.nodes(kind).stream().map(NodeConfig::address).collect(Collectors.toSet());
    }

    private List<HssApi.Registration> registrations(CoreState state) {
        List<HssApi.Registration> claimed = new ArrayList<>();
        state.mmes()
                .forEach((name, mme) -> mme.ues().stream()
                        .filter(MmeApi.Ue::inHss)
                        .forEach(ue -> claimed.add(new HssApi.Registration(
                                ue.imsi(), core.node(name).diameterHost()))));
        return claimed;
    }

    private static Stream<String> bearers(
            Map<String, GatewayApi.State> gateways,
            Predicate<Ipv4Address> peers,
            Function<GatewayApi.Bearer, String> tunnel) {
        return gateways.values().stream()
                .flatMap(gateway -> gateway.sessions().stream())
                .filter(session -> peers.test(session.peer()))
                .flatMap(session -> session.bearers().stream()
                        .map(bearer -> bearer(session.imsi(), session.apn(), session.address(), bearer.qci())
                                + tunnel.apply(bearer)));
    }

    private static String held(
            Imsi imsi, Apn apn, @Nullable Ipv4Address ipv4, @Nullable Ipv6Address ipv6, Ebi ebi, Qci qci) {
        String addresses = Stream.of(ipv4, ipv6 == null ? null : ipv6.link())
                .filter(Objects::nonNull)
                .map(Object::toString)
                .collect(joining(" and "));
        return "IMSI " + imsi + " at " + addresses + " on " + apn + " with bearer " + ebi + ", QCI " + qci;
    }

    private static String bearer(Imsi imsi, Apn apn, @Nullable UeAddress address, Qci qci) {
        return "IMSI " + imsi + " at " + address + " on " + apn + ", QCI " + qci + ", ";
    }

    private static String radio(Qci qci, Arp arp) {
        return "QCI " + qci + " at priority " + arp.priority() + ", ";
    }

    private static String tunnel(Ebi ebi, @Nullable TunnelEndpoint downlink, @Nullable TunnelEndpoint uplink) {
        return "bearer " + ebi + " down to " + Objects.toString(downlink, "nowhere") + " and up to "
                + Objects.toString(uplink, "nowhere");
    }

    private static String gx(@Nullable String id, Imsi imsi, @Nullable UeAddress address) {
        return "Gx session " + id + " for IMSI " + imsi + " at " + address;
    }

    private static String registration(HssApi.Registration registration) {
        return "IMSI " + registration.imsi() + " registered at " + registration.mme();
    }
}
