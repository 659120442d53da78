package pecan.deploy.core;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pecan.hss.store.SubscriberStore;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Json;
import pecan.runtime.document.Node;
import pecan.runtime.document.Yaml;
import pecan.runtime.store.FolderStorage;
import pecan.runtime.store.OwnerOnly;
import pecan.runtime.store.Storage;
import pecan.runtime.store.StoreFailure;
import pecan.runtime.world.UnavailableException;
import tools.jackson.databind.JsonNode;

/** The folder that holds a core's stores and logs, and says what is running from it. */
public record StateFolder(Path path) {
    private static final int RUN_FORMAT = 1;

    /** A folder that has this file keeps all its stores itself, so that a scenario never changes the user's database. */
    private static final String THROWAWAY = "throwaway";

    /**
     * What a supervisor tells the other commands, in {@code run.json}.
     *
     * @param startedMillis with the process id, tells the supervisor from a later process that has the same id
     * @param layers the configuration, as YAML documents
     */
    public record Run(int format, long pid, long startedMillis, boolean ready, List<String> layers) {
        public Deployment deployment() {
            return new Deployment(layers.stream()
                    .map(layer -> Yaml.parse(layer, "the running core's configuration"))
                    .toList());
        }

        /** A start time is worked out from the machine's, and shifts a little when the clock is set. */
        public Optional<ProcessHandle> supervisor() {
            return ProcessHandle.of(pid)
                    .filter(Processes::isRunning)
                    .filter(process -> Math.abs(startOf(process) - startedMillis) < 5_000);
        }
    }

    public StateFolder {
        path = path.toAbsolutePath().normalize();
    }

    public static StateFolder standard() {
        String chosen = System.getenv("EPC_STATE");
        String base = System.getenv("XDG_STATE_HOME");
        if (chosen != null && !chosen.isEmpty()) {
            return new StateFolder(Path.of(chosen));
        }
        String home = requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        return new StateFolder(
                (base == null || base.isEmpty() ? Path.of(home, ".local", "state") : Path.of(base)).resolve("pecan"));
    }

    public static StateFolder throwaway() {
        try {
            Path folder = Files.createTempDirectory("pecan-");
            OwnerOnly.file(folder.resolve(THROWAWAY));
            return new StateFolder(folder);
        } catch (IOException e) {
            throw new UnavailableException("no temporary folder can be made: " + e.getMessage());
        }
    }

    /**
     * Makes the folder if need be, for its owner alone, since it holds keys. One that already has other things in it,
     * such as a home folder, keeps its permissions, and only Pecan's own files are closed to others.
     */
    public StateFolder create() {
        try {
            if (!Files.isDirectory(path) || isEmpty()) {
                OwnerOnly.folder(path);
            }
            OwnerOnly.folder(path.resolve("logs"));
            return this;
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private boolean isEmpty() throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            return files.findAny().isEmpty();
        }
    }

    public SubscriberStore subscribers(Config config) {
        return SubscriberStore.open(storage(config), config);
    }

    public Storage storage(Config config) {
        return new FolderStorage(
                create().path(),
                Files.exists(path.resolve(THROWAWAY)) ? null : config.database().url());
    }

    /** Whether another path leads to this folder. */
    public boolean isAt(Path other) {
        try {
            return Files.isSameFile(path, other);
        } catch (IOException e) {
            return false;
        }
    }

    public Path log(String name) {
        return path.resolve("logs").resolve(name + ".log");
    }

    /** Holds the folder for one supervisor, until the channel is closed or the process ends. */
    public FileChannel lock() {
        try {
            FileChannel channel =
                    FileChannel.open(OwnerOnly.file(create().path().resolve("lock")), StandardOpenOption.WRITE);
            if (channel.tryLock() == null) {
                channel.close();
                throw alreadyRunning();
            }
            return channel;
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    public UnavailableException alreadyRunning() {
        return new UnavailableException(
                "a core is already running from " + path + "; \"epc status\" shows it, and \"epc down\" stops it");
    }

    /** Empty unless a supervisor is alive. */
    public Optional<Run> run() {
        try {
            String text = Files.readString(runFile());
            JsonNode any = Json.read(text, JsonNode.class);
            // Every format has these three, so that a dead supervisor's file can be passed over.
            Run head = new Run(
                    any.path("format").asInt(0),
                    any.path("pid").asLong(-1),
                    any.path("startedMillis").asLong(0),
                    false,
                    List.of());
            if (head.format() < RUN_FORMAT || head.supervisor().isEmpty()) {
                return Optional.empty();
            }
            if (head.format() > RUN_FORMAT) {
                throw StoreFailure.laterFormat("the running core's " + runFile(), head.format(), RUN_FORMAT);
            }
            return Optional.of(Json.read(text, Run.class));
        } catch (IOException | BadInputException absentOrUnreadable) {
            return Optional.empty();
        }
    }

    public void announce(Deployment deployment, boolean ready) {
        ProcessHandle self = ProcessHandle.current();
        Run run = new Run(
                RUN_FORMAT,
                self.pid(),
                startOf(self),
                ready,
                deployment.withAbsolutePaths().layers().stream()
                        .map(Node::toYaml)
                        .toList());
        try {

            Path next = Files.writeString(OwnerOnly.file(path.resolve(".run.json")), Json.write(run));
            Files.move(next, runFile(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    void withdraw() {
        try {
            Files.deleteIfExists(runFile());
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    /** For a throwaway folder. */
    public void delete() {
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private Path runFile() {
        return path.resolve("run.json");
    }

    private UnavailableException unusable(IOException cause) {
        return new UnavailableException("the state folder " + path + " cannot be used: " + FileErrors.describe(cause)
                + "; choose another with --state");
    }

    private static long startOf(ProcessHandle process) {
        return process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
    }
}
