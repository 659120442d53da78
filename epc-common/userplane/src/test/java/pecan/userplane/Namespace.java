package pecan.userplane;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pecan.testing.Jvm;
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
        Outcome outcome = Jvm.run(List.of(unshare, flags, "sh", "-c", script, "sh"), main, story);
        outcome.successfulOut();
        return outcome;
    }
}
