package pecan.deploy.cli;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import pecan.deploy.core.Processes;
import pecan.deploy.core.StateFolder;
import pecan.runtime.step.Failure;
import picocli.CommandLine.Command;

@Command(name = "down", description = "Stops the core.")
final class DownCommand extends EpcCommand {
    private static final Duration PATIENCE = ofSeconds(30);

    @Override
    public Integer call() {
        Optional<ProcessHandle> running = state().run().flatMap(StateFolder.Run::supervisor);
        if (running.isEmpty()) {
            out().println("No core is running from " + state().path());
            return Epc.DONE;
        }
        ProcessHandle supervisor = running.get();
        List<ProcessHandle> processes =
                Stream.concat(Stream.of(supervisor), supervisor.children()).toList();
        supervisor.destroy();
        BooleanSupplier ended = () -> processes.stream().noneMatch(Processes::isRunning);
        if (!Processes.await(ended, PATIENCE)) {
            processes.forEach(ProcessHandle::destroyForcibly);
        }
        if (!Processes.await(ended, PATIENCE)) {
            throw new Failure("the supervisor, process " + supervisor.pid() + ", does not end");
        }
        out().println("The core is down.");
        return Epc.DONE;
    }
}
