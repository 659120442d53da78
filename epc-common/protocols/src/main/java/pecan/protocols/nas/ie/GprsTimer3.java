package pecan.protocols.nas.ie;

import java.time.Duration;
import pecan.protocols.nas.layout.Coding;

/**
 * GPRS timer 3, TS 24.008 §10.5.7.4a, for the extended T3412: up to 31 units of between 2 seconds and 320 hours. As in
 * {@link GprsTimer}, zero stands for a deactivated timer and other durations are rounded down.
 */
public final class GprsTimer3 {
    private static final long HOUR = 3600;
    private static final TimerUnits UNITS = new TimerUnits(600, HOUR, 10 * HOUR, 2, 30, 60, 320 * HOUR);

    public static final Coding<Duration> CODING = Coding.number(UNITS::duration, UNITS::periodic);

    private GprsTimer3() {}
}
