package pecan.deploy.doctor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pecan.runtime.config.Config;
import pecan.runtime.config.PgwConfig;
import pecan.runtime.config.UserPlaneConfig;
import pecan.userplane.Capabilities;
import pecan.userplane.port.PortGroup;

/** Judges what the machine offers the gateways by what the configuration asks of it. */
final class UserPlaneChecks {
    private UserPlaneChecks() {}

    static List<Check> of(Capabilities machine, Config config) {
        List<Check> checks = new ArrayList<>(List.of(
                port(machine, config.userPlane()),
                socketBuffers(machine),
                tun(machine, config.pgw().sgi())));
        if (machine.tun()) {
            checks.add(tunOffloads(machine.tunFeatures(), config.userPlane()));
        }
        return checks;
    }

    private static Check tunOffloads(Capabilities.TunFeatures machine, UserPlaneConfig config) {
        Map<String, String> cures = new LinkedHashMap<>();
        if (!config.tunOffloads()) {
            cures.put("TSO and USO", "set user-plane.tun-offloads=true");
        } else if (!machine.uso()) {
            cures.put("USO", "Linux 6.2 and later have USO");
        }
        if (!config.ioUring()) {
            cures.put("io_uring", "set user-plane.io-uring=true");
        } else if (!machine.ioUring()) {
            cures.put(
                    "io_uring",
                    "io_uring needs Linux 5.6, kernel.io_uring_disabled=0 and a seccomp profile that allows it");
        }
        if (config.workers() > 1 && !machine.steering()) {
            cures.put("steering among workers", "steering needs CAP_BPF");
        }
        return cures.isEmpty()
                ? Check.ok("tun-offloads", "TSO, USO and io_uring")
                : Check.note(
                        "tun-offloads",
                        "a TUN device works without " + String.join(" or ", cures.keySet()) + ", which is slower",
                        String.join("; ", cures.values()));
    }

    private static Check port(Capabilities machine, UserPlaneConfig config) {
        UserPlaneConfig.Io io = config.io();
        String name = "user-plane";
        if (!machine.linuxPort()) {
            return Check.missing(
                    name,
                    io == UserPlaneConfig.Io.LINUX || config.workers() > 1,
                    "only the portable port is on offer, which is slower",
                    "the Linux port needs Linux on x86-64 or aarch64; elsewhere, leave user-plane.io at auto, with one worker");
        }
        if (io == UserPlaneConfig.Io.PORTABLE) {
            return Check.missing(
                    name,
                    config.workers() > 1,
                    "the portable port is configured",
                    "set user-plane.io=auto for the faster Linux port");
        }
        if (machine.gro() && machine.gso()) {
            return Check.ok(name, "the Linux port, with UDP GRO and GSO");
        }
        String lacking = machine.gro() ? "GSO" : machine.gso() ? "GRO" : "GRO and GSO";
        return Check.note(
                name, "the Linux port, without UDP " + lacking + ", which is slower", "Linux 5.0 and later have both");
    }

    private static Check socketBuffers(Capabilities machine) {
        String finding = "a port's receive buffer has " + machine.socketBufferBytes() / 1024 + " KiB";
        if (machine.hasLargeBuffers()) {
            return Check.ok("socket-buffers", finding);
        }
        int wanted = PortGroup.SOCKET_BUFFER_BYTES;
        String settings = Platform.isMac()
                ? "kern.ipc.maxsockbuf=" + 2 * wanted
                : "net.core.rmem_max=" + wanted + " net.core.wmem_max=" + wanted;
        return Check.note(
                "socket-buffers", finding + ", so bursts may be dropped", "run \"sudo sysctl -w " + settings + "\"");
    }

    private static Check tun(Capabilities machine, PgwConfig.SgiKind sgi) {
        String obstacle = machine.tunObstacle();
        return obstacle == null
                ? Check.ok("tun", "a TUN device can be created, for pgw.sgi=tun")
                : Check.missing(
                        "tun",
                        sgi == PgwConfig.SgiKind.TUN,
                        "no TUN device can be created, which only pgw.sgi=tun needs",
                        obstacle);
    }
}
