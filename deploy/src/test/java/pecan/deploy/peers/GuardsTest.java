package pecan.deploy.peers;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.lab.BareEnb;
import pecan.deploy.lab.Lab;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Tai;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.nas.Nas;
import pecan.protocols.nas.SecurityHeaderType;
import pecan.protocols.nas.emm.AttachRequest;
import pecan.protocols.nas.emm.AuthenticationFailure;
import pecan.protocols.nas.emm.AuthenticationRequest;
import pecan.protocols.nas.emm.AuthenticationResponse;
import pecan.protocols.nas.emm.DetachAccept;
import pecan.protocols.nas.emm.DetachRequest;
import pecan.protocols.nas.emm.SecurityModeReject;
import pecan.protocols.nas.emm.TrackingAreaUpdateRequest;
import pecan.protocols.nas.esm.PdnConnectivityRequest;
import pecan.protocols.nas.ie.AttachType;
import pecan.protocols.nas.ie.DetachType;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.ie.RequestType;
import pecan.protocols.nas.ie.UpdateType;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.SecurityCapabilities;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.DownlinkNasTransport;
import pecan.protocols.s1ap.EnbStatusTransfer;
import pecan.protocols.s1ap.EnbUeId;
import pecan.protocols.s1ap.ErabAdmitted;
import pecan.protocols.s1ap.ErabCause;
import pecan.protocols.s1ap.ErabModifyResponse;
import pecan.protocols.s1ap.ErabReleaseIndication;
import pecan.protocols.s1ap.ErabReleaseResponse;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.protocols.s1ap.ErabSetupResponse;
import pecan.protocols.s1ap.ErrorIndication;
import pecan.protocols.s1ap.HandoverCancel;
import pecan.protocols.s1ap.HandoverFailure;
import pecan.protocols.s1ap.HandoverNotify;
import pecan.protocols.s1ap.HandoverRequestAcknowledge;
import pecan.protocols.s1ap.HandoverRequired;
import pecan.protocols.s1ap.HandoverTarget;
import pecan.protocols.s1ap.InitialContextSetupFailure;
import pecan.protocols.s1ap.InitialContextSetupRequest;
import pecan.protocols.s1ap.InitialContextSetupResponse;
import pecan.protocols.s1ap.MmeUeId;
import pecan.protocols.s1ap.NasNonDeliveryIndication;
import pecan.protocols.s1ap.PathSwitchRequest;
import pecan.protocols.s1ap.PathSwitchRequestFailure;
import pecan.protocols.s1ap.Reset;
import pecan.protocols.s1ap.ResetAcknowledge;
import pecan.protocols.s1ap.UeAssociated;
import pecan.protocols.s1ap.UeCapabilityInfoIndication;
import pecan.protocols.s1ap.UeContextModificationFailure;
import pecan.protocols.s1ap.UeContextModificationResponse;
import pecan.protocols.s1ap.UeContextReleaseComplete;
import pecan.protocols.s1ap.UeContextReleaseRequest;
import pecan.protocols.s1ap.UeIds;
import pecan.protocols.s1ap.UplinkNasTransport;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;
import pecan.runtime.admin.MmeApi;
import pecan.sim.ue.Ue;

/** What a second eNB, and whoever speaks through it, cannot do to an attached phone. */
class GuardsTest {
    private static final Ebi EBI = new Ebi(5);
    private static final Cause CAUSE = Cause.RADIO_CONNECTION_WITH_UE_LOST;

    private final Lab lab = new Lab();
    private final BareEnb other = new BareEnb(lab, "127.0.1.9");
    private final Ue phone = lab.phone();
    private final List<Octets> overheard = new ArrayList<>();
    private final List<ErabSetUp> tunnels =
            List.of(new ErabSetUp(EBI, new TunnelEndpoint(Ipv4Address.parse("127.0.1.9"), new Teid(9))));

    @BeforeEach
    void attach() {
        other.setUp(9, "001/01", 1);
        phone.intercept(nas -> {
            overheard.add(nas);
            return nas;
        });
        lab.attach(phone);
    }

    @Test
    void anEnbThatKnowsBothIdsOfAnothersPhoneCanDoNothingWithThem() {
        MmeUeId mme = lab.atEnb(phone).mmeUeId();
        EnbUeId enb = lab.atEnb(phone).id();
        Tai tai = lab.cell.tai();
        Ecgi cell = lab.cell.ecgi();
        Octets any = Octets.of(0, 0);
        List<ErabCause> lost = List.of(new ErabCause(EBI, CAUSE));
        HandoverTarget target = new HandoverTarget(GlobalEnbId.macro(tai.plmn(), 9), tai);
        Octets signedDetach =
                phone.nasSecurity().protect(Nas.encode(detach(true)), SecurityHeaderType.INTEGRITY_CIPHERED);
        List<UeAssociated> messages = List.of(
                new UplinkNasTransport(mme, enb, signedDetach, cell, tai),
                new NasNonDeliveryIndication(mme, enb, any, CAUSE),
                new InitialContextSetupResponse(mme, enb, tunnels, List.of()),
                new InitialContextSetupFailure(mme, enb, CAUSE, null),
                new UeCapabilityInfoIndication(mme, enb, any),
                new UeContextModificationResponse(mme, enb),
                new UeContextModificationFailure(mme, enb, CAUSE),
                new UeContextReleaseRequest(mme, enb, CAUSE),
                new ErabSetupResponse(mme, enb, tunnels, List.of()),
                new ErabModifyResponse(mme, enb, List.of(), lost),
                new ErabReleaseResponse(mme, enb, List.of(EBI), List.of()),
                new ErabReleaseIndication(mme, enb, lost),
                new HandoverRequired(mme, enb, CAUSE, target, true, any),
                new HandoverRequestAcknowledge(
                        mme,
                        enb,
                        List.of(new ErabAdmitted(EBI, tunnels.getFirst().downlink(), null)),
                        List.of(),
                        any),
                new HandoverNotify(mme, enb, cell, tai),
                new HandoverCancel(mme, enb, CAUSE),
                new EnbStatusTransfer(mme, enb, any));

        assertUntouched(() -> {
            for (UeAssociated message : messages) {
                assertThat(other.exchange(message))
                        .as(message.name())
                        .isEqualTo(new ErrorIndication(mme, enb, Cause.UNKNOWN_PAIR_UE_S1AP_ID));
            }
            other.exchange(new UeContextReleaseComplete(mme, enb));
            other.exchange(new HandoverFailure(mme, CAUSE));
            for (UeIds ids : List.of(new UeIds(mme, enb), new UeIds(mme, null), new UeIds(null, enb))) {
                other.exchange(new ErrorIndication(ids.mmeUeId(), ids.enbUeId(), Cause.UNKNOWN_PAIR_UE_S1AP_ID));
                assertThat(other.exchange(new Reset(CAUSE, List.of(ids)))).isInstanceOf(ResetAcknowledge.class);
            }
            assertThat(other.exchange(new Reset(CAUSE, List.of()))).isInstanceOf(ResetAcknowledge.class);
        });
    }

    @Test
    void anEnbCannotGuessThePhonesIdFromItsOwnForAPathSwitch() {
        other.initial(attachRequest(MobileIdentity.of(new Imsi("001010000000002"))), null);
        int own = ((DownlinkNasTransport) other.received.getFirst()).mmeUeId().value();

        assertUntouched(() -> {
            for (int distance = -8; distance <= 8; distance++) {
                assertThat(other.exchange(pathSwitch(new MmeUeId(own + distance))))
                        .isInstanceOf(PathSwitchRequestFailure.class);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void requestsInItsNameThatArePlainForgedOrReplayedEndNothing(boolean idle) {
        lab.goIdle(phone);
        lab.finish(phone.update(false));
        lab.finish(phone.detach(false));
        lab.attach(phone);
        lab.goIdle(phone);
        lab.finish(phone.requestService());
        if (idle) {
            lab.goIdle(phone);
        }
        Guti guti = phone.registration().guti();
        List<Octets> requests = new ArrayList<>(overheard);
        for (Octets plain : List.of(
                attachRequest(MobileIdentity.of(phone.profile().imsi())),
                attachRequest(MobileIdentity.of(guti)),
                Nas.encode(detach(true)),
                Nas.encode(detach(false)),
                Nas.encode(new DetachRequest(
                        DetachType.EPS,
                        true,
                        ksi(),
                        MobileIdentity.of(phone.profile().imsi()))),
                Nas.encode(new TrackingAreaUpdateRequest(
                        UpdateType.TA, true, ksi(), MobileIdentity.of(guti), null, null, null, null, null, null)))) {
            requests.addAll(List.of(
                    plain,
                    Octets.parse("17deadbeef40").concat(plain),
                    Octets.parse("27deadbeef40").concat(plain)));
        }
        requests.add(Octets.of(0xc7, ksi().value() << 5 | 20, 0xde, 0xad));

        assertUntouched(() -> requests.forEach(request -> {
            other.initial(request, guti.sTmsi());
            assertThat(other.received).noneMatch(InitialContextSetupRequest.class::isInstance);
        }));
    }

    @Test
    void nothingThatAnImpostorSaysInsideItsAttachReachesThePhonesContext() {
        Octets claim = attachRequest(MobileIdentity.of(phone.profile().imsi()));
        List<Octets> answers = new ArrayList<>(overheard);
        Stream.of(
                        new AuthenticationFailure(EmmCause.MAC_FAILURE, null),
                        new AuthenticationFailure(EmmCause.SYNCH_FAILURE, Octets.zeros(14)),
                        new AuthenticationResponse(Octets.zeros(8)),
                        new SecurityModeReject(EmmCause.SECURITY_MODE_REJECTED),
                        new DetachAccept(),
                        detach(true),
                        detach(false))
                .forEach(message -> answers.add(Nas.encode(message)));

        assertUntouched(() -> answers.forEach(answer -> {
            assertThat(other.initial(claim, null)).singleElement().isInstanceOf(AuthenticationRequest.class);
            MmeUeId id = ((DownlinkNasTransport) other.received.getFirst()).mmeUeId();
            other.exchange(new UplinkNasTransport(id, new EnbUeId(1), answer, lab.cell.ecgi(), lab.cell.tai()));
        }));
    }

    @Test
    void plainMessagesOnItsOwnConnectionAreDiscarded() {
        assertUntouched(() -> Stream.of(
                        attachRequest(MobileIdentity.of(phone.profile().imsi())),
                        Nas.encode(new AuthenticationFailure(EmmCause.MAC_FAILURE, null)),
                        Nas.encode(new SecurityModeReject(EmmCause.SECURITY_MODE_REJECTED)),
                        Nas.encode(detach(false)))
                .forEach(nas -> lab.finish(phone.sendRaw(nas))));
    }

    /** Also once every timer that the attempts have started has run out. */
    private void assertUntouched(Runnable attempts) {
        List<MmeApi.Ue> before = lab.mme().ues();
        lab.forgetMessages();

        attempts.run();
        lab.world.runFor(ofSeconds(45));

        assertThat(lab.mme().ues()).isEqualTo(before);
        assertThat(lab.messages())
                .doesNotContain(
                        "ModifyBearerRequest",
                        "ReleaseAccessBearersRequest",
                        "DeleteSessionRequest",
                        "UpdateLocationRequest",
                        "PurgeUERequest",
                        "RRCConnectionRelease");
        assertThat(lab.pings(phone)).isTrue();
        assertThat(lab.audit()).isEmpty();
    }

    private PathSwitchRequest pathSwitch(MmeUeId id) {
        return new PathSwitchRequest(
                new EnbUeId(2),
                tunnels,
                id,
                lab.cell.ecgi(),
                lab.cell.tai(),
                SecurityCapabilities.of(Set.of(Ciphering.EEA2), Set.of(Integrity.EIA2)));
    }

    private Octets attachRequest(MobileIdentity identity) {
        Octets pdn = Nas.encode(
                new PdnConnectivityRequest(Ebi.NONE, new Pti(1), RequestType.INITIAL, PdnType.IPV4, false, null, null));
        return Nas.encode(new AttachRequest(
                AttachType.EPS, ksi(), identity, phone.profile().capability(), pdn, null, null));
    }

    private DetachRequest detach(boolean switchOff) {
        return new DetachRequest(
                DetachType.EPS,
                switchOff,
                ksi(),
                MobileIdentity.of(phone.registration().guti()));
    }

    private Ksi ksi() {
        return phone.nasSecurity().ksi();
    }
}
