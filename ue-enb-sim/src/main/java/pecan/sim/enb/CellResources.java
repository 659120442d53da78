package pecan.sim.enb;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;
import pecan.protocols.s1ap.Cause;
import pecan.runtime.config.RatePair;
import pecan.sim.radio.Cell;

/** A cell's admission control: how many bearers it takes, and how much rate it guarantees (TS 23.401 §4.7.3). */
public final class CellResources {
    private record Held(UeConnection ue, Erab erab) {
        Arp arp() {
            return erab.qos().arp();
        }
    }

    private final Enb enb;
    private final Cell cell;
    private @Nullable Integer mostBearers;
    private @Nullable BitRates capacity;

    CellResources(Enb enb, Cell cell) {
        this.enb = enb;
        this.cell = cell;
    }

    /** For what is admitted from now on. Null leaves either as it is. */
    public void limit(@Nullable Integer bearers, @Nullable RatePair guaranteed) {
        mostBearers = bearers == null ? mostBearers : bearers;
        capacity = guaranteed == null ? capacity : guaranteed.rates();
    }

    boolean isFull() {
        return room() == 0;
    }

    /** TS 36.413 §8.4.2.3 and TS 36.423 §8.2.1.3: a UE comes in only with a bearer that needs no guaranteed rate. */
    boolean takesHandoverOf(Stream<BearerQos> bearers) {
        return !isFull() && bearers.anyMatch(qos -> !qos.qci().isGuaranteed());
    }

    int availablePercent() {
        return mostBearers == null ? 100 : mostBearers == 0 ? 0 : Math.ceilDiv(100 * room(), mostBearers);
    }

    /** Whether it can take all of these as they are, at nobody's cost. */
    boolean holds(Collection<Erab> erabs) {
        BitRates wanted = erabs.stream().map(erab -> erab.qos().guaranteed()).reduce(BitRates.ZERO, BitRates::plus);
        return room() >= erabs.size() && (capacity == null || fits(wanted, held().toList()));
    }

    /** Whether a new bearer may have this QoS. If so, bearers of a lower priority may have been pre-empted for it. */
    boolean admits(BearerQos qos) {
        return !isFull() && guarantees(qos, null);
    }

    /** The same for the rate alone, in place of what a bearer has. */
    boolean guarantees(BearerQos qos, @Nullable Erab replaced) {
        if (capacity == null || qos.guaranteed().equals(BitRates.ZERO)) {
            return true;
        }
        List<Held> staying = new ArrayList<>(
                held().filter(other -> !other.erab().equals(replaced)).toList());
        Iterator<Held> candidates = staying.stream()
                .filter(other -> qos.arp().mayPreempt()
                        && other.arp().preemptable()
                        && other.arp().priority() > qos.arp().priority()
                        && !other.erab().qos().guaranteed().equals(BitRates.ZERO)
                        && !other.ue().isHandingOver())
                .sorted(Comparator.comparingInt(other -> -other.arp().priority()))
                .toList()
                .iterator();
        List<Held> victims = new ArrayList<>();
        while (!fits(qos.guaranteed(), staying)) {
            if (!candidates.hasNext()) {
                return false;
            }
            victims.add(candidates.next());
            staying.remove(victims.getLast());
        }
        victims.forEach(
                victim -> new BearerControl(victim.ue()).drop(victim.erab().ebi(), Cause.RELEASE_DUE_TO_PRE_EMPTION));
        return true;
    }

    private boolean fits(BitRates more, List<Held> present) {
        BitRates sum =
                present.stream().map(held -> held.erab().qos().guaranteed()).reduce(more, BitRates::plus);
        return sum.isWithin(requireNonNull(capacity));
    }

    private int room() {
        return mostBearers == null ? Integer.MAX_VALUE : (int) Math.max(0, mostBearers - held().count());
    }

    private Stream<Held> held() {
        return enb.connections().stream()
                .filter(ue -> ue.cell().equals(cell))
                .flatMap(ue -> ue.erabs().stream().map(erab -> new Held(ue, erab)));
    }
}
