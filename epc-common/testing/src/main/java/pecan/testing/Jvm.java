package pecan.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A second JVM with this one's classes, for a test that must run in a namespace of its own. */
public final class Jvm {
    private Jvm() {}

    /** Runs a class's {@code main} to its end. The words of {@code launcher} come before {@code java}. */
    public static Outcome run(List<String> launcher, Class<?> main, String argument) {
        List<String> command = new ArrayList<>(launcher);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName(),
                argument));
        return Outcome.of(new ProcessBuilder(command), "");
    }
}
