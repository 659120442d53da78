package pecan.protocols.cdr;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/** TimeStamp of TS 32.298: YYMMDDhhmmss in BCD, a sign in ASCII, and the offset from UTC as hhmm. */
final class TimeStamp {
    private static final int CENTURY = 2000;

    private TimeStamp() {}

    static Octets encode(Instant instant) {
        OffsetDateTime time = instant.atOffset(ZoneOffset.UTC);
        return Octets.of(
                bcd(time.getYear() % 100),
                bcd(time.getMonthValue()),
                bcd(time.getDayOfMonth()),
                bcd(time.getHour()),
                bcd(time.getMinute()),
                bcd(time.getSecond()),
                '+',
                0,
                0);
    }

    static Instant decode(Octets octets) {
        OctetReader in = octets.reader();
        LocalDateTime local = LocalDateTime.of(CENTURY + read(in), read(in), read(in), read(in), read(in), read(in));
        int sign = in.u8() == '-' ? -1 : 1;
        return local.toInstant(ZoneOffset.ofHoursMinutes(sign * read(in), sign * read(in)));
    }

    private static int bcd(int value) {
        return (value / 10) << 4 | (value % 10);
    }

    private static int read(OctetReader in) {
        int octet = in.u8();
        return (octet >> 4) * 10 + (octet & 0xf);
    }
}
