package pecan.protocols.nas.ie;

import java.util.Map;
import pecan.protocols.nas.layout.Coding;

/** Why a PDN connection is asked for, TS 24.008 §10.5.6.17. */
public enum RequestType {
    INITIAL,
    HANDOVER,
    RLOS,
    EMERGENCY,
    EMERGENCY_HANDOVER;

    public static final Coding<RequestType> CODING =
            Coding.codes(Map.of(1, INITIAL, 2, HANDOVER, 3, RLOS, 4, EMERGENCY, 6, EMERGENCY_HANDOVER));
}
