package pecan.deploy.ue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pecan.deploy.core.FileErrors;
import pecan.deploy.core.Programs;
import pecan.protocols.ip.IpAddress;
import pecan.runtime.document.BadInputException;
import pecan.runtime.linux.Capability;
import pecan.runtime.world.UnavailableException;

/** A named network namespace whose only way out is one device. */
public final class UeNamespace implements AutoCloseable {
    private static final String DEVICE = "lte0";
    /** {@code ip netns exec} puts a namespace's files from here in place of those in /etc. */
    private static final Path SETTINGS = Path.of("/etc/netns");

    private final String name;
    private final List<Path> made = new ArrayList<>();

    public UeNamespace(String name) {
        if (!name.matches("\\w[\\w.-]{0,63}")) {
            throw new BadInputException("--netns takes a name of letters, digits, dots and hyphens");
        }
        if (!Capability.NET_ADMIN.isHeld() || !Capability.SYS_ADMIN.isHeld()) {
            throw new UnavailableException("a network namespace needs Linux and root; run this with sudo");
        }
        if (Files.exists(Path.of("/run/netns", name))) {
            throw new UnavailableException("the network namespace " + name
                    + " exists; choose another with --netns, or remove it with \"ip netns delete " + name + "\"");
        }
        this.name = name;
        Programs.run("ip", "netns", "add", name);
    }

    /** The command line that runs a program inside. */
    public List<String> inside(List<String> command) {
        return Stream.concat(Stream.of("ip", "netns", "exec", name), command.stream())
                .toList();
    }

    void adopt(String device) {
        Programs.run("ip", "link", "set", device, "netns", name, "name", DEVICE);
        ip("link", "set", "lo", "up");
    }

    /** Gives the device a connection's addresses, in place of any earlier ones, and routes everything to it. */
    void configure(Handset.Connection connection) {
        ip("link", "set", DEVICE, "down");
        ip("address", "flush", "dev", DEVICE);
        if (connection.ipv6() != null) {
            // The UE has solicited its prefix already.
            ip("link", "set", DEVICE, "addrgenmode", "none");
        }
        ip("link", "set", DEVICE, "mtu", Integer.toString(connection.mtu()), "up");
        if (connection.ipv4() != null) {
            ip("address", "add", connection.ipv4() + "/32", "dev", DEVICE);
            ip("route", "add", "default", "dev", DEVICE);
        }
        if (connection.ipv6() != null) {
            ip("address", "add", connection.ipv6() + "/64", "dev", DEVICE, "nodad");
            ip("-6", "route", "add", "default", "dev", DEVICE);
        }
        useNameServers(connection.dns());
    }

    @Override
    public void close() {
        for (Path path : made.reversed()) {
            try {
                Files.deleteIfExists(path);
            } catch (IOException inUse) {
                // Another namespace has its settings there too.
            }
        }
        Programs.run("ip", "netns", "delete", name);
    }

    /** A resolv.conf of the user's own is left as it is. */
    private void useNameServers(List<IpAddress> servers) {
        Path file = SETTINGS.resolve(name).resolve("resolv.conf");
        try {
            for (Path folder : List.of(SETTINGS, SETTINGS.resolve(name))) {
                if (!Files.exists(folder)) {
                    made.add(Files.createDirectory(folder));
                }
            }
            if (!Files.exists(file)) {
                made.add(file);
            }
            if (made.contains(file)) {
                Files.write(
                        file,
                        servers.stream().map(server -> "nameserver " + server).toList());
            }
        } catch (IOException e) {
            System.err.println("epc: programs will use this machine's DNS servers, since " + file
                    + " cannot be written: " + FileErrors.describe(e));
        }
    }

    private void ip(String... arguments) {
        Programs.run(
                Stream.concat(Stream.of("ip", "-n", name), Stream.of(arguments)).toArray(String[]::new));
    }
}
