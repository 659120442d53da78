package pecan.sim.ue;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.EstablishmentCause;
import pecan.protocols.rrc.RrcConnectionRequest;
import pecan.protocols.rrc.RrcPaging;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.radio.AccessKeys;
import pecan.sim.radio.Air;
import pecan.sim.radio.Cell;
import pecan.sim.radio.HandoverKind;
import pecan.sim.radio.Position;
import pecan.sim.radio.RadioEnd;

/** Where a UE is, which cell it uses, and its RRC connection if it has one. While idle it reselects (TS 36.304 §5.2). */
public final class UeRadio implements Air.Listener {
    private static final Duration T300 = ofSeconds(2);
    /** Qhyst, in dB. */
    private static final double RESELECTION_HYSTERESIS = 2;

    private static final Duration STRIDE = ofMillis(100);

    /**
     * A handover, as the UE went through it.
     *
     * @param interruption from the command until the UE was on the new cell
     * @param downlinkGap from the last packet on the old cell to the first on the new one, if packets were flowing
     */
    public record Handover(Cell from, Cell to, HandoverKind kind, Duration interruption, Step<Duration> downlinkGap) {}

    private final Ue ue;
    private final Environment env;
    private final Air air;
    private Consumer<Handover> handovers = handover -> {};
    private Position position = Position.ORIGIN;
    private @Nullable Cell cell;
    private @Nullable Tai tai;
    private @Nullable RrcConnection connection;
    private boolean on;

    UeRadio(Ue ue, Environment env, Air air) {
        this.ue = ue;
        this.env = env;
        this.air = air;
        air.join(this);
    }

    public Position position() {
        return position;
    }

    /** Null while it is off, or out of coverage. */
    public @Nullable Cell serving() {
        return cell;
    }

    /** The UE's end of its radio link, while it has one. */
    public @Nullable RadioEnd link() {
        return connection == null ? null : connection.link();
    }

    public @Nullable AccessKeys keys() {
        return connection == null ? null : connection.keys();
    }

    public void onHandover(Consumer<Handover> listener) {
        handovers = listener;
    }

    public void moveTo(Position place) {
        position = place;
        cellsChanged();
    }

    /** Goes there in a straight line. */
    public Step<Void> travelTo(Position goal, double metresPerSecond) {
        double stride = metresPerSecond * STRIDE.toMillis() / 1000;
        return env.pause(STRIDE)
                .then(() -> env.until(
                        () -> {
                            moveTo(position.towards(goal, stride));
                            return position.equals(goal);
                        },
                        STRIDE));
    }

    /** The radio link fails now. The UE tries to re-establish it, and failing that recovers by NAS. */
    public void failLink() {
        if (connection != null) {
            connection.failed();
        }
    }

    /** Ends the RRC connection without a word, and does nothing about it. */
    public void dropConnection() {
        if (connection != null) {
            connection.drop();
        }
    }

    @Override
    public void cellsChanged() {
        if (connection != null) {
            connection.conditionsChanged();
        } else if (on) {
            reselect();
        }
        if (cell != null && !cell.tai().equals(tai)) {
            camp(cell);
        }
    }

    @Override
    public void paged(RrcPaging paging) {
        if (connection == null) {
            ue.paged(paging);
        }
    }

    void switchOn() {
        dropConnection();
        on = true;
        camp(air.best(position).orElse(null));
    }

    /** Fails the step that asks for it when there is no coverage. */
    Cell cell() {
        if (cell == null) {
            throw new Failure("the UE is out of coverage");
        }
        return cell;
    }

    Air air() {
        return air;
    }

    double rsrp(Cell of) {
        return of.rsrpAt(position);
    }

    @Nullable
    RrcConnection connection() {
        return connection;
    }

    /**
     * Opens an RRC connection, and gives the means to send its first NAS message. A UE that is registered in the cell's
     * tracking area gives its S-TMSI, and any other its MME. For load balancing it gives neither (TS 24.301 §5.3.1.1).
     */
    Step<Consumer<Octets>> connect(EstablishmentCause cause) {
        Guti guti = ue.updates().isRebalancing() ? null : ue.registration().guti();
        boolean atHome = guti != null && ue.registration().covers(cell().tai());
        RrcConnection opening = new RrcConnection(ue, this, air.access(cell()));
        connection = opening;
        ue.connectionOpened();
        RrcConnectionRequest request = guti != null && atHome
                ? new RrcConnectionRequest(guti.sTmsi(), cause)
                : new RrcConnectionRequest(env.random().nextLong(), cause);
        return env.within(
                        T300,
                        "the eNB did not answer",
                        opening.establish(request, guti == null || atHome ? null : guti.mme()))
                .onFailure(failure -> {
                    opening.drop();
                    return Step.failed(failure);
                });
    }

    void camp(@Nullable Cell next) {
        tai = air.camp(this, cell, next);
        cell = next;
        if (next != null) {
            ue.cellEntered();
        }
    }

    void handedOver(Handover handover) {
        handovers.accept(handover);
    }

    void connectionEnded(RrcConnection ended, Failure reason) {
        if (ended.equals(connection)) {
            connection = null;
            ue.connectionEnded(reason);
            reselect();
        }
    }

    private void reselect() {
        Cell best = air.best(position).orElse(null);
        boolean stays = cell != null
                && best != null
                && rsrp(cell) >= Air.WEAKEST
                && rsrp(cell) + RESELECTION_HYSTERESIS >= rsrp(best);
        if (!stays && !Objects.equals(best, cell)) {
            camp(best);
        }
    }
}
