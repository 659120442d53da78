package pecan.sim;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.capture.Signal;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.enb.Enb;
import pecan.sim.enb.UeConnection;
import pecan.sim.radio.Air;
import pecan.sim.radio.RadioEnd;
import pecan.sim.traffic.PdnHost;
import pecan.sim.ue.Ue;
import pecan.sim.ue.UeProfile;

/** The eNBs, UEs and PDN host around one core, all on one environment. */
public final class Simulator {
    private final Environment env;
    private final Deployment core;
    private final Air air;
    private final PdnHost pdn;
    private final Map<Integer, Enb> enbs = new LinkedHashMap<>();
    private final List<Ue> ues = new ArrayList<>();

    public Simulator(Environment env, Deployment core) {
        this.env = env;
        this.core = core;
        air = new Air(env, core.config().sim().enbs().network());
        pdn = new PdnHost(env, core.config());
    }

    /** The names of a simulator's addresses, given the numbers of its eNBs. */
    public static Map<Ipv4Address, String> names(Config config, Collection<Integer> enbs) {
        Map<Ipv4Address, String> names = new LinkedHashMap<>();
        Ipv4Address block = config.sim().enbs().network();
        names.put(block, Signal.UE);
        enbs.forEach(number -> names.put(block.plus(number), "enb" + number));
        names.put(config.sim().pdnHost(), "pdn");
        return names;
    }

    public Environment env() {
        return env;
    }

    public PdnHost pdn() {
        return pdn;
    }

    public Collection<Enb> enbs() {
        return Collections.unmodifiableCollection(enbs.values());
    }

    public List<Ue> ues() {
        return Collections.unmodifiableList(ues);
    }

    /** The eNB with this number, which is made when it is first asked for. */
    public Enb enb(int number) {
        return enbs.computeIfAbsent(number, _ -> {
            Config config = core.config();
            Enb enb = new Enb(
                    env,
                    config,
                    GlobalEnbId.macro(config.network().plmn(), number),
                    config.sim().enbs().network().plus(number));
            enb.tunnels().open();
            return enb;
        });
    }

    public Ue addUe(UeProfile profile) {
        Ue ue = new Ue(env, air, profile);
        ues.add(ue);
        return ue;
    }

    /** Sets up S1 for every eNB. */
    public Step<Void> connect() {
        return Step.inTurn(enbs.values(), enb -> enb.connect(core.config().mme().s1()));
    }

    /** A UE's connection as its eNB has it. */
    public Optional<UeConnection> connectionOf(Ue ue) {
        RadioEnd radio = ue.radio();
        return radio == null ? Optional.empty() : ((Enb) radio.cell().station()).connectionOf(radio);
    }

    public Step<Void> stop() {
        pdn.close();
        return Step.all(enbs.values().stream().map(Enb::stop).toList());
    }
}
