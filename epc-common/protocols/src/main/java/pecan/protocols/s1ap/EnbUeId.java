package pecan.protocols.s1ap;

import static pecan.protocols.per.Per.integer;

import pecan.protocols.per.PerType;

/** The eNB's name for a UE's S1 connection, of 24 bits. TS 36.413 §9.2.3.4. */
public record EnbUeId(int value) {
    public static final int MOST = 0xff_ffff;

    static final PerType<EnbUeId> TYPE = integer(0, MOST).as(EnbUeId::new, EnbUeId::value);

    public EnbUeId {
        if (value < 0 || value > MOST) {
            throw new IllegalArgumentException("expected an eNB UE S1AP ID from 0 to " + MOST);
        }
    }

    @Override
    public String toString() {
        return Integer.toString(value);
    }
}
