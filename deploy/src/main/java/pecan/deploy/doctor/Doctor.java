package pecan.deploy.doctor;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pecan.deploy.core.FileErrors;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.StateFolder;
import pecan.hss.store.SubscriberStore;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.store.StoreFailure;
import pecan.userplane.Capabilities;

/** Looks at the machine. It makes no state folder, and holds no port for longer than it takes to bind it. */
public final class Doctor {
    private Doctor() {}

    /** With no file or setting given, the configuration checked is the running core's, if there is one. */
    public static List<Check> examine(StateFolder state, Deployment configured) {
        LiveCore ours = LiveCore.of(state, configured);
        Deployment deployment = configured.layers().isEmpty() ? ours.deployment() : configured;
        Config config = deployment.config();
        List<Check> checks =
                new ArrayList<>(List.of(jdk(), stateFolder(state.path()), store(state, config), loopback()));
        checks.addAll(new PortChecks(state, ours).of(deployment));
        checks.addAll(UserPlaneChecks.of(Capabilities.probe(), config));
        checks.addAll(List.of(SctpCheck.of(config), wireshark(requireNonNullElse(System.getenv("PATH"), ""))));
        return checks;
    }

    /** The launcher has refused an older one before this runs. */
    private static Check jdk() {
        return Check.ok(
                "jdk",
                System.getProperty("java.vendor") + " " + Runtime.version() + " in " + System.getProperty("java.home"));
    }

    private static Check stateFolder(Path folder) {
        String cure = "choose another with --state or EPC_STATE";
        Path existing = folder;
        while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            return Check.problem("state-folder", folder + " cannot be used: " + existing + " is not a folder", cure);
        }
        try {
            // Permissions do not tell of a full disk or a file system that takes no files.
            Files.delete(Files.createTempFile(existing, "doctor", ".tmp"));
            return Check.ok("state-folder", folder + (existing.equals(folder) ? " is writable" : " can be made"));
        } catch (IOException e) {
            return Check.problem("state-folder", folder + " cannot be written: " + FileErrors.describe(e), cure);
        }
    }

    private static Check store(StateFolder state, Config config) {
        if (config.database().url() == null
                && state.path().resolve(SubscriberStore.FILE).toFile().length() == 0) {
            return Check.ok(
                    "subscriber-store",
                    "none yet; it will start with " + config.lab().subscribers() + " test SIMs");
        }
        try (SubscriberStore store = state.subscribers(config)) {
            return Check.ok("subscriber-store", store.count() + " subscribers");
        } catch (StoreFailure e) {
            return Check.problem("subscriber-store", e.problem(), e.cure());
        }
    }

    /** In a new network namespace it is down, and the admin ports need it whatever the configuration says. */
    private static Check loopback() {
        try {
            for (NetworkInterface device : NetworkInterface.networkInterfaces().toList()) {
                if (device.isLoopback() && device.isUp()) {
                    return Check.ok("loopback", device.getName() + " is up");
                }
            }
        } catch (SocketException noInterfaceHasAnAddress) {
            // That is a loopback interface that is down, too.
        }
        return Check.problem("loopback", "the loopback interface is down", "run \"ip link set lo up\"");
    }

    static Check wireshark(String searchPath) {
        List<String> found = Stream.of("tshark", "wireshark")
                .flatMap(program -> Stream.of(searchPath.split(File.pathSeparator, -1))
                        .filter(folder -> !folder.isEmpty())
                        .map(folder -> new File(folder, program))
                        .filter(file -> file.isFile() && file.canExecute())
                        .limit(1))
                .map(File::getPath)
                .toList();
        return found.isEmpty()
                ? Check.note(
                        "wireshark",
                        "neither tshark nor wireshark is on the PATH",
                        "to read captures, install Wireshark (\"apt install tshark\", \"brew install wireshark\")")
                : Check.ok("wireshark", String.join(", ", found));
    }
}
