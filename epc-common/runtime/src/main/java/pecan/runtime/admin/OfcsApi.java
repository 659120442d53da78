package pecan.runtime.admin;

import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Ipv4Address;

/** What the OFCS has stored. */
public final class OfcsApi {
    public static final Operation<Operation.Nothing, State> STATE = Operation.query("state", State.class);
    public static final Operation<Filter, Sum> SUM = new Operation<>("sum", Filter.class, Sum.class);

    private OfcsApi() {}

    /** @param duplicates records that came again since the node started, and were dropped */
    public record State(long records, long duplicates) {}

    /**
     * Which records are meant. Null means any.
     *
     * @param since the earliest opening time, in seconds since 1970
     * @param until the opening time that is too late, likewise
     * @param skip how many of the oldest in the store to leave out
     */
    public record Filter(
            Cdr.@Nullable Type type,
            @Nullable Imsi imsi,
            @Nullable Long since,
            @Nullable Long until,
            @Nullable Long skip,
            @Nullable Series series) {}

    /** One gateway's records from one local sequence number to another. */
    public record Series(Ipv4Address gateway, long first, long last) {}

    public record Sum(long records, long uplinkBytes, long downlinkBytes) {}
}
