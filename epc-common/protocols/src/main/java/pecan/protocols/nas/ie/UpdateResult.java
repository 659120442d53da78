package pecan.protocols.nas.ie;

import java.util.Map;
import pecan.protocols.nas.layout.Coding;

/** EPS update result, TS 24.301 §9.9.3.13. */
public enum UpdateResult {
    TA_UPDATED,
    COMBINED_UPDATED,
    TA_UPDATED_WITH_ISR,
    COMBINED_UPDATED_WITH_ISR;

    public static final Coding<UpdateResult> CODING = Coding.codes(
            Map.of(0, TA_UPDATED, 1, COMBINED_UPDATED, 4, TA_UPDATED_WITH_ISR, 5, COMBINED_UPDATED_WITH_ISR));
}
