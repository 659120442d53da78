package pecan.protocols.nas.ie;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import pecan.protocols.nas.layout.Coding;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/** The codings of the time that a network tells its UEs. */
public final class NetworkTime {
    /** TS 24.008 §10.5.3.9: universal time to the second in the years 2000 to 2099, and the zone in quarter hours. */
    public static final Coding<OffsetDateTime> TIME_AND_ZONE = new Coding<>(NetworkTime::read, NetworkTime::write);

    /** TS 24.008 §10.5.3.12: how much of the zone's offset is daylight saving, in whole hours up to two. */
    public static final Coding<Duration> DAYLIGHT_SAVING =
            Coding.number(NetworkTime::adjustment, adjustment -> Math.clamp(adjustment.toHours(), 0, 2));

    private static final int QUARTER_HOUR_SECONDS = 900;
    private static final int WEST = 8;

    private NetworkTime() {}

    private static OffsetDateTime read(OctetReader in) {
        try {
            OffsetDateTime universal = OffsetDateTime.of(
                    2000 + number(in.u8()),
                    number(in.u8()),
                    number(in.u8()),
                    number(in.u8()),
                    number(in.u8()),
                    number(in.u8()),
                    0,
                    ZoneOffset.UTC);
            int zone = in.u8();
            int seconds = number(zone & ~WEST) * QUARTER_HOUR_SECONDS;
            return universal.withOffsetSameInstant(ZoneOffset.ofTotalSeconds((zone & WEST) != 0 ? -seconds : seconds));
        } catch (DateTimeException e) {
            throw new MalformedException("not a time: " + e.getMessage());
        }
    }

    private static Octets write(OffsetDateTime time) {
        OffsetDateTime universal = time.withOffsetSameInstant(ZoneOffset.UTC);
        int quarters = time.getOffset().getTotalSeconds() / QUARTER_HOUR_SECONDS;
        return Octets.of(
                digits(universal.getYear() % 100),
                digits(universal.getMonthValue()),
                digits(universal.getDayOfMonth()),
                digits(universal.getHour()),
                digits(universal.getMinute()),
                digits(universal.getSecond()),
                digits(Math.abs(quarters)) | (quarters < 0 ? WEST : 0));
    }

    /** Two decimal digits, the tens in the low nibble (TS 23.040 §9.2.3.11). */
    private static int digits(int number) {
        return (number % 10) << 4 | number / 10;
    }

    private static int number(int digits) {
        if ((digits & 0xf) > 9 || digits >> 4 > 9) {
            throw new MalformedException("a time holds a digit that is not decimal");
        }
        return (digits & 0xf) * 10 + (digits >> 4);
    }

    private static Duration adjustment(int octet) {
        if ((octet & 3) == 3) {
            throw new MalformedException("daylight saving value 3 is reserved");
        }
        return Duration.ofHours(octet & 3);
    }
}
