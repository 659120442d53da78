package pecan.deploy.cli;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.deploy.calls.CallLoad;
import pecan.deploy.calls.CallPlan;
import pecan.deploy.calls.CallReport;
import pecan.deploy.calls.Estimate;
import pecan.deploy.calls.Scheme;
import pecan.deploy.calls.Sweep;
import pecan.deploy.core.FileErrors;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Durations;
import pecan.runtime.document.Names;
import pecan.runtime.document.Nearest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "calls",
        description = "Offers calls between two operators in virtual time, and measures their set-up time.")
final class LoadCallsCommand extends LoadTestCommand {
    private static final int MOST_CALLS = 100_000;

    /** Each of these has two phones of its own. */
    private static final int MOST_CALLS_LEFT_UP = 10_000;

    /** The option for a quantity that can be swept. */
    private record Quantity(
            Sweep sweep, String option, @Nullable String given, Duration standard, Duration least, Duration most) {
        boolean isList() {
            return given != null && given.contains(",");
        }

        List<Duration> values(boolean swept) {
            if (given == null) {
                return swept ? sweep.standardValues() : List.of(standard);
            }
            return Stream.of(given.split(",", -1))
                    .map(this::value)
                    .distinct()
                    .sorted()
                    .toList();
        }

        private Duration value(String text) {
            Duration value = time(option, text.strip());
            if (value.compareTo(least) < 0 || value.compareTo(most) > 0) {
                throw new BadInputException(option + " must be from " + Durations.format(least) + " to "
                        + Durations.format(most) + ", not " + text);
            }
            return value;
        }
    }

    @Option(
            names = "--scheme",
            paramLabel = "LIST",
            description = "Any of local-push, local-pull, end-to-end-push and end-to-end-pull. Default: all four.")
    private @Nullable String schemes;

    @Option(names = "--interarrival", paramLabel = "TIME", description = "The mean time between calls. Default: 200ms.")
    private @Nullable String interarrival;

    @Option(
            names = "--link-delay",
            paramLabel = "TIME",
            description =
                    "The radio link's delay. The backhaul has twice that, and the link between the operators ten times. Default: 10ms.")
    private @Nullable String linkDelay;

    @Option(
            names = "--service-time",
            paramLabel = "TIME",
            description = "The mean time that each node takes for a message. Default: 5ms.")
    private @Nullable String serviceTime;

    @Option(
            names = "--sweep",
            paramLabel = "WHAT",
            description =
                    "Varies arrivals (80 to 300 ms), delay (0 to 60 ms) or service (2 to 14 ms). For other values, give that option a list.")
    private @Nullable String sweep;

    @Option(
            names = "--calls",
            paramLabel = "N",
            description = "How many calls are measured for each result. Default: 1000.")
    private int calls = 1000;

    @Option(names = "--set-up-only", description = "Leaves every call up, so that tear-down is no load.")
    private boolean setUpOnly;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the arrivals and the service times. Default: 1.")
    private long seed = 1;

    @Option(names = "--csv", paramLabel = "FILE", description = "Writes a row for each result.")
    private @Nullable Path csv;

    @Option(names = "--svg", paramLabel = "FILE", description = "Plots the mean set-up times.")
    private @Nullable Path svg;

    @Override
    int measure() {
        List<Quantity> quantities = List.of(
                new Quantity(Sweep.ARRIVALS, "--interarrival", interarrival, ofMillis(200), ofMillis(1), ofSeconds(10)),
                new Quantity(Sweep.DELAY, "--link-delay", linkDelay, ofMillis(10), Duration.ZERO, ofMillis(200)),
                new Quantity(Sweep.SERVICE, "--service-time", serviceTime, ofMillis(5), Duration.ZERO, ofMillis(100)));
        Sweep varied = varied(quantities);
        List<CallPlan> plans = plans(quantities.stream()
                .map(quantity -> quantity.values(sweep != null && quantity.sweep() == varied))
                .toList());
        Deployment configured = configured();
        checkFiles();

        List<CallReport> reports = new ArrayList<>();
        for (CallPlan plan : plans) {
            err().println((reports.size() + 1) + "/" + plans.size() + ": " + LoadCallsView.title(plan));
            err().flush();
            reports.add(CallLoad.run(configured, plan));
        }
        LoadCallsView view = new LoadCallsView(varied, reports);
        int status = conclude(
                reports,
                view::print,
                List.of(view.plot()),
                reports.stream().flatMap(LoadCallsCommand::failures).toList());
        write("--csv", csv, view.csv(), StandardOpenOption.TRUNCATE_EXISTING);
        write("--svg", svg, view.plot().toSvg(), StandardOpenOption.TRUNCATE_EXISTING);
        return status;
    }

    private Sweep varied(List<Quantity> quantities) {
        List<Sweep> varied = Stream.concat(
                        Stream.ofNullable(sweep).map(word -> named("sweep", word, Sweep.values())),
                        quantities.stream().filter(Quantity::isList).map(Quantity::sweep))
                .distinct()
                .toList();
        if (varied.size() > 1) {
            throw new BadInputException("a run can vary only one thing, and this one varies "
                    + varied.stream().map(Names::of).collect(Collectors.joining(" and ")));
        }
        return varied.isEmpty() ? Sweep.ARRIVALS : varied.getFirst();
    }

    /** @param values the inter-arrival times, the link delays and the service times */
    private List<CallPlan> plans(List<List<Duration>> values) {
        int most = setUpOnly ? MOST_CALLS_LEFT_UP : MOST_CALLS;
        if (calls < Estimate.BATCHES || calls > most) {
            throw new BadInputException("--calls must be from " + Estimate.BATCHES + " to " + most
                    + (setUpOnly ? " with --set-up-only" : "") + ", not " + calls);
        }
        List<Scheme> chosen = schemes == null
                ? List.of(Scheme.values())
                : Stream.of(schemes.split(",", -1))
                        .map(word -> named("scheme", word.strip(), Scheme.values()))
                        .distinct()
                        .toList();
        List<CallPlan> plans = new ArrayList<>();
        for (Duration between : values.get(0)) {
            for (Duration delay : values.get(1)) {
                for (Duration service : values.get(2)) {
                    chosen.forEach(
                            scheme -> plans.add(new CallPlan(scheme, between, delay, service, calls, setUpOnly, seed)));
                }
            }
        }
        return plans;
    }

    /** Before the run, which may be long. */
    private void checkFiles() {
        if (csv != null
                && svg != null
                && csv.toAbsolutePath().normalize().equals(svg.toAbsolutePath().normalize())) {
            throw new BadInputException("--csv and --svg name the same file");
        }
        write("--csv", csv, "", StandardOpenOption.APPEND);
        write("--svg", svg, "", StandardOpenOption.APPEND);
    }

    /** Calls that fail are a result, unless all do. */
    private static Stream<String> failures(CallReport report) {
        Stream<String> total = report.failed() == report.plan().calls()
                ? Stream.of("every call failed: "
                        + String.join("; ", report.failedByCause().keySet()))
                : Stream.empty();
        return Stream.concat(total, report.auditFindings().stream())
                .map(failure -> LoadCallsView.title(report.plan()) + ": " + failure);
    }

    private static <E extends Enum<E>> E named(String noun, String word, E[] constants) {
        return Stream.of(constants)
                .filter(constant -> Names.of(constant).equals(word))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Nearest.unknown(
                        noun, word, Stream.of(constants).map(Names::of).toList())));
    }

    private static void write(String option, @Nullable Path file, String text, StandardOpenOption how) {
        try {
            if (file != null) {
                Files.writeString(file, text, StandardOpenOption.CREATE, how);
            }
        } catch (IOException e) {
            throw new BadInputException(option + ": " + file + " cannot be written: " + FileErrors.describe(e));
        }
    }
}
