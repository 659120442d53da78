package pecan.runtime.config;

import java.util.List;
import java.util.Map;
import pecan.protocols.qos.Qci;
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
    /** For QCI 1 to 9: EF three times, AF41, AF31, AF32, AF21, AF11 and best effort. */
    private static final List<Integer> IR_34 = List.of(46, 46, 46, 34, 26, 28, 18, 10, 0);

    private static final int MOST_WORKERS = 16;

    public UserPlaneConfig {
        if (workers < 1 || workers > MOST_WORKERS) {
            throw new IllegalArgumentException("there can be 1 to " + MOST_WORKERS + " workers");
        }
        if (dscp.values().stream().anyMatch(value -> value < 0 || value > 63)) {
            throw new IllegalArgumentException("a DSCP is from 0 to 63");
        }
    }

    /** Of the other classes, those with a guaranteed rate go as QCI 1 does, and the rest as best effort. */
    public int dscpOf(Qci qci) {
        int like = qci.value() >= 1 && qci.value() <= IR_34.size() ? qci.value() : qci.isGuaranteed() ? 1 : 9;
        return dscp.getOrDefault(qci, IR_34.get(like - 1));
    }

    public enum Io {
        AUTO,
        LINUX,
        PORTABLE
    }
}
