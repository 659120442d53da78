package pecan.mme.context;

import static pecan.mme.context.Collisions.Outcome.DROPPED;
import static pecan.mme.context.Collisions.Outcome.TAKES_OVER;
import static pecan.mme.context.Collisions.Outcome.WAITS;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import pecan.mme.context.UeProcedure.Kind;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.document.Names;

/** What happens when a procedure is asked for while another runs for the same UE. It is decided here alone. */
public final class Collisions {
    /** What becomes of the one that arrives. */
    enum Outcome {
        /** The running one is aborted. */
        TAKES_OVER,
        /** It starts when the running one has ended. */
        WAITS,
        /** It gives up without having run. */
        DROPPED,
        /** It runs at once, and the other goes on. */
        ALONGSIDE
    }

    private final Map<Kind, Map<Kind, Long>> counts = new EnumMap<>(Kind.class);

    Outcome meet(UeProcedure running, UeProcedure arriving) {
        // Paging may outlast a gateway's patience, and what needs no UE cannot disturb it.
        return running.kind() == Kind.PAGING && arriving.isLocal()
                ? Outcome.ALONGSIDE
                : meet(running.kind(), arriving.kind());
    }

    Outcome meet(Kind running, Kind arriving) {
        counts.computeIfAbsent(running, _ -> new EnumMap<>(Kind.class)).merge(arriving, 1L, Long::sum);
        return outcome(running, arriving);
    }

    public List<MmeApi.Collision> state() {
        List<MmeApi.Collision> seen = new ArrayList<>();
        counts.forEach((running, row) -> row.forEach((arriving, count) -> seen.add(new MmeApi.Collision(
                Names.of(running), Names.of(arriving), Names.of(outcome(running, arriving)), count))));
        return seen;
    }

    private static Outcome outcome(Kind running, Kind arriving) {
        boolean detaching = running == Kind.UE_DETACH || running == Kind.NETWORK_DETACH;
        return switch (arriving) {
            // The UE has started afresh (TS 24.301 §5.5.1.2.7, §5.5.2.3.5).
            case ATTACH -> TAKES_OVER;
            // An eNB whose path switch fails releases the UE, which would then miss its Detach Accept.
            case UE_DETACH -> running == Kind.X2_HANDOVER ? WAITS : TAKES_OVER;
            // It has come from idle mode, so whatever ran has lost it. If that was a detach, it gets a reject.
            case SERVICE_REQUEST, TRACKING_AREA_UPDATE -> TAKES_OVER;
            case PAGING -> detaching || running == Kind.PAGING ? DROPPED : WAITS;
            case TRANSACTION, S1_HANDOVER -> detaching ? DROPPED : WAITS;
            // The UE has already moved, and its downlink is being forwarded: this must not wait for the UE or its old
            // eNB.
            case X2_HANDOVER ->
                detaching ? DROPPED : running == Kind.TRANSACTION || running == Kind.S1_HANDOVER ? TAKES_OVER : WAITS;
            case NETWORK_DETACH ->
                detaching
                        ? DROPPED
                        : running == Kind.ATTACH || running == Kind.PAGING || running == Kind.TRANSACTION
                                ? TAKES_OVER
                                : WAITS;
        };
    }
}
