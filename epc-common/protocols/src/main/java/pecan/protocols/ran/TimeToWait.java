package pecan.protocols.ran;

import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.extensibleIndex;

import java.time.Duration;
import pecan.protocols.per.PerType;

/** The least time before a refused set-up may be tried again, TS 36.413 §9.2.1.61. */
public enum TimeToWait {
    V1S(1),
    V2S(2),
    V5S(5),
    V10S(10),
    V20S(20),
    V60S(60);

    public static final PerType<TimeToWait> TYPE = enumerated(extensibleIndex(6), values());

    private final int seconds;

    TimeToWait(int seconds) {
        this.seconds = seconds;
    }

    public Duration duration() {
        return Duration.ofSeconds(seconds);
    }
}
