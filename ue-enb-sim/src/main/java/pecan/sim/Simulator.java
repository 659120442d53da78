package pecan.sim;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.capture.NasSignals;
import pecan.runtime.capture.Signal;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.enb.Enb;
import pecan.sim.enb.RadioPolicy;
import pecan.sim.enb.UeConnection;
import pecan.sim.ims.Telephony;
import pecan.sim.radio.Air;
import pecan.sim.radio.Cell;
import pecan.sim.radio.RadioEnd;
import pecan.sim.traffic.Application;
import pecan.sim.traffic.Conversation;
import pecan.sim.traffic.PdnHost;
import pecan.sim.ue.Ue;
import pecan.sim.ue.UeProfile;

/** The eNBs, UEs and PDN host around one core, all on one environment. */
public final class Simulator {
    private static final int FIRST_DYNAMIC_PORT = 50_000;
    private static final int DYNAMIC_PORTS = 10_000;

    private final Environment env;
    private final Deployment core;
    private final RadioPolicy policy;
    private final Air air;
    private final PdnHost pdn;
    private final Telephony telephony;
    private final Map<Integer, Enb> enbs = new LinkedHashMap<>();
    private final List<Ue> ues = new ArrayList<>();
    private int connections;

    public Simulator(Environment env, Deployment core, RadioPolicy policy) {
        this.env = env;
        this.core = core;
        this.policy = policy;
        air = new Air(env, core.config().sim().enbs().network());
        pdn = new PdnHost(env, core);
        telephony = new Telephony(env, core, pdn);
    }

    /** The names of a simulator's addresses, given the numbers of its eNBs. */
    public static Map<Ipv4Address, String> names(Config config, Collection<Integer> enbs) {
        Map<Ipv4Address, String> names = new LinkedHashMap<>();
        Ipv4Address block = config.sim().enbs().network();
        names.put(block, Signal.UE);
        enbs.forEach(number -> names.put(config.sim().enb(number), "enb" + number));
        names.put(config.sim().pdnHost(), "pdn");
        return names;
    }

    public Environment env() {
        return env;
    }

    public Air air() {
        return air;
    }

    public PdnHost pdn() {
        return pdn;
    }

    public Telephony telephony() {
        return telephony;
    }

    public Collection<Enb> enbs() {
        return Collections.unmodifiableCollection(enbs.values());
    }

    public List<Ue> ues() {
        return Collections.unmodifiableList(ues);
    }

    /** The eNB with this number, which is made when it is first asked for. */
    public Enb enb(int number) {
        return enbs.computeIfAbsent(number, _ -> new Enb(env, core.config(), air, policy, number));
    }

    public Enb enbOf(Cell cell) {
        return enb(cell.station().id().id());
    }

    public Ue addUe(UeProfile profile) {
        Ue ue = new Ue(env, air, profile);
        ues.add(ue);
        if (core.nodes(NodeKind.MME).isEmpty()) {
            ue.watchNas(
                    message -> NasSignals.heard(env.tap(), core.config().mme().s1(), message));
        }
        return ue;
    }

    /** Takes the ports that user packets arrive at. A load generator takes them instead. */
    public void openUserPlane() {
        enbs.values().forEach(enb -> enb.tunnels().open());
        pdn.open();
    }

    /** Sets up S1 between each eNB and the MMEs of its tracking areas, and X2 among the eNBs that are to have it. */
    public Step<Void> connect(Predicate<Enb> hasX2) {
        List<Enb> meshed = enbs.values().stream().filter(hasX2).toList();
        return Step.inTurn(enbs.values(), enb -> Step.inTurn(mmesOf(enb), enb.mmes()::connect))
                .then(() -> Step.inTurn(
                        meshed,
                        enb -> Step.inTurn(
                                meshed.subList(0, meshed.indexOf(enb)),
                                other -> enb.neighbours().connect(other.address()))));
    }

    /** A way between one of a UE's addresses and a port of the server. Each TCP connection has a port of its own at the UE. */
    public Conversation converse(Ue ue, IpAddress own, int port, @Nullable Application application) {
        int ownPort = application == null
                ? PdnHost.FLOW_PORT
                : FIRST_DYNAMIC_PORT + Math.floorMod(connections++, DYNAMIC_PORTS);
        return new Conversation(
                new Conversation.End(ue.ip(), own, ownPort), pdn.endFor(own, port, application != null), application);
    }

    /** A UE's connection as its eNB has it. */
    public Optional<UeConnection> connectionOf(Ue ue) {
        RadioEnd link = ue.radio().link();
        return link == null ? Optional.empty() : enbOf(link.cell()).connectionOf(link);
    }

    /** Whether a UE has nothing under way: it is registered where it is, and is idle or has its bearers at its eNB. */
    public boolean isAtRest(Ue ue) {
        return ue.isUpdated()
                && (!ue.isConnected()
                        || connectionOf(ue).filter(UeConnection::isSettled).isPresent());
    }

    public Step<Void> stop() {
        ues.forEach(Ue::stopTimers);
        telephony.stop();
        pdn.close();
        return Step.all(enbs.values().stream().map(Enb::stop).toList());
    }

    /** An eNB that no MME serves asks the first, which will say why not. */
    private List<MmeConfig> mmesOf(Enb enb) {
        List<MmeConfig> serving = core.all(NodeKind.MME).stream()
                .map(node -> node.config().mme())
                .filter(mme -> enb.cells().stream()
                        .anyMatch(cell -> mme.serves(cell.tai().tac())))
                .toList();
        return serving.isEmpty() ? List.of(core.config().mme()) : serving;
    }
}
