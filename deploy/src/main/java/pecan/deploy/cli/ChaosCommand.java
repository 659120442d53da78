package pecan.deploy.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.deploy.chaos.Author;
import pecan.deploy.chaos.Story;
import pecan.deploy.chaos.Trial;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.core.FileErrors;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Json;
import pecan.runtime.document.Yaml;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "chaos",
        description =
                "Searches for faults: runs a whole network in virtual time under random procedures, bad links and crashes.")
final class ChaosCommand extends EpcCommand {
    private static final int LONGEST_STORY = 10_000;
    private static final int RUNS_BETWEEN_NEWS = 100;

    /** @param scenario the short file that replays it, if one was written */
    record Finding(long seed, String failure, @Nullable String scenario) {}

    record Report(int runs, long steps, long messages, List<Finding> failures) {}

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The first run's seed; each later one has the next. Default: 1.")
    private long seed = 1;

    @Option(names = "--runs", paramLabel = "N", description = "How many runs. Default: 20.")
    private int runs = 20;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "How many procedures and faults each run starts. Default: 200.")
    private int steps = 200;

    @Option(
            names = "--faults",
            paramLabel = "LIST",
            description = "Some of delay, duplication, loss, partition and crash, or none. Default: all.")
    private @Nullable String faults;

    @Option(
            names = "--shrink",
            paramLabel = "N",
            description = "How many failures are shrunk to a scenario and a capture, each of another kind. Default: 1.")
    private int shrink = 1;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where a shrunk failure's scenario and capture go. Default: here.")
    private Path folder = Path.of("");

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    private record Choice(List<Author.Fault> faults) {}

    @Override
    public Integer call() {
        if (runs < 1 || steps < 1 || steps > LONGEST_STORY) {
            throw new BadInputException("--runs is 1 or more, and --steps from 1 to " + LONGEST_STORY);
        }
        Set<Author.Fault> allowed = allowed();
        Set<String> shrunk = new HashSet<>();
        List<Finding> findings = new ArrayList<>();
        long messages = 0;
        for (int run = 0; run < runs; run++) {
            Trial trial = Trial.of(Author.write(seed + run, steps, allowed));
            messages += trial.messages();
            if (trial.failure() != null) {
                findings.add(
                        shrunk.size() < shrink && shrunk.add(trial.kind())
                                ? keep(trial.shrunk())
                                : new Finding(seed + run, trial.failure(), null));
                tell(findings.getLast());
            }
            if ((run + 1) % RUNS_BETWEEN_NEWS == 0 && run + 1 < runs) {
                err().println((run + 1) + " of " + runs + " runs, " + findings.size() + " failed");
            }
        }
        out().println(
                        json
                                ? Json.pretty(new Report(runs, (long) runs * steps, messages, findings))
                                : (runs - findings.size()) + " passed, " + findings.size() + " failed; "
                                        + (long) runs * steps + " steps, " + messages + " messages");
        return findings.isEmpty() ? Epc.DONE : Epc.FAILED;
    }

    private Set<Author.Fault> allowed() {
        if (faults == null) {
            return EnumSet.allOf(Author.Fault.class);
        }
        return faults.equals("none")
                ? Set.of()
                : Set.copyOf(Binder.bind(Choice.class, Yaml.setting("faults=" + faults))
                        .faults());
    }

    private Finding keep(Trial trial) {
        Story story = trial.story();
        Path file = folder.resolve("chaos-" + story.seed() + ".yaml");
        try {
            Files.createDirectories(folder.toAbsolutePath());
            Files.writeString(file, story.yaml());
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be written: " + FileErrors.describe(e));
        }
        try (CaptureFile capture = new CaptureFile(folder.resolve("chaos-" + story.seed() + ".pcapng"))) {
            Trial.of(story, capture);
        }
        return new Finding(story.seed(), requireNonNull(trial.failure()), file.toString());
    }

    private void tell(Finding finding) {
        PrintWriter to = json ? err() : out();
        to.println("FAIL seed " + finding.seed() + ": " + finding.failure());
        if (finding.scenario() != null) {
            to.println("  Replay it with: epc run " + finding.scenario() + " --virtual --seed " + finding.seed()
                    + " --ladder --log");
        }
    }
}
