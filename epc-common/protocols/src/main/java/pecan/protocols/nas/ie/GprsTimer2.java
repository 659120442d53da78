package pecan.protocols.nas.ie;

import static pecan.protocols.nas.ie.GprsTimer.UNITS;

import java.time.Duration;
import pecan.protocols.nas.layout.Coding;
import pecan.protocols.octets.MalformedException;

/**
 * GPRS timer 2, TS 24.008 §10.5.7.4, for the active time T3324 and the back-off T3346. It has the units of {@link GprsTimer} and is rounded
 * down too, but zero is a value: the UE sleeps as soon as it is idle.
 */
public final class GprsTimer2 {
    public static final Coding<Duration> CODING = Coding.number(GprsTimer2::duration, UNITS::atMost);

    private GprsTimer2() {}

    /** What the receiver reads when this is sent. */
    public static Duration rounded(Duration duration) {
        return UNITS.duration(UNITS.atMost(duration));
    }

    /** A deactivated T3324 means what an absent one does, and an optional IE that is refused counts as absent. */
    private static Duration duration(int octet) {
        if (TimerUnits.isDeactivated(octet)) {
            throw new MalformedException("the timer is deactivated");
        }
        return UNITS.duration(octet);
    }
}
