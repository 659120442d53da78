package pecan.protocols.ran;

import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.extensibleIndex;

import pecan.protocols.per.PerType;

/** The least time before a refused set-up may be tried again, TS 36.413 §9.2.1.61. */
public enum TimeToWait {
    V1S,
    V2S,
    V5S,
    V10S,
    V20S,
    V60S;

    public static final PerType<TimeToWait> TYPE = enumerated(extensibleIndex(6), values());
}
