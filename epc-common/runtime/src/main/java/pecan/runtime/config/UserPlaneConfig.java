package pecan.runtime.config;

import java.util.Map;
import pecan.protocols.qos.Qci;
import pecan.protocols.qos.ServiceClass;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;

/** The section {@code user-plane}. */
public record UserPlaneConfig(
        @Doc(
                "How live gateways move packets: linux (batches and offloads), portable (Java NIO), or auto for the best on offer.")
        @Default("auto")
        Io io,

        @Doc("How many threads forward in each live gateway, from 1 to 16. More than one needs the Linux port.")
        @Default("1")
        int workers,

        @Doc("Whether runs of TCP segments and UDP datagrams cross the TUN device as one.") @Default("true")
        boolean tunOffloads,

        @Doc("Whether the TUN device is read and written through io_uring, where the kernel allows it.")
        @Default("true")
        boolean ioUring,

        @Doc("The DSCP of a bearer's GTP-U packets, by QCI, where it is not to be the one that GSMA IR.34 gives.")
        Map<Qci, Integer> dscp) {
    private static final int MOST_WORKERS = 16;

    public UserPlaneConfig {
        if (workers < 1 || workers > MOST_WORKERS) {
            throw new IllegalArgumentException("there can be 1 to " + MOST_WORKERS + " workers");
        }
        if (dscp.values().stream().anyMatch(value -> value < 0 || value > 63)) {
            throw new IllegalArgumentException("a DSCP is from 0 to 63");
        }
    }

    public int dscpOf(Qci qci) {
        return dscp.getOrDefault(qci, ServiceClass.of(qci).dscp());
    }

    public enum Io {
        AUTO,
        LINUX,
        PORTABLE
    }
}
