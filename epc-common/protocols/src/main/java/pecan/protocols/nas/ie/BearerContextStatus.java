package pecan.protocols.nas.ie;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.layout.Coding;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/** EPS bearer context status, TS 24.301 §9.9.2.1: the bearers that the sender has, in rising order. */
public record BearerContextStatus(Set<Ebi> active) {
    public static final Coding<BearerContextStatus> CODING =
            new Coding<>(BearerContextStatus::read, BearerContextStatus::write);

    public BearerContextStatus {
        active = Collections.unmodifiableSet(new TreeSet<>(active));
        if (active.contains(Ebi.NONE)) {
            throw new IllegalArgumentException("expected bearer identities from 1 to 15");
        }
    }

    /** The first octet has identities 0 to 7, from its lowest bit up. The bit for 0 is spare. */
    private static BearerContextStatus read(OctetReader in) {
        int bits = in.u8() | in.u8() << 8;
        Set<Ebi> active = new HashSet<>();
        for (int ebi = 1; ebi <= Ebi.LAST.value(); ebi++) {
            if ((bits & 1 << ebi) != 0) {
                active.add(new Ebi(ebi));
            }
        }
        return new BearerContextStatus(active);
    }

    private Octets write() {
        int bits = 0;
        for (Ebi ebi : active) {
            bits |= 1 << ebi.value();
        }
        return Octets.of(bits & 0xff, bits >> 8);
    }
}
