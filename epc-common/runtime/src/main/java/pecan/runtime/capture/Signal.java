package pecan.runtime.capture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;

/**
 * One arrow of a call flow: a signalling message, as its sender named it.
 *
 * @param time nanoseconds since 1970
 * @param from a node's name, or {@link #UE}
 * @param to the same, or an address where the sender knows no name
 * @param names the message, then any that rides in it, such as the ESM message in an EMM one
 * @param detail the cause that the message gives, if it refuses or ends something
 * @param content its octets, without NAS security, if the recording wants them and they can be decoded by themselves
 */
public record Signal(
        long time,
        String from,
        String to,
        Protocol protocol,
        List<String> names,
        @Nullable String detail,
        @Nullable Octets content) {
    /** Stands for any UE. */
    public static final String UE = "ue";

    /** Stands for whichever MME a UE is talking to. */
    public static final String MME = "mme";

    public enum Protocol {
        RRC,
        NAS,
        S1AP,
        X2AP,
        GTPC,
        GTPU,
        GTPPRIME,
        DIAMETER,
        SIP
    }

    public String label() {
        return String.join(" + ", names) + (detail == null ? "" : " (" + detail + ")");
    }
}
