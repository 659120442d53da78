package pecan.deploy.peers;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.deploy.lab.BareEnb;
import pecan.deploy.lab.Lab;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Plmn;
import pecan.protocols.nas.emm.AttachReject;
import pecan.protocols.nas.emm.AuthenticationRequest;
import pecan.protocols.nas.emm.IdentityRequest;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.TimeToWait;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.s1ap.ErrorIndication;
import pecan.protocols.s1ap.S1SetupFailure;
import pecan.protocols.s1ap.S1SetupResponse;
import pecan.protocols.s1ap.UeContextReleaseCommand;
import pecan.runtime.admin.MmeApi;
import pecan.sim.ue.Ue;
import pecan.testing.Reference;

class S1Test {
    private final Lab lab = new Lab("mme.tacs=1,2");
    private final BareEnb enb = new BareEnb(lab, "127.0.1.9");

    @Test
    void setupIsAnsweredWithTheMmesIdentity() {
        assertThat(enb.setUp(9, "001/01", 2))
                .isEqualTo(new S1SetupResponse("mme", new Gummei(Plmn.parse("001/01"), 1, 1), 255));
        assertThat(lab.mme().enbs()).extracting(MmeApi.Enb::id).containsExactly(1, 9);
    }

    @Test
    void setupIsRefusedForAnotherNetworkOrTrackingArea() {
        assertThat(enb.setUp(9, "999/70", 1)).isEqualTo(new S1SetupFailure(Cause.UNKNOWN_PLMN, TimeToWait.V10S));
        assertThat(enb.setUp(9, "001/01", 3)).isInstanceOf(S1SetupFailure.class);
        assertThat(lab.mme().enbs()).hasSize(1);
    }

    @Test
    void nothingButSetupIsTakenBeforeSetup() {
        assertThat(enb.initial(Octets.of(7, 0x41), null)).isEmpty();
        assertThat(enb.received).containsExactly(new ErrorIndication(Cause.MESSAGE_NOT_COMPATIBLE_WITH_RECEIVER_STATE));
    }

    @Test
    void situation23ANewSetupReplacesAnAssociationThatHasNotTimedOut() {
        Ue phone = lab.attachedPhone();
        lab.world
                .link(
                        lab.cell.station().address(),
                        lab.deployment.config().mme().s1())
                .cut(true);

        assertThat(enb.setUp(1, "001/01", 1)).isInstanceOf(S1SetupResponse.class);
        assertThat(lab.mme().enbs())
                .singleElement()
                .extracting(MmeApi.Enb::address)
                .hasToString("127.0.1.9");
        assertThat(lab.mme().ues()).singleElement().extracting(MmeApi.Ue::state).isEqualTo(MmeApi.UeState.IDLE);
        assertThat(phone.registration().isAttached()).isTrue();
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void anEnbThatFallsSilentIsNoticedAndItsPhonesBecomeIdle() {
        lab.attachedPhone();
        lab.world
                .link(
                        lab.cell.station().address(),
                        lab.deployment.config().mme().s1())
                .cut(true);
        lab.world.runFor(ofMinutes(5));

        assertThat(lab.mme().enbs()).isEmpty();
        assertThat(lab.messages()).contains("ReleaseAccessBearersRequest");
    }

    @Test
    void garbageGetsAnErrorIndicationAndAFaultyAttachItsReject() {
        enb.setUp(9, "001/01", 1);

        assertThat(enb.exchange(Octets.parse("ffffffff"))).isEqualTo(new ErrorIndication(Cause.TRANSFER_SYNTAX_ERROR));
        assertThat(enb.initial(Octets.of(7, 0x41, 0x71), null))
                .containsExactly(new AttachReject(EmmCause.INVALID_MANDATORY_INFORMATION, null));
        assertThat(enb.received.getLast()).isInstanceOf(UeContextReleaseCommand.class);
        lab.world.runFor(ofSeconds(11));
        lab.assertNothingIsLeft();
    }

    /** Real handsets' first messages, with their many optional IEs. */
    @ParameterizedTest
    @CsvSource({"00, ABSTRACT_SYNTAX_ERROR_REJECT", "80, ABSTRACT_SYNTAX_ERROR_IGNORE_AND_NOTIFY", "40,"})
    void situation26AProcedureThatWeLackIsHandledByItsCriticality(String criticality, Cause expected) {
        enb.setUp(7, "00101", 1);
        ErrorIndication answer = (ErrorIndication) enb.exchange(Octets.parse("00c8" + criticality + "03000000"));
        assertThat(answer == null ? null : answer.cause()).isEqualTo(expected);
        assertThat(enb.ended).isNull();
    }

    @Test
    void everyReferenceAttachRequestStartsAnAttach() {
        enb.setUp(9, "001/01", 1);
        for (Reference.Pdu pdu : Reference.pdus("nas-eps")) {
            if (pdu.message().equals("Attach request")) {
                assertThat(enb.initial(Octets.parse(pdu.hex()), null))
                        .as(pdu.source())
                        .singleElement()
                        .satisfiesAnyOf(
                                answer -> assertThat(answer)
                                        .isInstanceOfAny(IdentityRequest.class, AuthenticationRequest.class),
                                answer -> assertThat(answer)
                                        .isEqualTo(
                                                new AttachReject(EmmCause.EPS_AND_NON_EPS_SERVICES_NOT_ALLOWED, null)));
            }
        }
        assertThat(lab.messages()).contains("IdentityRequest");
    }
}
