package pecan.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** How a program ended, and what it printed. */
public record Outcome(int status, String out, String err) {
    private static final int LIMIT_MINUTES = 3;

    public static Outcome of(String... command) {
        return of(new ProcessBuilder(command), "");
    }

    /** Runs a program to its end, with this text as its input. */
    public static Outcome of(ProcessBuilder program, String input) {
        try {
            Path folder = Files.createTempDirectory("pecan-test");
            Path in = Files.writeString(folder.resolve("in"), input);
            Path out = folder.resolve("out");
            Path err = folder.resolve("err");
            Process process = program.redirectInput(in.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            if (!process.waitFor(LIMIT_MINUTES, TimeUnit.MINUTES)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().waitFor();
            }
            Outcome outcome = new Outcome(
                    process.exitValue(),
                    new String(Files.readAllBytes(out), UTF_8),
                    new String(Files.readAllBytes(err), UTF_8));
            for (Path file : List.of(in, out, err, folder)) {
                Files.delete(file);
            }
            return outcome;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("could not run " + program.command(), e);
        }
    }

    /** The standard output of a program that must have succeeded. */
    public String successfulOut() {
        if (status != 0) {
            throw new AssertionError("exit status " + status + "\n" + out + err);
        }
        return out;
    }
}
