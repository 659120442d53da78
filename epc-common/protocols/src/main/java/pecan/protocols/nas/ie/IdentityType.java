package pecan.protocols.nas.ie;

import java.util.Map;
import pecan.protocols.nas.layout.Coding;

/** Identity type 2, TS 24.008 §10.5.5.9. */
public enum IdentityType {
    IMSI,
    IMEI,
    IMEISV,
    TMSI;

    public static final Coding<IdentityType> CODING = Coding.codes(Map.of(1, IMSI, 2, IMEI, 3, IMEISV, 4, TMSI), IMSI);
}
