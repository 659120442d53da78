package pecan.deploy.cli;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.CoreLease;
import pecan.deploy.core.Processes;
import pecan.deploy.core.Programs;
import pecan.deploy.ue.Handset;
import pecan.deploy.ue.UeNamespace;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.ip.PdnType;
import pecan.protocols.text.Printable;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeKind;
import pecan.runtime.config.PgwConfig;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Durations;
import pecan.runtime.document.Yaml;
import pecan.runtime.live.LiveEnvironment;
import pecan.runtime.step.Failure;
import pecan.runtime.world.UnavailableException;
import pecan.sim.scenario.UeSpec;
import pecan.sim.ue.PdnOptions;
import pecan.sim.ue.UeProfile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "ue",
        description =
                "Attaches one simulated UE, and gives real programs a network namespace behind it. It needs root.")
final class UeCommand extends EpcCommand {
    /** Out of the way of a scenario's eNBs. */
    private static final int DEFAULT_ENB = 211;

    private static final int LAST_ENB = 253;
    private static final Duration BETWEEN_LOOKS = ofMillis(250);
    private static final Duration REATTACH_PATIENCE = ofSeconds(20);

    @Parameters(
            paramLabel = "COMMAND",
            description =
                    "After --, a program to run in the namespace. The UE detaches when it ends, and its status is this command's.")
    private List<String> program = new ArrayList<>();

    @Option(
            names = "--imsi",
            paramLabel = "IMSI",
            description = "The SIM. Its keys are from --sims, or else the subscriber store. Default: the first SIM.")
    private @Nullable String imsi;

    @Option(names = "--apn", paramLabel = "APN", description = "The APN to ask for. Default: the subscription's.")
    private @Nullable String apn;

    @Option(names = "--netns", paramLabel = "NAME", description = "The namespace to make. Default: pecan-ue.")
    private String netns = "pecan-ue";

    @Option(
            names = "--handover-every",
            paramLabel = "TIME",
            description = "Moves the UE between two eNBs at this interval, such as 2s.")
    private @Nullable String handoverEvery;

    @Option(
            names = "--enb",
            paramLabel = "N",
            description =
                    "The number of its first eNB; another UE needs others. Default: 211, or 1 with sim.enb-address.")
    private @Nullable Integer enb;

    @Option(names = "--tac", paramLabel = "N", description = "The cells' tracking area code. Default: 1.")
    private int tac = 1;

    @Mixin
    private AnotherCore another = new AnotherCore();

    @Override
    public Integer call() {
        Deployment configured = another.appliedTo(configured());
        Duration interval = handoverEvery == null ? null : interval(handoverEvery);
        PdnOptions options = new PdnOptions(PcrfCommand.apn(apn), PdnType.IPV4V6, false, null);
        int first = enb != null ? enb : configured.config().sim().enbAddress() != null ? 1 : DEFAULT_ENB;
        if (first < 1 || first > LAST_ENB || tac < 0 || tac > 0xffff) {
            throw new BadInputException("--enb is from 1 to " + LAST_ENB + ", and --tac from 0 to 65535");
        }
        try (Cleanup cleanup = new Cleanup()) {
            UeNamespace namespace = new UeNamespace(netns);
            cleanup.add(namespace::close);
            CoreLease lease = CoreLease.shared(state(), configured, cleanup);
            cleanup.add(lease::stop);
            lease.start();
            UeProfile profile = profile(lease);
            LiveEnvironment env = new LiveEnvironment("sim");
            cleanup.add(env::close);
            Handset handset;
            try {
                handset = new Handset(
                        env,
                        lease.deployment(),
                        profile,
                        interval == null ? List.of(first) : List.of(first, first + 1),
                        tac,
                        namespace);
            } catch (UnavailableException e) {
                throw new UnavailableException(e.getMessage() + " A second UE needs other eNBs, by --enb.");
            }
            cleanup.add(handset::close);
            Handset.Connection connection = handset.attach(options);
            err().println("IMSI " + profile.imsi() + " is attached to " + connection.apn() + " with "
                    + connection.addresses() + ".");
            if (!connection.pcscfs().isEmpty()) {
                err().println("Its P-CSCF, for SIP, is "
                        + connection.pcscfs().stream().map(Object::toString).collect(joining(" or ")) + ".");
            } else if (lease.deployment().nodes(NodeKind.PGW).stream()
                    .anyMatch(pgw -> pgw.config().pgw().sgi() == PgwConfig.SgiKind.UDP)) {
                err().println("It reaches the gateway and other UEs. For more, start the core with --set pgw.sgi=tun.");
            }
            if (interval != null) {
                handset.pace(interval);
            }
            int status = serve(handset, namespace, cleanup);
            if (interval != null) {
                err().println("It was handed over " + handset.handovers() + " times.");
            }
            return status;
        }
    }

    private int serve(Handset handset, UeNamespace namespace, Cleanup cleanup) {
        Process running =
                program.isEmpty() ? null : Programs.start(new ProcessBuilder(namespace.inside(program)).inheritIO());
        if (running == null) {
            err().println("Run programs with \"" + String.join(" ", namespace.inside(List.of("PROGRAM")))
                    + "\". Ctrl-C detaches it.");
        } else {
            cleanup.add(running::destroy);
        }
        while (!Processes.await(() -> running != null && !running.isAlive(), BETWEEN_LOOKS)) {
            if (!Processes.await(() -> handset.refresh().isPresent(), REATTACH_PATIENCE)) {
                throw new Failure("the network has detached the UE");
            }
        }
        return requireNonNull(running).exitValue();
    }

    private UeProfile profile(CoreLease lease) {
        Config config = lease.deployment().config();
        UeProfile profile = Binder.bind(
                        UeSpec.class,
                        Yaml.parse(imsi == null ? "" : ImsiArgument.parse(imsi).digits(), "--imsi"))
                .profile(1, 0, config, List.of());
        if (!config.sim().sims().isEmpty()
                || lease.deployment().nodes(NodeKind.HSS).isEmpty()) {
            return profile;
        }
        try (SubscriberStore store = lease.state().subscribers(config)) {
            return store.find(profile.imsi())
                    .map(known -> profile.withCard(known.credentials(), known.sqn()))
                    .orElse(profile);
        }
    }

    private static Duration interval(String text) {
        try {
            Duration interval = Durations.parse(text);
            if (interval.compareTo(ofMillis(100)) < 0) {
                throw new IllegalArgumentException("expected 100ms or more");
            }
            return interval;
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--handover-every is \"" + Printable.of(text) + "\": " + e.getMessage());
        }
    }
}
