package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.NOTIFY;
import static pecan.protocols.ran.Criticality.REJECT;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.STmsi;
import pecan.protocols.identity.Tai;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;
import pecan.protocols.ran.Criticality;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.EstablishmentCause;
import pecan.protocols.ran.IeError;
import pecan.protocols.ran.Kind;
import pecan.protocols.ran.SecurityCapabilities;
import pecan.protocols.ran.TimeToWait;
import pecan.protocols.rrc.RadioCapability;
import pecan.protocols.rrc.UeCapabilityInformation;
import pecan.protocols.security.Key;

/** Seeded messages whose values cover their ranges. */
final class Samples {
    /** An Identity Request: tshark reads the NAS inside, too. */
    static final Octets NAS = Octets.parse("075501");

    private final RandomGenerator random;

    Samples(long seed) {
        random = new SplittableRandom(seed);
    }

    List<S1apMessage> oneOfEach() {
        MmeUeId mme = new MmeUeId(number(32));
        EnbUeId enb = new EnbUeId(number(24));
        Octets capability = RadioCapability.wrap(new UeCapabilityInformation(0, RadioCapability.MINIMAL));
        int enbBits = pick(20, 28, 18, 21);
        List<Tai> tais = List.of(new Tai(plmn(), 1), new Tai(plmn(), 1), new Tai(plmn(), 2 + number(15)));
        return List.of(
                new S1SetupRequest(
                        new GlobalEnbId(plmn(), number(enbBits), enbBits),
                        maybe("west 1"),
                        tais,
                        pick(PagingDrx.values())),
                new S1SetupResponse(maybe("mme.example"), gummei(), number(8)),
                new S1SetupFailure(cause(), maybe(pick(TimeToWait.values())), maybe(diagnostics())),
                new InitialUeMessage(
                        enb,
                        NAS,
                        tai(),
                        cell(),
                        pick(EstablishmentCause.values()),
                        maybe(new STmsi(number(8), number(32))),
                        maybe(gummei())),
                new DownlinkNasTransport(mme, enb, NAS),
                new UplinkNasTransport(mme, enb, NAS, cell(), tai()),
                new NasNonDeliveryIndication(mme, enb, NAS, cause()),
                new InitialContextSetupRequest(
                        mme,
                        enb,
                        rates(),
                        some(1, () -> new ErabToSetUp(ebi(), qos(), tunnel(), maybe(NAS))),
                        new SecurityCapabilities(random.nextInt(8) << 13, random.nextInt(8) << 13),
                        new Key(Octets.random(random, 32)),
                        maybe(capability)),
                new InitialContextSetupResponse(
                        mme,
                        enb,
                        some(1, () -> new ErabSetUp(ebi(), tunnel())),
                        some(0, () -> new ErabCause(ebi(), cause()))),
                new InitialContextSetupFailure(mme, enb, cause(), maybe(diagnostics())),
                new UeCapabilityInfoIndication(mme, enb, capability),
                new UeContextReleaseRequest(mme, enb, cause()),
                new UeContextReleaseCommand(mme, maybe(enb), cause()),
                new UeContextReleaseComplete(mme, enb),
                new ErrorIndication(maybe(mme), maybe(enb), maybe(cause()), maybe(diagnostics())),
                new Reset(cause(), some(0, () -> new UeIds(maybe(mme), maybe(enb)))),
                new ResetAcknowledge(some(0, () -> new UeIds(maybe(mme), maybe(enb)))));
    }

    private Plmn plmn() {
        return Plmn.parse(pick("001/01", "311/280", "262/03", "310/410"));
    }

    private Tai tai() {
        return new Tai(plmn(), number(16));
    }

    private Ecgi cell() {
        return new Ecgi(plmn(), number(28));
    }

    private Gummei gummei() {
        return new Gummei(plmn(), number(16), number(8));
    }

    private Cause cause() {
        return pick(Cause.values());
    }

    private Ebi ebi() {
        return new Ebi(random.nextInt(16));
    }

    private TunnelEndpoint tunnel() {
        return new TunnelEndpoint(new Ipv4Address(random.nextInt()), new Teid(number(32)));
    }

    private BearerQos qos() {
        Arp arp = new Arp(random.nextInt(16), random.nextBoolean(), random.nextBoolean());
        return random.nextBoolean() ? new BearerQos(new Qci(9), arp) : new BearerQos(new Qci(1), arp, rates(), rates());
    }

    private BitRates rates() {
        return new BitRates(rate(), rate());
    }

    private BitRate rate() {
        return new BitRate(pick(0L, random.nextLong(1L << 32), 10_000_000_000L, 10_000_000_001L, 4_000_000_000_000L));
    }

    private CriticalityDiagnostics diagnostics() {
        return new CriticalityDiagnostics(
                maybe(number(6)),
                maybe(pick(Kind.values())),
                maybe(pick(Criticality.values())),
                some(0, () -> new IeError(pick(REJECT, NOTIFY), number(16), pick(IeError.Type.values()))));
    }

    /** Short numbers are as likely as long ones, because PER writes them differently. */
    private int number(int bits) {
        return random.nextInt() >>> (32 - random.nextInt(1, bits + 1));
    }

    private <T> @Nullable T maybe(T value) {
        return random.nextBoolean() ? value : null;
    }

    private <T> List<T> some(int least, Supplier<T> item) {
        return Stream.generate(item).limit(random.nextInt(least, 4)).toList();
    }

    @SafeVarargs
    private <T> T pick(T... values) {
        return values[random.nextInt(values.length)];
    }
}
