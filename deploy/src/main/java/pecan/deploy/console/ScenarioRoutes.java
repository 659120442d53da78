package pecan.deploy.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofSeconds;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.FileErrors;
import pecan.deploy.core.Processes;
import pecan.deploy.core.StateFolder;
import pecan.deploy.run.Script;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Nearest;
import pecan.runtime.document.Yaml;
import pecan.runtime.step.Failure;
import pecan.runtime.store.OwnerOnly;
import pecan.runtime.world.UnavailableException;
import pecan.sim.scenario.Scenario;

/** Runs one scenario at a time, as {@code epc run} in a process of its own, so that it cannot harm the supervisor. */
final class ScenarioRoutes {
    private static final int MOST_LINES = 2000;
    private static final Duration EXIT_PATIENCE = ofSeconds(15);

    enum Status {
        NONE,
        RUNNING,
        PASSED,
        FAILED,
        STOPPED
    }

    record Bundled(String name, String title, boolean ownCore) {}

    record Catalogue(List<Bundled> scenarios) {}

    /** One of a bundled scenario's name and a scenario's text. */
    record Order(@Nullable String name, @Nullable String yaml, boolean virtual) {}

    record RunView(Status status, List<String> output) {}

    private final StateFolder state;
    private final List<String> command;
    private final Deque<String> output = new ArrayDeque<>();
    private Status status = Status.NONE;
    private @Nullable Process process;
    private boolean stopped;

    ScenarioRoutes(StateFolder state, List<String> command) {
        this.state = state;
        this.command = command;
    }

    void addTo(Routes routes) {
        routes.add(
                "GET /scenarios",
                _ -> new Catalogue(Script.bundled().stream()
                        .map(Script::load)
                        .map(script -> new Bundled(
                                script.id(), script.title(), script.scenario().needsOwnCore()))
                        .toList()));
        routes.add("GET /run", _ -> view());
        routes.add("POST /run/start", request -> start(request.json(Order.class)));
        routes.add("POST /run/stop", _ -> {
            stop();
            return view();
        });
    }

    /** Returns once the run has ended. */
    void stop() {
        Process running;
        synchronized (this) {
            running = process;
            stopped = true;
        }
        if (running != null) {
            running.toHandle().destroy();
            if (!Processes.await(() -> view().status() != Status.RUNNING, EXIT_PATIENCE)) {
                running.destroyForcibly();
            }
        }
    }

    private synchronized RunView view() {
        return new RunView(status, List.copyOf(output));
    }

    private synchronized RunView start(Order order) {
        if (status == Status.RUNNING) {
            throw new Failure("a scenario is running; wait for it, or stop it");
        }
        try {
            List<String> arguments = new ArrayList<>(command);
            arguments.addAll(order.virtual() ? List.of("--virtual", "--ladder") : List.of("--ladder"));
            arguments.add(scenarioOf(order));
            Process started =
                    new ProcessBuilder(arguments).redirectErrorStream(true).start();
            process = started;
            stopped = false;
            status = Status.RUNNING;
            output.clear();
            Thread.ofPlatform().name("scenario").daemon().start(() -> follow(started));
            return view();
        } catch (IOException e) {
            throw new UnavailableException("the scenario cannot be started: " + FileErrors.describe(e));
        }
    }

    private String scenarioOf(Order order) throws IOException {
        String name = order.name();
        String yaml = order.yaml();
        if (name != null && yaml == null) {
            if (!Script.bundled().contains(name)) {
                throw new BadInputException(Nearest.unknown("scenario", name, Script.bundled()));
            }
            return name;
        }
        if (name != null || yaml == null) {
            throw new BadInputException("give either name or yaml");
        }
        // Configuration names files, devices and addresses, which are for the machine's user to choose.
        if (!Scenario.of(Yaml.parse(yaml, "yaml")).layers(true).isEmpty()) {
            throw new BadInputException(
                    "the console runs no scenario of yours that has config or live-config; use \"epc run\"");
        }
        return Files.writeString(OwnerOnly.file(state.path().resolve("console.yaml")), yaml)
                .toString();
    }

    private void follow(Process run) {
        try (BufferedReader lines = run.inputReader(UTF_8)) {
            lines.lines().forEach(this::keep);
        } catch (IOException | UncheckedIOException e) {
            keep("The rest of the output is lost: " + e.getMessage());
        }
        int exit = run.onExit().join().exitValue();
        synchronized (this) {
            status = exit == 0 ? Status.PASSED : stopped ? Status.STOPPED : Status.FAILED;
        }
    }

    private synchronized void keep(String line) {
        output.add(line);
        if (output.size() > MOST_LINES) {
            output.remove();
        }
    }
}
