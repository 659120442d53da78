package pecan.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** What a test needs from its machine. Where one is absent the test is skipped with the reason; in CI it fails. */
public final class Prerequisites {
    private Prerequisites() {}

    /** The top of the checkout. */
    public static Path root() {
        return Path.of(System.getProperty("pecan.root", ".")).toAbsolutePath().normalize();
    }

    /** A file in the folder {@code shared} beside the checkout. */
    public static Path shared(String name) {
        Path file = root().resolveSibling("shared").resolve(name);
        require(Files.exists(file), "needs ../shared/" + name);
        return file;
    }

    /** A program on the PATH. */
    public static String program(String name) {
        String path = System.getenv("PATH") + File.pathSeparator + "/usr/sbin";
        Optional<Path> found = Stream.of(path.split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        require(found.isPresent(), "needs " + name + " on the PATH");
        return found.orElseThrow().toString();
    }

    public static void require(boolean present, String reason) {
        if (!present && System.getenv("CI") != null) {
            throw new AssertionError(reason);
        }
        assumeTrue(present, reason);
    }
}
