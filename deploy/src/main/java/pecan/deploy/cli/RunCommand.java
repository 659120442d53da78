package pecan.deploy.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.report.HtmlReport;
import pecan.deploy.report.Plots;
import pecan.deploy.run.JunitReport;
import pecan.deploy.run.Ladder;
import pecan.deploy.run.LivePlayer;
import pecan.deploy.run.Player;
import pecan.deploy.run.Script;
import pecan.deploy.run.VirtualPlayer;
import pecan.runtime.capture.Scope;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.BadInputException;
import pecan.sim.scenario.ScenarioRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs scenarios, on the running core or else on one that is started for them.")
final class RunCommand extends EpcCommand {
    private static final int LAST_MESSAGES = 15;

    @Parameters(paramLabel = "SCENARIO", description = "A YAML file, or a bundled scenario's name.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--virtual",
            description = "Runs in virtual time, in this process. One seed always gives the same run.")
    private boolean virtual;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description =
                    "The first scenario's seed; each later one has the next. Default: 1 if virtual, and otherwise random.")
    private @Nullable Long seed;

    @Option(names = "--pcap", paramLabel = "FILE", description = "Writes a capture.")
    private @Nullable Path pcap;

    @Option(names = "--junit", paramLabel = "FILE", description = "Writes the results as JUnit XML.")
    private @Nullable Path junit;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Writes the results, call flows and plots as one HTML file.")
    private @Nullable Path html;

    @Option(names = "--ladder", description = "Prints each call flow.")
    private boolean ladder;

    @Option(names = "--log", description = "With --virtual: prints the nodes' logs on standard error.")
    private boolean log;

    @Option(names = "--list", description = "Lists the bundled scenarios.")
    private boolean list;

    @Mixin
    private AnotherCore another = new AnotherCore();

    @Override
    public Integer call() {
        if (list) {
            int width = Script.bundled().stream().mapToInt(String::length).max().orElse(0);
            Script.bundled()
                    .forEach(name -> out().println(name
                            + " ".repeat(width + 2 - name.length())
                            + Script.load(name).title()));
            return Epc.DONE;
        }
        if (names.isEmpty()) {
            throw new BadInputException("name a scenario file or a bundled scenario; \"epc run --list\" shows those");
        }
        if (log && !virtual) {
            throw new BadInputException("--log needs --virtual; a live core's logs are in its state folder");
        }
        Deployment configured = another.appliedTo(configured());
        List<Script> scripts = names.stream().map(Script::load).toList();
        // A mistake in the last one's configuration shows before the first has run.
        scripts.forEach(script -> script.deployment(configured, !virtual));
        for (Script script : scripts) {
            if (another.isChosen() && (virtual || script.scenario().needsOwnCore())) {
                throw new BadInputException(
                        virtual
                                ? "--mme and --virtual do not go together"
                                : script.id() + " sets up or changes a core of its own, so it cannot run with --mme");
            }
        }
        JunitReport report = junit == null
                ? null
                : new JunitReport(junit, scripts.stream().map(Script::id).toList());
        HtmlReport page =
                html == null ? null : new HtmlReport(html, "Pecan: " + (virtual ? "virtual" : "live") + " run");
        long next = seed != null ? seed : virtual ? 1 : new SplittableRandom().nextInt(Integer.MAX_VALUE);
        int failed = 0;
        try (CaptureFile capture = new CaptureFile(pcap)) {
            Player player = player(configured, capture);
            for (Script script : scripts) {
                failed += passes(player, script, next++, report, page) ? 0 : 1;
            }
        }
        out().println((scripts.size() - failed) + " passed, " + failed + " failed");
        return failed == 0 ? Epc.DONE : Epc.FAILED;
    }

    private Player player(Deployment configured, CaptureFile capture) {
        Set<Scope.Extra> extras = html == null ? Set.of() : Set.of(Scope.Extra.CONTENTS);
        if (!virtual) {
            return new LivePlayer(state(), configured, capture).recording(extras);
        }
        VirtualPlayer player = new VirtualPlayer(configured, capture).recording(extras);
        return log ? player.logTo(err()::println) : player;
    }

    private boolean passes(
            Player player, Script script, long scriptSeed, @Nullable JunitReport report, @Nullable HtmlReport page) {
        out().println(script.id() + (script.title().equals(script.id()) ? "" : ": " + script.title()));
        long start = System.nanoTime();
        StringJoiner steps = new StringJoiner("\n");
        ScenarioRun.Verdict verdict = player.play(script, scriptSeed, step -> {
            out().println("  " + step);
            steps.add(step);
        });
        Duration took = Duration.ofNanos(System.nanoTime() - start);
        String failure = explain(verdict);
        if (ladder) {
            out().print("\n" + Ladder.of(verdict.signals(), Integer.MAX_VALUE) + "\n");
        }
        out().println(
                        failure == null
                                ? "PASS " + script.id()
                                : "FAIL " + script.id() + (virtual ? " (seed " + scriptSeed + ")" : "") + "\n"
                                        + failure);
        if (report != null) {
            report.add(took, failure);
        }
        if (page != null) {
            page.result(script.title() + " (seed " + scriptSeed + ")", failure == null);
            page.text(steps + (failure == null ? "" : "\n" + verdict.failure()));
            if (!verdict.signals().isEmpty()) {
                page.plot(Plots.messages(verdict.signals()));
                page.callFlow(verdict.signals());
            }
        }
        return failure == null;
    }

    /** Null if the scenario passed. */
    static @Nullable String explain(ScenarioRun.Verdict verdict) {
        return verdict.failure() == null
                ? null
                : verdict.failure() + "\nThe last messages:\n" + Ladder.of(verdict.signals(), LAST_MESSAGES);
    }
}
