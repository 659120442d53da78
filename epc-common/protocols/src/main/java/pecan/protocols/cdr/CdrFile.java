package pecan.protocols.cdr;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/**
 * A file of records for the billing domain, TS 32.297 §6.
 *
 * @param number counts the node's files from 1
 */
public record CdrFile(
        String node,
        Ipv4Address address,
        long number,
        Instant opened,
        Instant lastAppended,
        Instant closed,
        Closure closure,
        List<Octets> records) {

    /** In octets: a record's header has two for its length. */
    public static final int LONGEST_RECORD = 0xffff;

    private static final int HEADER_LENGTH = 54;
    /** Release identifier 7 says that an extension octet counts the releases from 10. */
    private static final int RELEASE_AND_VERSION = 7 << 5;

    private static final int RELEASE_EXTENSION = Cdr.RELEASE - 10;
    private static final int BER_BY_TS_32_251 = 1 << 5 | 7;
    private static final DateTimeFormatter NAME_TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'_-_'HHmmZ", Locale.ROOT).withZone(ZoneOffset.UTC);

    /** File closure trigger reason. */
    public enum Closure {
        NORMAL(0),
        TIME_LIMIT(2),
        RECORD_LIMIT(3);

        private final int code;

        Closure(int code) {
            this.code = code;
        }
    }

    public String name() {
        return node + "_-_" + number + "." + NAME_TIME.format(closed);
    }

    public Octets encode() {
        OctetWriter out = new OctetWriter()
                .i32(0)
                .i32(HEADER_LENGTH)
                .u8(RELEASE_AND_VERSION)
                .u8(RELEASE_AND_VERSION)
                .i32(timestamp(opened))
                .i32(timestamp(lastAppended))
                .i32(records.size())
                .i32((int) (number - 1))
                .u8(closure.code)
                // Four octets of no meaning, and the address mapped to IPv6.
                .i32(-1)
                .zeros(10)
                .u16(0xffff)
                .octets(address.encode())
                // No lost records, no routing filter and no private extension.
                .zeros(5)
                .u8(RELEASE_EXTENSION)
                .u8(RELEASE_EXTENSION);
        for (Octets record : records) {
            out.u16(record.length())
                    .u8(RELEASE_AND_VERSION)
                    .u8(BER_BY_TS_32_251)
                    .u8(RELEASE_EXTENSION)
                    .octets(record);
        }
        return out.set(0, 4, out.length()).toOctets();
    }

    /** Month, day, hour and minute, then the offset +00:00. */
    private static int timestamp(Instant instant) {
        OffsetDateTime time = instant.atOffset(ZoneOffset.UTC);
        return time.getMonthValue() << 28
                | time.getDayOfMonth() << 23
                | time.getHour() << 18
                | time.getMinute() << 12
                | 1 << 11;
    }
}
