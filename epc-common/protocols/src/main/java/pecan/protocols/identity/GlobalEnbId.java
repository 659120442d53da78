package pecan.protocols.identity;

/** TS 36.413 §9.2.1.37. The id has 20 bits for a macro eNB, 28 for a home eNB, and 18 or 21 for the later kinds. */
public record GlobalEnbId(Plmn plmn, int id, int bits) {
    public static GlobalEnbId macro(Plmn plmn, int id) {
        return new GlobalEnbId(plmn, id, 20);
    }

    @Override
    public String toString() {
        return plmn + " eNB " + id;
    }
}
