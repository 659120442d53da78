package pecan.protocols.nas;

import static java.time.Duration.ofSeconds;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.nas.emm.AttachAccept;
import pecan.protocols.nas.emm.AttachComplete;
import pecan.protocols.nas.emm.AttachReject;
import pecan.protocols.nas.emm.AttachRequest;
import pecan.protocols.nas.emm.AuthenticationFailure;
import pecan.protocols.nas.emm.AuthenticationReject;
import pecan.protocols.nas.emm.AuthenticationRequest;
import pecan.protocols.nas.emm.AuthenticationResponse;
import pecan.protocols.nas.emm.DetachAccept;
import pecan.protocols.nas.emm.DetachRequest;
import pecan.protocols.nas.emm.EmmInformation;
import pecan.protocols.nas.emm.EmmStatus;
import pecan.protocols.nas.emm.GutiReallocationCommand;
import pecan.protocols.nas.emm.GutiReallocationComplete;
import pecan.protocols.nas.emm.IdentityRequest;
import pecan.protocols.nas.emm.IdentityResponse;
import pecan.protocols.nas.emm.NetworkDetachRequest;
import pecan.protocols.nas.emm.SecurityModeCommand;
import pecan.protocols.nas.emm.SecurityModeComplete;
import pecan.protocols.nas.emm.SecurityModeReject;
import pecan.protocols.nas.emm.ServiceReject;
import pecan.protocols.nas.emm.TrackingAreaUpdateAccept;
import pecan.protocols.nas.emm.TrackingAreaUpdateComplete;
import pecan.protocols.nas.emm.TrackingAreaUpdateReject;
import pecan.protocols.nas.emm.TrackingAreaUpdateRequest;
import pecan.protocols.nas.esm.ActivateDedicatedBearerAccept;
import pecan.protocols.nas.esm.ActivateDedicatedBearerReject;
import pecan.protocols.nas.esm.ActivateDedicatedBearerRequest;
import pecan.protocols.nas.esm.ActivateDefaultBearerAccept;
import pecan.protocols.nas.esm.ActivateDefaultBearerReject;
import pecan.protocols.nas.esm.ActivateDefaultBearerRequest;
import pecan.protocols.nas.esm.BearerResourceAllocationReject;
import pecan.protocols.nas.esm.BearerResourceAllocationRequest;
import pecan.protocols.nas.esm.BearerResourceModificationReject;
import pecan.protocols.nas.esm.BearerResourceModificationRequest;
import pecan.protocols.nas.esm.DeactivateBearerAccept;
import pecan.protocols.nas.esm.DeactivateBearerRequest;
import pecan.protocols.nas.esm.EsmInformationRequest;
import pecan.protocols.nas.esm.EsmInformationResponse;
import pecan.protocols.nas.esm.EsmStatus;
import pecan.protocols.nas.esm.ModifyBearerContextAccept;
import pecan.protocols.nas.esm.ModifyBearerContextReject;
import pecan.protocols.nas.esm.ModifyBearerContextRequest;
import pecan.protocols.nas.esm.PdnConnectivityReject;
import pecan.protocols.nas.esm.PdnConnectivityRequest;
import pecan.protocols.nas.esm.PdnDisconnectReject;
import pecan.protocols.nas.esm.PdnDisconnectRequest;
import pecan.protocols.nas.ie.AttachResult;
import pecan.protocols.nas.ie.AttachType;
import pecan.protocols.nas.ie.BearerContextStatus;
import pecan.protocols.nas.ie.DetachType;
import pecan.protocols.nas.ie.Edrx;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.IdentityType;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.nas.ie.NetworkDetachType;
import pecan.protocols.nas.ie.NetworkFeatureSupport;
import pecan.protocols.nas.ie.PdnAddress;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.ie.RequestType;
import pecan.protocols.nas.ie.UeNetworkCapability;
import pecan.protocols.nas.ie.UeSecurityCapability;
import pecan.protocols.nas.ie.UpdateResult;
import pecan.protocols.nas.ie.UpdateType;
import pecan.protocols.octets.Octets;
import pecan.protocols.pco.Ipcp;
import pecan.protocols.pco.Pco;
import pecan.protocols.pco.PcoContainer;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowQos;
import pecan.protocols.qos.Qci;
import pecan.protocols.qos.TftSamples;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Direction;
import pecan.protocols.security.Integrity;

/** Random messages of every modelled type, with values that their IEs hold exactly. */
final class Samples {
    private final RandomGenerator random;

    Samples(long seed) {
        random = new SplittableRandom(seed);
    }

    static Direction directionOf(NasMessage message) {
        return message.messageType().travels(Direction.UPLINK) ? Direction.UPLINK : Direction.DOWNLINK;
    }

    List<NasMessage> oneOfEach() {
        return List.of(
                attachRequest(),
                new AttachAccept(
                        any(AttachResult.values()),
                        timer(),
                        tais(),
                        Nas.encode(defaultBearer()),
                        maybe(guti()),
                        maybe(emmCause()),
                        maybe(new NetworkFeatureSupport(random.nextBoolean(), random.nextBoolean())),
                        maybe(extendedTimer()),
                        maybe(timer()),
                        maybe(edrx())),
                new AttachComplete(Nas.encode(new ActivateDefaultBearerAccept(ebi(), pti()))),
                new AttachReject(
                        emmCause(), maybe(Nas.encode(new PdnConnectivityReject(pti(), esmCause()))), maybe(timer())),
                new AuthenticationRequest(ksi(), octets(16), octets(16)),
                new AuthenticationResponse(octets(random.nextInt(4, 17))),
                new AuthenticationFailure(emmCause(), maybe(octets(14))),
                new AuthenticationReject(),
                new IdentityRequest(any(IdentityType.values())),
                new IdentityResponse(any(
                        imsi(),
                        imei(),
                        MobileIdentity.of(imeisv()),
                        new MobileIdentity.ByTmsi(random.nextInt()),
                        MobileIdentity.NONE)),
                new SecurityModeCommand(
                        any(Ciphering.values()),
                        any(Integrity.values()),
                        ksi(),
                        UeSecurityCapability.replay(capability(), maybe(octets(3))),
                        random.nextBoolean(),
                        maybe(octets(8))),
                new SecurityModeComplete(maybe(imeisv()), maybe(Nas.encode(attachRequest()))),
                new SecurityModeReject(emmCause()),
                new DetachRequest(any(DetachType.values()), random.nextBoolean(), ksi(), epsIdentity()),
                new NetworkDetachRequest(any(NetworkDetachType.values()), maybe(emmCause())),
                new DetachAccept(),
                new EmmInformation(
                        maybe(name()), maybe(name()), maybe(time()), maybe(Duration.ofHours(random.nextInt(3)))),
                new EmmStatus(emmCause()),
                new ServiceReject(emmCause(), maybe(timer())),
                new TrackingAreaUpdateRequest(
                        any(UpdateType.values()),
                        random.nextBoolean(),
                        ksi(),
                        MobileIdentity.of(guti()),
                        maybe(capability()),
                        maybe(tais().getFirst()),
                        maybe(bearers()),
                        maybe(timer()),
                        maybe(extendedTimer()),
                        maybe(edrx()),
                        random.nextBoolean()),
                new TrackingAreaUpdateAccept(
                        any(UpdateResult.values()),
                        maybe(timer()),
                        maybe(guti()),
                        maybe(tais()),
                        maybe(bearers()),
                        maybe(emmCause()),
                        maybe(extendedTimer()),
                        maybe(timer()),
                        maybe(edrx())),
                new TrackingAreaUpdateComplete(),
                new TrackingAreaUpdateReject(emmCause(), maybe(timer())),
                new GutiReallocationCommand(guti(), maybe(tais())),
                new GutiReallocationComplete(),
                pdnRequest(),
                new PdnConnectivityReject(Ebi.NONE, pti(), esmCause(), maybe(pcoAnswer())),
                defaultBearer(),
                new ActivateDefaultBearerAccept(ebi(), pti()),
                new ActivateDefaultBearerReject(ebi(), pti(), esmCause()),
                new ActivateDedicatedBearerRequest(ebi(), pti(), ebi(), qos(), tft()),
                new ActivateDedicatedBearerAccept(ebi(), pti()),
                new ActivateDedicatedBearerReject(ebi(), pti(), esmCause()),
                new ModifyBearerContextRequest(
                        ebi(), pti(), maybe(qos()), maybe(tft()), maybe(new BitRates(rate(), rate()))),
                new ModifyBearerContextAccept(ebi(), pti()),
                new ModifyBearerContextReject(ebi(), pti(), esmCause()),
                new BearerResourceAllocationRequest(Ebi.NONE, pti(), ebi(), tft(), qos()),
                new BearerResourceAllocationReject(Ebi.NONE, pti(), esmCause()),
                new BearerResourceModificationRequest(Ebi.NONE, pti(), ebi(), tft(), maybe(qos()), maybe(esmCause())),
                new BearerResourceModificationReject(Ebi.NONE, pti(), esmCause()),
                new PdnDisconnectRequest(Ebi.NONE, pti(), ebi()),
                new PdnDisconnectReject(Ebi.NONE, pti(), esmCause()),
                new DeactivateBearerRequest(ebi(), pti(), esmCause()),
                new DeactivateBearerAccept(ebi(), pti()),
                new EsmInformationRequest(Ebi.NONE, pti()),
                new EsmInformationResponse(Ebi.NONE, pti(), maybe(apn()), maybe(pcoRequest())),
                new EsmStatus(ebi(), pti(), esmCause()));
    }

    private AttachRequest attachRequest() {
        return new AttachRequest(
                any(AttachType.values()),
                ksi(),
                epsIdentity(),
                capability(),
                Nas.encode(pdnRequest()),
                maybe(new Tai(plmn(), random.nextInt(1 << 16))),
                maybe(Octets.parse("e5e034")),
                maybe(timer()),
                maybe(extendedTimer()),
                maybe(edrx()));
    }

    private PdnConnectivityRequest pdnRequest() {
        return new PdnConnectivityRequest(
                Ebi.NONE,
                pti(),
                any(RequestType.values()),
                any(PdnType.values()),
                random.nextBoolean(),
                maybe(apn()),
                maybe(pcoRequest()));
    }

    private ActivateDefaultBearerRequest defaultBearer() {
        Ipv4Address ipv4 = new Ipv4Address(random.nextInt());
        PdnAddress address = any(
                PdnAddress.of(new UeAddress(ipv4, null)),
                new PdnAddress(PdnType.IPV6, octets(8), null),
                PdnAddress.of(new UeAddress(ipv4, new Ipv6Address(random.nextLong(), random.nextLong()))),
                new PdnAddress(PdnType.NON_IP, null, null));
        return new ActivateDefaultBearerRequest(
                ebi(),
                pti(),
                new Qci(random.nextInt(5, 10)),
                apn(),
                address,
                maybe(new BitRates(rate(), rate())),
                maybe(esmCause()),
                maybe(pcoAnswer()));
    }

    private Octets tft() {
        return TftSamples.next(random).encode();
    }

    /** The highest rate decides how many octets each of them gets. */
    private FlowQos qos() {
        List<Integer> kbps = List.of(
                0,
                1,
                63,
                64,
                568,
                576,
                8640,
                8700,
                16_000,
                17_000,
                128_000,
                130_000,
                256_000,
                260_000,
                500_000,
                510_000,
                1_500_000,
                1_600_000,
                10_000_000,
                10_004_000,
                100_000_000);
        int bound = any(7, 13, 19, kbps.size());
        Supplier<BitRate> rate = () -> BitRate.kbps(kbps.get(random.nextInt(bound)));
        return random.nextInt(4) == 0
                ? new FlowQos(new Qci(random.nextInt(5, 10)))
                : new FlowQos(
                        new Qci(random.nextInt(1, 5)),
                        new BitRates(rate.get(), rate.get()),
                        new BitRates(rate.get(), rate.get()));
    }

    private BitRate rate() {
        return BitRate.kbps(any(
                0,
                1,
                63,
                64,
                568,
                576,
                8640,
                8700,
                16_000,
                17_000,
                128_000,
                130_000,
                256_000,
                300_000,
                512_000,
                1_000_000,
                4_000_000,
                65_280_000,
                100_000_000));
    }

    private Duration timer() {
        return ofSeconds((long) any(2, 60, 360) * random.nextInt(32));
    }

    private Duration extendedTimer() {
        return ofSeconds((long) any(2, 30, 60, 600, 3600, 36_000, 1_152_000) * random.nextInt(32));
    }

    private Edrx edrx() {
        return Edrx.CODING.decode(octets(1));
    }

    private BearerContextStatus bearers() {
        return new BearerContextStatus(
                Stream.generate(this::ebi).limit(random.nextInt(12)).collect(Collectors.toSet()));
    }

    private List<Tai> tais() {
        Plmn home = plmn();
        return Stream.generate(() -> new Tai(any(home, home, plmn()), random.nextInt(1 << 16)))
                .limit(random.nextInt(1, 17))
                .toList();
    }

    private String name() {
        return any("Pecan", "Seven 7", "Eight 88", "Réseau [5€] @_ü", "{^~|\\} ¿¡§Ñ¤Δ", "Сеть", "网络 LTE");
    }

    private OffsetDateTime time() {
        return Instant.ofEpochSecond(random.nextLong(946_684_800L, 4_102_444_800L))
                .atOffset(ZoneOffset.ofTotalSeconds(900 * random.nextInt(-48, 57)));
    }

    private UeNetworkCapability capability() {
        return new UeNetworkCapability(octets(any(2, 4, 5, 7)));
    }

    private static Octets pcoRequest() {
        return Pco.of(
                        Ipcp.dnsRequest(1).container(),
                        PcoContainer.request(PcoContainer.DNS_IPV4),
                        PcoContainer.request(PcoContainer.IPV4_LINK_MTU))
                .encode();
    }

    private static Octets pcoAnswer() {
        return Pco.of(PcoContainer.dns(Ipv4Address.parse("10.45.0.1")), PcoContainer.mtu(1400))
                .encode();
    }

    private MobileIdentity epsIdentity() {
        return any(imsi(), imei(), MobileIdentity.of(guti()));
    }

    private MobileIdentity imsi() {
        return MobileIdentity.of(new Imsi("00101" + digits(random.nextInt(9, 11))));
    }

    private MobileIdentity imei() {
        return new MobileIdentity.ByImei(digits(15));
    }

    private Imeisv imeisv() {
        return new Imeisv(digits(16));
    }

    private Guti guti() {
        return new Guti(new Gummei(plmn(), random.nextInt(1 << 16), random.nextInt(256)), random.nextInt());
    }

    private Plmn plmn() {
        return Plmn.parse(any("001/01", "311/280", "262/02"));
    }

    private Apn apn() {
        return new Apn(any("internet", "ims", "iot.example.mnc001.mcc001.gprs"));
    }

    private Ksi ksi() {
        return new Ksi(random.nextInt(8), random.nextBoolean());
    }

    private Ebi ebi() {
        return new Ebi(random.nextInt(5, 16));
    }

    private Pti pti() {
        return new Pti(random.nextInt(255));
    }

    private EmmCause emmCause() {
        return new EmmCause(random.nextInt(256));
    }

    private EsmCause esmCause() {
        return new EsmCause(random.nextInt(256));
    }

    private String digits(int count) {
        return random.ints(count, 0, 10).mapToObj(Integer::toString).collect(joining());
    }

    private Octets octets(int length) {
        return Octets.random(random, length);
    }

    @SafeVarargs
    private <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private <T> @Nullable T maybe(T value) {
        return random.nextBoolean() ? value : null;
    }
}
