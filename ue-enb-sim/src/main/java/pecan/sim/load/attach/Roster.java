package pecan.sim.load.attach;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import pecan.sim.load.fleet.BareUe;
import pecan.sim.load.fleet.BareUe.State;
import pecan.sim.load.fleet.Procedure;

/** The UEs that wait for a procedure, by state. The one that has rested longest goes first. */
final class Roster {
    private final Deque<BareUe> detached = new ArrayDeque<>();
    private final Deque<BareUe> idle = new ArrayDeque<>();
    private final Deque<BareUe> connected = new ArrayDeque<>();

    void add(BareUe ue) {
        switch (ue.state()) {
            case DETACHED -> detached.add(ue);
            case IDLE -> idle.add(ue);
            case CONNECTED -> connected.add(ue);
            case FAILED -> {}
        }
    }

    /** Null if no UE is in a fitting state. */
    @Nullable
    BareUe take(Procedure procedure) {
        return switch (procedure) {
            case ATTACH -> take(detached, State.DETACHED);
            case SERVICE_REQUEST, TAU -> take(idle, State.IDLE);
            case HANDOVER -> take(connected, State.CONNECTED);
            case DETACH -> idle.size() > connected.size() ? take(idle, State.IDLE) : take(connected, State.CONNECTED);
        };
    }

    /** The network may have paged, released or detached a UE while it waited. */
    private @Nullable BareUe take(Deque<BareUe> queue, State state) {
        for (int left = queue.size(); left > 0; left--) {
            BareUe ue = queue.remove();
            if (ue.state() == state && !ue.isBusy()) {
                return ue;
            }
            add(ue);
        }
        return null;
    }
}
