package pecan.deploy.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofMillis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Starting more of this program, and waiting for processes. */
public final class Processes {
    private static final Duration BETWEEN_LOOKS = ofMillis(20);

    /** How a process starts the line that says why it ends. */
    static final String LAST_WORDS = "epc: ";

    private Processes() {}

    /** The command line for another main class of this program, with the options that the launcher gave this JVM. */
    public static List<String> java(String mainClass, List<String> arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        String options = System.getenv("EPC_JVM_OPTIONS");
        command.addAll(
                options == null
                        ? List.of("--enable-native-access=ALL-UNNAMED")
                        : options.lines().toList());
        if (!command.contains("-cp")) {
            command.addAll(List.of("-cp", System.getProperty("java.class.path")));
        }
        command.add(mainClass);
        command.addAll(arguments);
        return command;
    }

    /** Says whether the condition came to hold in time. */
    public static boolean await(BooleanSupplier condition, Duration limit) {
        long deadline = System.nanoTime() + limit.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                return false;
            }
            java.util.concurrent.locks.LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
        }
        return true;
    }

    /** A process that has ended but that nobody has reaped, as happens in containers, has no command any more. */
    public static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    /** Why a process of ours ended, from the last thing that it said in its log. */
    public static String lastWords(Path log) {
        try {
            List<String> lines =
                    new String(Files.readAllBytes(log), UTF_8).lines().toList();
            return lines.reversed().stream()
                    .filter(line -> line.startsWith(LAST_WORDS))
                    .findFirst()
                    .map(line -> line.substring(LAST_WORDS.length()))
                    .orElse("see " + log);
        } catch (IOException e) {
            return "see " + log;
        }
    }
}
