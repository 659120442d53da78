package pecan.userplane.linux;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pecan.runtime.linux.Libc;
import pecan.userplane.port.Steering;

/** What this machine's Linux offers, if it has one. Only {@link #isAvailable} may be asked on other systems. */
public final class Linux {
    /** What to tell people when it is not available. */
    public static final String ABSENT = "it needs Linux on x86-64 or aarch64, and a JVM that allows native access.";

    private static final boolean AVAILABLE = link();

    private Linux() {}

    /** What a UDP socket was granted. */
    public record UdpFeatures(boolean gro, boolean gso, int receiveBufferBytes) {}

    public static boolean isAvailable() {
        return AVAILABLE;
    }

    public static UdpFeatures probeUdp() {
        UdpSocket socket = new UdpSocket(new Libc());
        socket.close();
        return socket.features();
    }

    /** Why this process cannot create a TUN device, with the cure; null if it can. */
    public static @Nullable String tunObstacle() {
        return TunSetup.obstacle();
    }

    public static boolean allowsIoUring() {
        IoRing ring = IoRing.open(new Libc());
        if (ring != null) {
            ring.close();
        }
        return ring != null;
    }

    /** Whether this process may give a TUN device the program that steers packets among workers. */
    public static boolean allowsTunSteering() {
        Libc libc = new Libc();
        int program = SteeringPrograms.load(libc, Steering.byDestination(2, 0));
        libc.close(program);
        return program >= 0;
    }

    /** Judged by the kernel's version, since only a device can be asked. */
    public static TunOffloads tunOffloads() {
        Matcher version = Pattern.compile("(\\d+)\\.(\\d+)").matcher(System.getProperty("os.version"));
        boolean hasUso = version.lookingAt()
                && 1000 * Integer.parseInt(version.group(1)) + Integer.parseInt(version.group(2)) >= 6002;
        return hasUso ? TunOffloads.TCP_AND_UDP : TunOffloads.TCP;
    }

    private static boolean link() {
        if (!"Linux".equals(System.getProperty("os.name"))
                || !List.of("amd64", "aarch64").contains(System.getProperty("os.arch"))) {
            return false;
        }
        try {
            new Libc().close(-1);
            return true;
        } catch (LinkageError | IllegalStateException refused) {
            // The JVM denies native access, or the C library lacks a function.
            return false;
        }
    }
}
