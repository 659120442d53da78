package pecan.protocols.nas.ie;

import java.time.Duration;
import pecan.protocols.nas.layout.Coding;

/**
 * GPRS timer, TS 24.008 §10.5.7.3: up to 31 units of 2 seconds, 1 minute or 6 minutes. Zero stands for a deactivated
 * timer. Other durations are rounded down, so that the UE acts before the network gives up on it.
 */
public final class GprsTimer {
    /** The units that are not defined count as minutes. */
    static final TimerUnits UNITS = new TimerUnits(2, 60, 360, 60, 60, 60, 60);

    public static final Coding<Duration> CODING = Coding.number(UNITS::duration, UNITS::periodic);

    private GprsTimer() {}

    /** What the receiver reads when this is sent. */
    public static Duration rounded(Duration duration) {
        return UNITS.duration(UNITS.periodic(duration));
    }
}
