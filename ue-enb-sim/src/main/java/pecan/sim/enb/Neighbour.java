package pecan.sim.enb;

import org.jspecify.annotations.Nullable;
import pecan.protocols.x2ap.ServedCell;

/** What an eNB has learnt over X2 about one cell of another. */
public final class Neighbour {
    private static final int LARGEST_OFFSET = 10;

    private final X2Link link;
    private ServedCell cell;
    private boolean active = true;
    private boolean interfered;
    private @Nullable Integer availablePercent;
    private int offset;

    Neighbour(X2Link link, ServedCell cell) {
        this.link = link;
        this.cell = cell;
    }

    public int tac() {
        return cell.tac();
    }

    public boolean isActive() {
        return active;
    }

    /** Whether it has reported high uplink interference. */
    public boolean isInterfered() {
        return interfered;
    }

    /** Null until it has reported its load. */
    public @Nullable Integer availablePercent() {
        return availablePercent;
    }

    /** How many dB later than usual UEs are handed over to it. */
    public int offset() {
        return offset;
    }

    X2Link link() {
        return link;
    }

    ServedCell cell() {
        return cell;
    }

    boolean welcomesUes() {
        return active && !interfered && !Integer.valueOf(0).equals(availablePercent);
    }

    void update(ServedCell now, boolean isActive) {
        cell = now;
        active = isActive;
    }

    void setInterfered(boolean high) {
        interfered = high;
    }

    void setAvailablePercent(@Nullable Integer percent) {
        availablePercent = percent;
    }

    /** Says whether the offset stays within its range, and changes it only then. */
    boolean shiftOffset(int db) {
        boolean allowed = Math.abs(offset + db) <= LARGEST_OFFSET;
        offset += allowed ? db : 0;
        return allowed;
    }
}
