package pecan.deploy.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pecan.runtime.world.UnavailableException;

/** Runs the system's own tools, such as ip. Arguments go as they are, through no shell. */
public final class Programs {
    private Programs() {}

    /** Gives what the program printed. Throws {@link UnavailableException} with that unless it succeeds. */
    public static String run(String... command) {
        Process process = start(new ProcessBuilder(command).redirectErrorStream(true));
        try (InputStream output = process.getInputStream()) {
            String words = new String(output.readAllBytes(), UTF_8).strip();
            if (process.onExit().join().exitValue() != 0) {
                throw new UnavailableException("\"" + String.join(" ", command) + "\" failed: " + words);
            }
            return words;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Also looks where a user's PATH often does not. */
    public static Process start(ProcessBuilder builder) {
        String name = builder.command().getFirst();
        List<String> command = new ArrayList<>(builder.command());
        Stream.of("/usr/sbin", "/sbin")
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst()
                .ifPresent(found -> command.set(0, found.toString()));
        try {
            return builder.command(command).start();
        } catch (IOException e) {
            throw new UnavailableException(
                    "the program " + name + " is needed; \"apt install iproute2 nftables\" has those that Pecan uses");
        }
    }
}
