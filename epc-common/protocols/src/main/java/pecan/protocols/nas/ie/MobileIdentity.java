package pecan.protocols.nas.ie;

import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.octets.Unsigned;

/** What a UE is named by. Attach and detach take an IMSI, an IMEI or a GUTI; Identity Response any but a GUTI. */
public sealed interface MobileIdentity {
    MobileIdentity NONE = new None();

    static MobileIdentity of(Imsi imsi) {
        return new ByImsi(imsi);
    }

    static MobileIdentity of(Guti guti) {
        return new ByGuti(guti);
    }

    static MobileIdentity of(Imeisv imeisv) {
        return new ByImeisv(imeisv);
    }

    record ByImsi(Imsi imsi) implements MobileIdentity {}

    record ByGuti(Guti guti) implements MobileIdentity {}

    record ByImeisv(Imeisv imeisv) implements MobileIdentity {}

    /** Fourteen digits and a spare one, which is sent in place of the check digit (TS 23.003 §6.2.1). */
    record ByImei(String digits) implements MobileIdentity {
        public ByImei {
            if (digits.length() != 15 || !digits.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
                throw new IllegalArgumentException("expected an IMEI of 15 digits");
            }
        }
    }

    record ByTmsi(@Unsigned int tmsi) implements MobileIdentity {}

    /** The UE does not have the identity that was asked for (TS 24.301 §5.4.4.5). */
    record None() implements MobileIdentity {}
}
