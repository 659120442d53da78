package pecan.protocols.rrc;

import static pecan.protocols.per.Components.optional;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Plmn;
import pecan.protocols.per.PerType;
import pecan.protocols.per.Size;
import pecan.protocols.per.UnknownValueException;

/** PLMN-Identity, TS 36.331 §6.3.4. Within a list, one without an MCC has that of the one before it. */
record PlmnIdentity(@Nullable String mcc, String mnc) {
    static final PerType<PlmnIdentity> TYPE =
            sequence(PlmnIdentity.class, optional(digits(size(3))), digits(size(2, 3)));

    static PlmnIdentity of(Plmn plmn) {
        return new PlmnIdentity(plmn.mcc(), plmn.mnc());
    }

    Plmn plmn() {
        if (mcc == null) {
            throw new UnknownValueException("a PLMN identity lacks its MCC");
        }
        return new Plmn(mcc, mnc);
    }

    private static PerType<String> digits(Size size) {
        return sequenceOf(size, integer(0, 9)).as(PlmnIdentity::join, PlmnIdentity::split);
    }

    private static String join(List<Integer> digits) {
        StringBuilder text = new StringBuilder();
        digits.forEach(text::append);
        return text.toString();
    }

    private static List<Integer> split(String text) {
        List<Integer> digits = new ArrayList<>(text.length());
        for (int i = 0; i < text.length(); i++) {
            digits.add(text.charAt(i) - '0');
        }
        return digits;
    }
}
