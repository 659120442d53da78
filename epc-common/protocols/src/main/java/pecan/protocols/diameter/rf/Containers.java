package pecan.protocols.diameter.rf;

import static pecan.protocols.diameter.AvpCode.ietf;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.credit.CreditAvps.RATING_GROUP;

import java.util.Map;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.AvpType;
import pecan.protocols.diameter.Field;
import pecan.protocols.diameter.Layout;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Qci;

/** A record's containers as AVPs, TS 32.299 §7.2.189 and §7.2.233. */
final class Containers {
    /** Far from where sums overflow. */
    private static final long MOST_BYTES = 1_000_000_000_000_000L;

    private static final Layout<Cdr.Container> LAYOUT = Layout.of(
            Cdr.Container.class,
            optional(RATING_GROUP),
            volume(ietf("Accounting-Input-Octets", 363)),
            volume(ietf("Accounting-Output-Octets", 364)),
            optional(tgpp("QoS-Information", 1016)
                    .grouped(
                            optional(tgpp("QoS-Class-Identifier", 1028).number().map(Qci::new, Qci::value)))),
            required(RfAvps.time(tgpp("Change-Time", 2038))),
            RfAvps.changeCondition(Map.of(2, Cdr.Change.QOS, 7, Cdr.Change.LOCATION))
                    .orElse(Cdr.Change.RECORD_CLOSURE));

    static final AvpType<Cdr.Container> SERVICE_DATA =
            tgpp("Service-Data-Container", 2040).grouped(LAYOUT);
    static final AvpType<Cdr.Container> TRAFFIC_VOLUMES =
            tgpp("Traffic-Data-Volumes", 2046).grouped(LAYOUT);

    private Containers() {}

    private static Field<Long> volume(AvpCode code) {
        return optional(code.octets(Long.BYTES, Long.BYTES)
                        .map(
                                Containers::bytes,
                                bytes -> new OctetWriter()
                                        .unsigned(Long.BYTES, bytes)
                                        .toOctets()))
                .orElse(0L);
    }

    private static long bytes(Octets data) {
        long bytes = data.reader().unsigned(Long.BYTES);
        if (Long.compareUnsigned(bytes, MOST_BYTES) > 0) {
            throw new IllegalArgumentException("more than a petabyte");
        }
        return bytes;
    }
}
