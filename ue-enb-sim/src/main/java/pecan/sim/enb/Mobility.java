package pecan.sim.enb;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.rrc.InterNode;
import pecan.protocols.rrc.MobilityControl;
import pecan.protocols.rrc.RrcConnectionReconfiguration;
import pecan.protocols.rrc.RrcConnectionReconfigurationComplete;
import pecan.protocols.s1ap.BearerStatus;
import pecan.protocols.s1ap.Cause;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.sim.radio.AccessKeys;
import pecan.sim.radio.Cell;
import pecan.sim.radio.HandoverKind;
import pecan.sim.radio.RadioEnd;

/** One UE's handovers at one eNB: it chooses their kind, runs one at a time, and has what all kinds share. */
public final class Mobility {

    /** Whence and when a UE came to this cell. */
    record Arrival(Ecgi from, long nanos) {}

    private static final Duration T304 = ofSeconds(1);

    private final UeConnection ue;
    private @Nullable HandoverKind underWay;
    private @Nullable Cell wanted;
    private @Nullable Arrival arrival;
    private @Nullable Expected expected;
    private boolean leaving;
    private boolean commanded;

    private record Expected(HandoverKind kind, Ecgi from, Cell cell, AccessKeys keys, Step<Void> came) {}

    Mobility(UeConnection ue) {
        this.ue = ue;
    }

    /** Null for a UE that has not been handed over. */
    @Nullable
    Arrival arrival() {
        return arrival;
    }

    /** Starts a handover now, or as soon as nothing stands in its way. */
    public void handOverTo(Cell target) {
        // A report that comes during a handover away from here is stale by the time that has failed.
        wanted = leaving ? null : target;
        reconsider();
    }

    void reconsider() {
        Cell target = wanted;
        if (target == null) {
            return;
        }
        ue.enb().env().execute(() -> {
            if (target.equals(wanted) && underWay == null && ue.isAtRest()) {
                wanted = null;
                if (!target.equals(ue.cell())) {
                    start(target);
                }
            }
        });
    }

    boolean isUnderWay() {
        return underWay != null;
    }

    /** Whether the UE has been told to go. */
    boolean hasCommanded() {
        return commanded;
    }

    /** For what the MME asks meanwhile. */
    Cause cause() {
        return underWay == HandoverKind.S1 ? Cause.S1_INTRA_SYSTEM_HANDOVER_TRIGGERED : Cause.X2_HANDOVER_TRIGGERED;
    }

    /** The target's command for the UE, TS 36.331 §5.3.5.4. It releases the radio bearers that were not admitted. */
    RrcConnectionReconfiguration command(Cell target, AccessKeys keys, List<Ebi> refused) {
        MobilityControl control = new MobilityControl(
                target.pci(), ue.crnti(), T304, keys.ciphering(), keys.integrity(), keys.chainingCount());
        return new RrcConnectionReconfiguration(
                0,
                List.of(),
                List.of(),
                refused.stream().map(Erab::drbId).toList(),
                ue.measurements().restart(),
                control);
    }

    /** Ends when the UE has come to the cell and confirmed, under these keys. */
    Step<Void> expect(HandoverKind kind, Ecgi from, Cell cell, AccessKeys keys) {
        Step<Void> came = new Step<>();
        expected = new Expected(kind, from, cell, keys, came);
        return ue.enb()
                .env()
                .within(ue.enb().policy().completion(), "the UE did not come", came)
                .always(() -> expected = null)
                .then(() -> ue.await(RrcConnectionReconfigurationComplete.class))
                .ignoreValue();
    }

    boolean arrived(RadioEnd link) {
        Expected awaited = expected;
        if (awaited == null || !awaited.cell().equals(link.cell())) {
            return false;
        }
        commanded = false;
        arrival = new Arrival(awaited.from(), ue.enb().env().nanoTime());
        link.setMadeBy(awaited.kind());
        ue.use(link, ue.crnti());
        ue.secure(awaited.keys());
        awaited.came().succeed(null);
        return true;
    }

    /** The source sends the command, and from then on forwards. Gives the COUNTs that the target must go on from. */
    List<BearerStatus> leave(Octets command, Function<Ebi, Optional<TunnelEndpoint>> forwarding) {
        if (ue.erabs().isEmpty()) {
            throw new Failure("its last bearer has been released meanwhile");
        }
        ue.radio().send(InterNode.reconfigurationOf(command));
        commanded = true;
        ue.erabs()
                .forEach(erab ->
                        erab.path().forwardTo(forwarding.apply(erab.ebi()).orElse(null)));
        return ue.erabs().stream().map(Erab::status).toList();
    }

    /** The cells that the UE has been in, the present one first. */
    List<Ecgi> history() {
        return arrival == null ? List.of(ue.cell().ecgi()) : List.of(ue.cell().ecgi(), arrival.from());
    }

    boolean proposesForwarding() {
        return ue.enb().policy().forwarding() != RadioPolicy.Forwarding.OFF;
    }

    private void start(Cell target) {

        Optional<X2Link> x2 = ue.enb().neighbours().linkTo(target);
        if (!ue.mme().serves(target.tai()) || (!target.station().equals(ue.enb()) && x2.isEmpty())) {
            leaving = true;
            track(HandoverKind.S1, new S1HandoverOut(ue, target).run());
        } else if (x2.isPresent()) {
            leaving = true;
            track(HandoverKind.X2, new X2HandoverOut(ue, target, x2.get()).run());
        } else if (ue.enb().resources(target).holds(ue.erabs())) {
            track(HandoverKind.INTRA_ENB, withinEnb(target));
        }
    }

    /** Marks the time of a handover, to or from here. */
    void track(HandoverKind kind, Step<?> handover) {
        underWay = kind;
        handover.always(() -> {
            underWay = null;
            leaving = false;
            reconsider();
        });
    }

    /** The bearers stay where they are, and only the keys change. */
    private Step<Void> withinEnb(Cell target) {
        AccessKeys keys = ue.takeKeysFor(target);
        ue.renumber(ue.enb().nextCrnti());
        ue.radio().send(command(target, keys, List.of()));
        commanded = true;
        ue.erabs().forEach(erab -> erab.path().hold());
        return expect(HandoverKind.INTRA_ENB, ue.cell().ecgi(), target, keys)
                .thenDo(ue::resume)
                .onFailure(failure -> ue.askForRelease(Cause.RADIO_CONNECTION_WITH_UE_LOST));
    }
}
