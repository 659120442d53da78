package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.inline;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.repeated;
import static pecan.protocols.diameter.Field.required;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Layout;
import pecan.protocols.security.AuthVector;
import pecan.protocols.security.Key;

/** E-UTRAN-Vector, TS 29.272 §7.3.18. Vectors are to be used in the order of their item numbers. */
record EutranVector(int itemNumber, AuthVector vector) {
    private static final AvpType<EutranVector> AVP = tgpp("E-UTRAN-Vector", 1414)
            .grouped(Layout.of(
                    EutranVector.class,
                    optional(tgpp("Item-Number", 1419).number()).orElse(0),
                    inline(Layout.of(
                            AuthVector.class,
                            required(tgpp("RAND", 1447).octets(16, 16)),
                            required(tgpp("XRES", 1448).octets(4, 16).map(Key::new, Key::octets)),
                            required(tgpp("AUTN", 1449).octets(16, 16)),
                            required(tgpp("KASME", 1450).octets(32, 32).map(Key::new, Key::octets))))));

    static final AvpType<List<AuthVector>> AUTHENTICATION_INFO =
            tgpp("Authentication-Info", 1413).grouped(repeated(AVP)).map(EutranVector::inOrder, EutranVector::numbered);

    private static List<AuthVector> inOrder(List<EutranVector> items) {
        List<EutranVector> sorted = new ArrayList<>(items);
        sorted.sort(Comparator.comparingInt(EutranVector::itemNumber));
        List<AuthVector> vectors = new ArrayList<>();
        for (EutranVector item : sorted) {
            vectors.add(item.vector());
        }
        return List.copyOf(vectors);
    }

    private static List<EutranVector> numbered(List<AuthVector> vectors) {
        List<EutranVector> items = new ArrayList<>();
        for (AuthVector vector : vectors) {
            items.add(new EutranVector(items.size() + 1, vector));
        }
        return items;
    }
}
