package pecan.protocols.nas.ie;

import java.util.Map;
import pecan.protocols.nas.layout.Coding;

/** EPS update type, TS 24.301 §9.9.3.14, which has the unused values 4 and 5 taken for TA updating. */
public enum UpdateType {
    TA,
    COMBINED,
    COMBINED_WITH_IMSI_ATTACH,
    PERIODIC;

    public static final Coding<UpdateType> CODING =
            Coding.codes(Map.of(0, TA, 1, COMBINED, 2, COMBINED_WITH_IMSI_ATTACH, 3, PERIODIC, 4, TA, 5, TA));
}
