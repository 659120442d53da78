package pecan.deploy.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.CoreLease;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.StateFolder;
import pecan.deploy.core.VirtualCore;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Imsi;
import pecan.protocols.security.Sqn;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.admin.Operation;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.LabConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Yaml;
import pecan.runtime.live.LiveEnvironment;
import pecan.runtime.subscriber.Subscriber;
import pecan.runtime.virtual.VirtualWorld;
import pecan.sim.load.Census;
import pecan.sim.load.Inspection;
import pecan.sim.load.LoadApn;
import pecan.sim.load.Testbed;

/**
 * The core that a load test runs on, and the test SIMs that it may use there.
 */
record LoadTarget(CoreLease lease, List<Imsi> sims, Kind kind) {
    private static final int PAGE = 1000;

    enum Kind {
        /** The user's running core, which must be left as it was found. */
        RUNNING,
        /** Started for the test, on the user's stores. */
        STARTED,
        THROWAWAY
    }

    /** The user's core if it has enough test SIMs and addresses to spare, and else a throwaway one. It is yet to be started. */
    static LoadTarget choose(StateFolder state, Deployment configured, int ues, Cleanup cleanup, PrintWriter err) {
        Optional<LiveCore> running = LiveCore.running(state, configured);
        Deployment asked = asked(state, configured);
        if (running.isPresent() && !asked.hasSameNodesAs(running.get().deployment())) {
            err.println("The running core has other settings, so this gets a core of its own.");
            return throwaway(asked, ues, cleanup, err);
        }
        long room = LoadApn.room(asked.config(), ues);
        if (room < ues) {
            Deployment widened = LoadApn.widened(asked, ues);
            err.println("The pool has addresses for " + room + " UEs and this needs " + ues
                    + ", so it gets a throwaway core with "
                    + LoadApn.settings(widened.config()).pool() + ".");
            return throwaway(widened, ues, cleanup, err);
        }
        if (running.isPresent() && Census.of(running.get().deployment()).registeredUes() > Inspection.MOST_UES) {
            err.println(
                    "The running core has too many UEs to ask which SIMs are free, so this gets a core of its own.");
            return throwaway(asked, ues, cleanup, err);
        }
        List<Imsi> sims = spareSims(
                state, asked.config(), running.map(LoadTarget::attached).orElse(Set.of()), ues);
        if (sims.size() < ues) {
            err.println("The store has " + sims.size() + " test SIMs to spare and this needs " + ues
                    + ", so it gets a throwaway core with enough.");
            return throwaway(asked, ues, cleanup, err);
        }
        return new LoadTarget(
                noteMove(CoreLease.shared(state, configured, cleanup), asked, err),
                sims,
                running.isPresent() ? Kind.RUNNING : Kind.STARTED);
    }

    /** Starts the core, and gives the test its thread. A throwaway core's nodes have nothing to save at their end. */
    Testbed start(Cleanup cleanup, PrintWriter err) {
        if (kind != Kind.THROWAWAY) {
            cleanup.add(lease::stop);
        }
        lease.start();
        LiveEnvironment env = new LiveEnvironment("sim");
        cleanup.add(env::close);
        return new Testbed(
                env, null, lease.deployment(), lease.core().admin(env), sims, kind == Kind.THROWAWAY, err::println);
    }

    /** The command line's settings, on top of the running core's if there is one. */
    static Deployment asked(StateFolder state, Deployment configured) {
        return state.run()
                .map(run -> run.deployment().with(configured.layers()))
                .orElse(configured);
    }

    private static LoadTarget throwaway(Deployment asked, int ues, Cleanup cleanup, PrintWriter err) {
        Deployment stocked = asked.with(List.of(Yaml.setting("lab.subscribers=" + ues)));
        return new LoadTarget(
                noteMove(CoreLease.own(stocked, List.of(), cleanup), asked, err), testSims(asked, ues), Kind.THROWAWAY);
    }

    /** A throwaway core in virtual time, ready. */
    static Testbed virtual(Deployment asked, int ues, Cleanup cleanup, PrintWriter err) {
        if (!asked.config().external().isEmpty()) {
            throw new BadInputException(
                    "a virtual run cannot reach external nodes; leave out --virtual, or add --set external=");
        }
        Deployment stocked = (LoadApn.room(asked.config(), ues) < ues ? LoadApn.widened(asked, ues) : asked)
                .with(List.of(Yaml.setting("lab.subscribers=" + ues)))
                .withoutDevices();
        VirtualWorld world = new VirtualWorld(1);
        VirtualCore core = new VirtualCore(world, stocked, List.of(), _ -> {});
        cleanup.add(core::close);
        return new Testbed(
                core.newSimulatorEnvironment(), world, stocked, core, testSims(asked, ues), true, err::println);
    }

    private static List<Imsi> testSims(Deployment core, int ues) {
        return IntStream.rangeClosed(1, ues)
                .mapToObj(number -> LabConfig.imsi(core.config().network().plmn(), number))
                .toList();
    }

    private static CoreLease noteMove(CoreLease lease, Deployment asked, PrintWriter err) {
        if (lease.deployment().config().pgw().sgi() != asked.config().pgw().sgi()) {
            err.println("Beside another core SGi can only be udp. To measure tun, stop that core first.");
        }
        return lease;
    }

    /** Attaching with one of these would take it from the UE that has it. */
    private static Set<Imsi> attached(LiveCore core) {
        return core.deployment().nodes(NodeKind.MME).stream()
                .flatMap(mme -> core.client(mme.name()).call(MmeApi.STATE, Operation.NOTHING).ues().stream())
                .filter(ue -> ue.state() != MmeApi.UeState.DETACHED)
                .map(MmeApi.Ue::imsi)
                .collect(Collectors.toSet());
    }

    private static List<Imsi> spareSims(StateFolder state, Config config, Set<Imsi> attached, int most) {
        try (SubscriberStore store = state.subscribers(config)) {
            return Stream.iterate(
                            store.page(null, PAGE),
                            page -> !page.isEmpty(),
                            page -> store.page(page.getLast().imsi(), PAGE))
                    .flatMap(List::stream)
                    .filter(sim -> isPlainTestSim(sim, config) && !attached.contains(sim.imsi()))
                    .map(Subscriber::imsi)
                    .limit(most)
                    .toList();
        }
    }

    /** One that a new UE can attach with, without re-synchronising, and that gets an address from the first pool. */
    private static boolean isPlainTestSim(Subscriber sim, Config config) {
        return sim.credentials().equals(LabConfig.CREDENTIALS)
                && !sim.barred()
                && sim.sqn().next().isFreshAfter(Sqn.ZERO)
                && sim.apns().stream()
                        .limit(1)
                        .anyMatch(first -> first.apn().equals(LoadApn.name(config)) && first.address() == null);
    }
}
