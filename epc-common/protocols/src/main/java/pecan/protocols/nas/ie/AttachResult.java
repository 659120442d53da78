package pecan.protocols.nas.ie;

import java.util.Map;
import pecan.protocols.nas.layout.Coding;

/** EPS attach result, TS 24.301 §9.9.3.10. */
public enum AttachResult {
    EPS_ONLY,
    COMBINED;

    public static final Coding<AttachResult> CODING = Coding.codes(Map.of(1, EPS_ONLY, 2, COMBINED));
}
