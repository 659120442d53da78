package pecan.protocols.nas.ie;

import java.util.Map;
import pecan.protocols.nas.layout.Coding;

/** What a UE detaches from, TS 24.301 §9.9.3.7. */
public enum DetachType {
    EPS,
    IMSI,
    COMBINED;

    public static final Coding<DetachType> CODING = Coding.codes(Map.of(1, EPS, 2, IMSI, 3, COMBINED), COMBINED);
}
