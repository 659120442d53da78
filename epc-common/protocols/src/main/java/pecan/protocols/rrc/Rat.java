package pecan.protocols.rrc;

import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.extensibleIndex;

import pecan.protocols.per.PerType;

/** A radio access technology that a UE has capabilities for: RAT-Type, TS 36.331 §6.3.6. */
public enum Rat {
    EUTRA,
    UTRA,
    GERAN_CS,
    GERAN_PS,
    CDMA2000_1XRTT,
    NR,
    EUTRA_NR;

    static final int MOST_IN_LIST = 8;
    static final PerType<Rat> TYPE = enumerated(extensibleIndex(8), values());
}
