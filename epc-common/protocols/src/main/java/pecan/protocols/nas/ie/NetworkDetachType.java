package pecan.protocols.nas.ie;

import java.util.Map;
import pecan.protocols.nas.layout.Coding;

/** How the network detaches a UE, TS 24.301 §9.9.3.7. */
public enum NetworkDetachType {
    REATTACH_REQUIRED,
    REATTACH_NOT_REQUIRED,
    IMSI_DETACH;

    public static final Coding<NetworkDetachType> CODING =
            Coding.codes(Map.of(1, REATTACH_REQUIRED, 2, REATTACH_NOT_REQUIRED, 3, IMSI_DETACH), REATTACH_NOT_REQUIRED);
}
