package pecan.mme.context;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.STmsi;
import pecan.runtime.step.Step;

/** Finds UEs by IMSI and by temporary identity. A UE enters it only once it has proved who it is. */
public final class Registry {
    private final Gummei gummei;
    private final RandomGenerator random;
    private final Map<Imsi, UeContext> byImsi = new LinkedHashMap<>();
    private final Map<Guti, UeContext> byGuti = new HashMap<>();
    private final Map<Imsi, Step<Void>> clearing = new HashMap<>();

    private @Nullable NavigableMap<Imsi, UeContext> inOrder;

    public Registry(Gummei gummei, RandomGenerator random) {
        this.gummei = gummei;
        this.random = random;
    }

    public @Nullable UeContext find(Imsi imsi) {
        return byImsi.get(imsi);
    }

    public @Nullable UeContext find(Guti guti) {
        return byGuti.get(guti);
    }

    public @Nullable UeContext find(STmsi sTmsi) {
        return sTmsi.mmeCode() == gummei.code() ? find(new Guti(gummei, sTmsi.mTmsi())) : null;
    }

    public Collection<UeContext> all() {
        return Collections.unmodifiableCollection(byImsi.values());
    }

    /** In IMSI order. The first call makes this index, so an MME that nobody lists never pays for it. */
    public NavigableMap<Imsi, UeContext> inOrder() {
        if (inOrder == null) {
            inOrder = new TreeMap<>(byImsi);
        }
        return Collections.unmodifiableNavigableMap(inOrder);
    }

    public int gutiCount() {
        return byGuti.size();
    }

    void add(UeContext ue) {
        byImsi.put(ue.imsi(), ue);
        if (inOrder != null) {
            inOrder.put(ue.imsi(), ue);
        }
        ue.gutis().forEach(guti -> byGuti.put(guti, ue));
    }

    /** Notes that a context which has gone still has requests under way at the S-GW. */
    void awaitClearing(Imsi imsi, Step<Void> deletion) {
        Step<Void> all = cleared(imsi).then(() -> deletion);
        clearing.put(imsi, all);
        all.always(() -> clearing.remove(imsi, all));
    }

    /** Ends when no earlier context of this IMSI has anything left to say to the S-GW. */
    Step<Void> cleared(Imsi imsi) {
        return clearing.getOrDefault(imsi, Step.done()).shielded();
    }

    void remove(UeContext ue) {
        if (byImsi.remove(ue.imsi(), ue) && inOrder != null) {
            inOrder.remove(ue.imsi());
        }
        ue.gutis().forEach(guti -> byGuti.remove(guti, ue));
    }

    /** Random, so that it tells an eavesdropper nothing. Bits 30 and 31 are set for the mapping of TS 23.003 §2.8.2. */
    Guti allocateGuti(UeContext ue) {
        while (true) {
            Guti guti = new Guti(gummei, random.nextInt() | 0xc000_0000);
            if (guti.mTmsi() != -1 && byGuti.putIfAbsent(guti, ue) == null) {
                return guti;
            }
        }
    }

    void release(Guti guti) {
        byGuti.remove(guti);
    }
}
