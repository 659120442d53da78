package pecan.userplane.forwarding;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.userplane.counters.DropReason;
import pecan.userplane.counters.TunnelCounters;
import pecan.userplane.counters.Volume;
import pecan.userplane.port.Receipt;

/** One direction of a bearer at an S-GW. A packet counts only once the kernel has taken it. */
final class Relay extends Tunnel implements Receipt {
    /** Present from the first packet that finds no next hop, until those held are sent on or given up. */
    TunnelExit.@Nullable Backlog backlog;

    private final Ledger ledger;
    private long packets;
    private long bytes;

    Relay(Teid local, @Nullable TunnelEndpoint next, Ledger ledger) {
        super(local, next);
        this.ledger = ledger;
    }

    @Override
    public void sent(int length) {
        packets++;
        bytes += length;
        ledger.forward(length, false);
        count(length);
    }

    @Override
    public void refused(int length) {
        ledger.drop(DropReason.SEND_FAILED, length);
    }

    @Override
    TunnelCounters counters() {
        return new TunnelCounters(new Volume(packets, bytes), Volume.ZERO, Volume.ZERO);
    }
}
