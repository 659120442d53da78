package pecan.deploy.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pecan.deploy.log.LogFile;

/** Takes what one node's process prints to its log, on a thread of its own. */
final class NodeOutput {
    private static final Duration END_PATIENCE = Duration.ofSeconds(5);

    private final Thread thread;
    private volatile @Nullable String lastWords;

    NodeOutput(Process process, LogFile log, Consumer<String> listener) {
        thread = Thread.ofPlatform().name("log").daemon().start(() -> {
            try (BufferedReader lines = process.inputReader(UTF_8)) {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    if (line.startsWith(Processes.LAST_WORDS)) {
                        lastWords = line.substring(Processes.LAST_WORDS.length());
                    }
                    log.add(line);
                    listener.accept(line);
                }
            } catch (IOException closed) {
                // The process has ended.
            }
        });
    }

    /** For a process that has ended: waits until all that it has printed is in the log. */
    void awaitEnd() {
        Processes.await(() -> !thread.isAlive(), END_PATIENCE);
    }

    /** Why the process has ended, if it has said so. */
    Optional<String> lastWords() {
        awaitEnd();
        return Optional.ofNullable(lastWords);
    }
}
