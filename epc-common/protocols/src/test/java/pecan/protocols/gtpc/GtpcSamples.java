package pecan.protocols.gtpc;

import java.util.List;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.octets.Octets;

/** Random messages that are valid. */
final class GtpcSamples {
    /** Asks for a DNS server. */
    private static final Octets PCO = Octets.parse("80000d00");

    private GtpcSamples() {}

    static RandomRecords records(long seed) {
        RandomRecords records = new RandomRecords(seed);
        return records.with(Octets.class, () -> PCO)
                .with(
                        Cause.class,
                        () -> records.oneOf(List.of(
                                Cause.REQUEST_ACCEPTED,
                                Cause.CONTEXT_NOT_FOUND,
                                Cause.MISSING_OR_UNKNOWN_APN.relayed(),
                                Cause.MANDATORY_IE_MISSING.at(
                                        new Cause.OffendingIe(87, records.below(4), records.below(2) == 0)))))
                .with(
                        Paa.class,
                        () -> records.oneOf(List.of(
                                Paa.of(records.next(Ipv4Address.class)),
                                Paa.dynamic(records.next(PdnType.class)),
                                new Paa(
                                        PdnType.IPV4V6,
                                        records.next(Ipv4Address.class),
                                        Octets.of(64).concat(records.octets(16))))));
    }
}
