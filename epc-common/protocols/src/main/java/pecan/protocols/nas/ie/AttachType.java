package pecan.protocols.nas.ie;

import java.util.Map;
import pecan.protocols.nas.layout.Coding;

/** EPS attach type, TS 24.301 §9.9.3.11. */
public enum AttachType {
    EPS,
    COMBINED,
    RLOS,
    EMERGENCY;

    public static final Coding<AttachType> CODING =
            Coding.codes(Map.of(1, EPS, 2, COMBINED, 3, RLOS, 6, EMERGENCY), EPS);
}
