package pecan.deploy.console;

import static java.time.Duration.ofMillis;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.core.FileErrors;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.LiveRecording;
import pecan.deploy.core.StateFolder;
import pecan.runtime.capture.Scope;
import pecan.runtime.capture.Timeline;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.step.Failure;
import pecan.runtime.store.OwnerOnly;
import pecan.runtime.world.UnavailableException;

/** One capture of the whole core, in the state folder. Each replaces the one before. */
final class CaptureRoutes {
    private static final Duration BETWEEN_FETCHES = ofMillis(250);
    private static final long MOST_BYTES = 256L << 20;

    /** @param problem why the last one ended early */
    record CaptureView(
            boolean running, long bytes, @Nullable String problem) {}

    private record Running(CaptureFile file, LiveRecording recording) {}

    private final LiveCore core;
    private final Path path;
    private @Nullable Running running;
    private @Nullable String problem;

    CaptureRoutes(StateFolder state, LiveCore core) {
        this.core = core;
        path = state.path().resolve("console.pcapng");
    }

    void addTo(Routes routes) {
        routes.add("GET /capture", _ -> view());
        routes.add("POST /capture/start", _ -> start());
        routes.add("POST /capture/stop", _ -> {
            stop();
            return view();
        });
        routes.add("GET /capture/file", _ -> download());
    }

    synchronized void rejoin(String node) {
        if (running != null) {
            running.recording().join(core.client(node));
        }
    }

    synchronized void stop() {
        Running ending = running;
        running = null;
        if (ending != null) {
            ending.recording().close();
            try {
                ending.file().close();
            } catch (Failure e) {
                problem = e.reason();
            }
        }
    }

    private synchronized CaptureView view() {
        return new CaptureView(running != null, size(), problem);
    }

    private synchronized CaptureView start() {
        if (running != null) {
            throw new Failure("a capture is running; stop it first");
        }
        Deployment deployment = core.deployment();
        for (NodeConfig node : deployment.nodes()) {
            if (core.client(node.name()).health() == null) {
                throw new Failure(node.name() + " is down; start the capture once it is back");
            }
        }
        try {
            OwnerOnly.file(path);
        } catch (IOException e) {
            throw new UnavailableException("the capture " + path + " cannot be written: " + FileErrors.describe(e));
        }
        CaptureFile file = new CaptureFile(path);
        try {
            Timeline timeline = new Timeline(file.recorder(deployment.names(), _ -> {}));
            running = new Running(
                    file,
                    new LiveRecording(
                            core,
                            LiveRecording.scope(deployment.names().keySet(), Set.of(Scope.Extra.PACKETS), deployment),
                            timeline,
                            BETWEEN_FETCHES,
                            _ -> written(file)));
        } catch (Failure e) {
            file.close();
            throw e;
        }
        problem = null;
        return view();
    }

    /** Runs on the recording's thread, which a stop waits for. */
    private void written(CaptureFile file) {
        file.flush();
        if (size() > MOST_BYTES) {
            Thread.startVirtualThread(() -> stopAtLimit(file));
        }
    }

    private synchronized void stopAtLimit(CaptureFile file) {
        if (running != null && running.file().equals(file)) {
            problem = "it stopped at 256 MB; \"epc up --pcap\" has no limit";
            stop();
        }
    }

    private synchronized Routes.Download download() {
        if (running != null) {
            throw new Failure("the capture is running; stop it first");
        }
        if (size() == 0) {
            throw Refusal.notFound("there is no capture yet");
        }
        return new Routes.Download("application/x-pcapng", path);
    }

    private long size() {
        return path.toFile().length();
    }
}
