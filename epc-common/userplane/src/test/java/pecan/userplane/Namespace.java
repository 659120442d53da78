package pecan.userplane;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import pecan.testing.Outcome;
import pecan.testing.Prerequisites;
import pecan.userplane.linux.Linux;

/** Runs a test class's {@code main} in a child JVM, in a new network namespace. */
final class Namespace {
    private Namespace() {}

    static Outcome run(Class<?> main, int loopbackMtu, String wrapper, String story) {
        assumeTrue(Linux.isAvailable(), "needs Linux");
        String unshare = Prerequisites.program("unshare");
        Prerequisites.require(Files.isWritable(Path.of("/dev/net/tun")), "needs /dev/net/tun");
        String flags = Outcome.of(unshare, "-n", "true").status() == 0 ? "-n" : "-rn";
        Prerequisites.require(
                Outcome.of(unshare, flags, "true").status() == 0, "needs leave to make a network namespace");
        String script =
                Prerequisites.program("ip") + " link set lo up mtu " + loopbackMtu + " && exec " + wrapper + " \"$@\"";
        Outcome outcome = Outcome.of(
                unshare,
                flags,
                "sh",
                "-c",
                script,
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName(),
                story);
        outcome.successfulOut();
        return outcome;
    }
}
