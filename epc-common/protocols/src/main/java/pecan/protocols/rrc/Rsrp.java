package pecan.protocols.rrc;

import static pecan.protocols.per.Per.integer;

import pecan.protocols.per.PerType;

/** RSRP-Range, which stands for decibel-milliwatts in two ways that are one apart. */
final class Rsrp {
    /** TS 36.133 §9.1.4: the lower edge of a step of 1 dB. The first and last steps have all that lies beyond them. */
    static final PerType<Integer> RESULT = integer(-141, -44);

    /** ThresholdEUTRA in TS 36.331 §6.3.5. */
    static final PerType<Integer> THRESHOLD = integer(-140, -43);

    private Rsrp() {}

    static int clampResult(int dbm) {
        return Math.clamp(dbm, -141, -44);
    }
}
