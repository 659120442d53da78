package pecan.protocols.x2ap;

import static pecan.protocols.per.Per.integer;

import pecan.protocols.per.PerType;

/** An eNB's name for a UE during a handover, of 12 bits. The source's is old, the target's new. TS 36.423 §9.2.24. */
public record X2UeId(int value) {
    public static final int MOST = 4095;

    static final PerType<X2UeId> TYPE = integer(0, MOST).as(X2UeId::new, X2UeId::value);

    public X2UeId {
        if (value < 0 || value > MOST) {
            throw new IllegalArgumentException("expected an eNB UE X2AP ID from 0 to " + MOST);
        }
    }

    @Override
    public String toString() {
        return Integer.toString(value);
    }
}
