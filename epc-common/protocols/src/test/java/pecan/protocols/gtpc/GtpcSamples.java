package pecan.protocols.gtpc;

import static java.time.Duration.ofSeconds;

import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Tai;
import pecan.protocols.identity.Teid;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.nas.ie.UeNetworkCapability;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.TftSamples;
import pecan.protocols.security.Key;
import pecan.protocols.security.NextHop;

/** Random messages that are valid. */
final class GtpcSamples {
    /** Asks for a DNS server. */
    private static final Octets PCO = Octets.parse("80000d00");

    // Wireshark reads what the containers hold, so each has the least that is valid NAS or S1AP.
    private static final Octets ATTACH_REQUEST = Octets.parse("07417108091010000000001002e0e000040201d011");
    private static final Octets TAU_REQUEST = Octets.parse("0748000bf600f110000101c0000001");
    private static final Octets SOURCE_TO_TARGET =
            Octets.parse("00020000" + "0000f11000000200" + "0000f11000000100000022");
    private static final Octets TARGET_TO_SOURCE = Octets.parse("0005" + "0019000000");
    private static final Octets STATUS_TRANSFER = Octets.parse("00000059400b" + "05" + "0000010000" + "0000020000");
    private static final Octets SON_TRANSFER =
            Octets.parse("0000f1100000002000f1100001" + "0000f1100000001000f1100001" + "00");

    private GtpcSamples() {}

    static RandomRecords records(long seed) {
        RandomRecords records = new RandomRecords(seed);
        withMobility(records);
        withBearers(records, new SplittableRandom(seed));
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
                                Paa.of(new UeAddress(records.next(Ipv4Address.class), null)),
                                dynamic(records.next(PdnType.class)),
                                Paa.of(records.next(UeAddress.class)),
                                new Paa(
                                        PdnType.IPV4V6,
                                        records.next(Ipv4Address.class),
                                        Octets.of(64).concat(records.octets(16))))));
    }

    private static void withBearers(RandomRecords records, RandomGenerator random) {
        Supplier<Octets> tft = () -> TftSamples.next(random).encode();
        for (Class<?> bearer : List.of(
                BearerToCreate.class, DedicatedBearerToCreate.class, BearerToUpdate.class, BearerContext.class)) {
            records.with(bearer, "tft", tft);
        }
        records.with(BearerResourceCommand.class, "tad", tft).with(UeAddress.class, () -> {
            Ipv4Address ipv4 = records.next(Ipv4Address.class);
            Ipv6Address ipv6 = new Ipv6Address(random.nextLong(), random.nextLong());
            return records.oneOf(List.of(UeAddress.of(ipv4), new UeAddress(null, ipv6), new UeAddress(ipv4, ipv6)));
        });
    }

    private static void withMobility(RandomRecords records) {
        records.with(IdentificationRequest.class, "attachRequest", () -> ATTACH_REQUEST)
                .with(ContextRequest.class, "tauRequest", () -> TAU_REQUEST)
                .with(ForwardRelocationRequest.class, "container", () -> SOURCE_TO_TARGET)
                .with(ForwardRelocationResponse.class, "container", () -> TARGET_TO_SOURCE)
                .with(ForwardAccessContextNotification.class, "container", () -> STATUS_TRANSFER)
                .with(ConfigurationTransferTunnel.class, "container", () -> SON_TRANSFER)
                .with(MmContext.class, "nextUplinkCount", () -> records.below(1 << 24))
                .with(MmContext.class, "nextDownlinkCount", () -> records.below(1 << 24))
                .with(MmContext.class, "msNetworkCapability", () -> Octets.parse("e5e034"))
                .with(Ksi.class, () -> new Ksi(records.below(8)))
                .with(Key.class, () -> new Key(records.octets(32)))
                .with(NextHop.class, () -> new NextHop(records.below(8), records.next(Key.class)))
                .with(UeNetworkCapability.class, () -> new UeNetworkCapability(records.octets(2 + records.below(4))))
                .with(
                        Guti.class,
                        () -> new Guti(
                                records.next(Gummei.class),
                                records.next(Teid.class).value()))
                .with(RanCause.class, () -> new RanCause(records.below(5), records.below(2)))
                .with(
                        Duration.class,
                        () -> ofSeconds(records.oneOf(List.of(2, 60, 600, 3600, 36_000)))
                                .multipliedBy(records.below(32)))
                .with(TargetEnb.class, () -> {
                    Tai tai = records.next(Tai.class);
                    int bits = records.oneOf(List.of(18, 20, 21, 28));
                    return new TargetEnb(new GlobalEnbId(tai.plmn(), records.below(1 << bits), bits), tai);
                });
    }

    /** A request's PAA, which leaves the addresses to the P-GW. */
    static Paa dynamic(PdnType type) {
        return new Paa(type, Ipv4Address.ANY, Octets.zeros(type.hasIpv6() ? 17 : 0));
    }

    /** A response with its cause and nothing else. */
    static GtpcMessage rejection(Class<?> kind, Cause cause) {
        Map<Class<?>, Object> values =
                Map.of(Cause.class, cause, List.class, List.of(), Indication.class, Indication.NONE);
        Class<?>[] types = Stream.of(kind.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        try {
            return (GtpcMessage) kind.getConstructor(types)
                    .newInstance(Stream.of(types).map(values::get).toArray());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(kind + " cannot be built", e);
        }
    }
}
