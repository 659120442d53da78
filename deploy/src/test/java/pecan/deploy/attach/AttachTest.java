package pecan.deploy.attach;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.lab.Lab;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.PdnType;
import pecan.protocols.nas.ie.AttachType;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.octets.Octets;
import pecan.protocols.pco.Chap;
import pecan.protocols.pco.Pap;
import pecan.protocols.pco.Pco;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.config.Password;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.PdnOptions;
import pecan.sim.ue.Rejected;
import pecan.sim.ue.Ue;
import pecan.testing.Tshark;

/** Numbers are those of the situations in the field reports. */
@Execution(ExecutionMode.CONCURRENT)
class AttachTest {
    private static PdnOptions heldBack(String apn) {
        return new PdnOptions(new Apn(apn), PdnType.IPV4, true, null);
    }

    @Test
    void aPhoneLearnsItsAddressDnsMtuAndTheNetworksNameAndTime() {
        Lab lab = new Lab(
                "network.name=Nuez",
                "network.time-zone=Europe/Madrid",
                "pgw.mtu=1380",
                "apns.internet.dns=10.0.0.53,10.0.0.54");
        Ue phone = lab.attachedPhone();

        PdnConnection pdn = phone.registration().pdns().getFirst();
        assertThat(pdn.address()).hasToString("10.45.0.2");
        assertThat(pdn.options().dnsServers()).hasToString("[10.0.0.53, 10.0.0.54]");
        assertThat(pdn.options().ipcp().getFirst().dnsServers()).hasToString("[10.0.0.53, 10.0.0.54]");
        assertThat(pdn.options().mtu()).hasValue(1380);
        assertThat(phone.registration().information().fullName()).isEqualTo("Nuez");
        assertThat(phone.registration().information().time())
                .isEqualTo(OffsetDateTime.parse("2026-01-01T13:00:00+01:00"));
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void situation4AThreeDigitMncReadsTheSameOnEveryInterface(@TempDir Path folder) {
        Lab lab = new Lab("network.plmn=311/280");
        assertThat(lab.pings(lab.attachedPhone())).isTrue();

        List<Tshark.Packet> packets = lab.tshark(folder, "s1ap or gtpv2 or diameter");
        for (String protocol : List.of("s1ap", "nas-eps", "gtpv2", "diameter")) {
            assertThat(packets.stream()
                            .filter(packet -> !packet.named(protocol).isEmpty())
                            .flatMap(packet -> packet.fields().stream())
                            .filter(field -> field.name().matches("e212\\.(\\w+\\.)?mnc"))
                            .map(Tshark.Field::value))
                    .as(protocol)
                    .isNotEmpty()
                    .containsOnly("280");
        }
    }

    @Test
    void situation5AWrongApnInEsmInformationIsRejectedAndS1Released() {
        Lab lab = new Lab();
        Rejected rejected = lab.rejection(lab.phone(), heldBack("interent"));

        assertThat(rejected.emmCause()).isEqualTo(EmmCause.ESM_FAILURE);
        assertThat(rejected.esmCause()).isEqualTo(EsmCause.MISSING_OR_UNKNOWN_APN);
        assertThat(lab.messages())
                .containsSubsequence(
                        "EsmInformationResponse",
                        "AttachReject",
                        "UEContextReleaseCommand",
                        "UEContextReleaseComplete");
    }

    @Test
    void situation5ASettingFallsBackToTheDefaultApn() {
        Lab lab = new Lab("mme.apn-fallback=true");
        Ue phone = lab.phone();
        lab.attach(phone, heldBack("interent"));

        assertThat(phone.registration().pdns().getFirst().apn()).hasToString("internet");
    }

    @Test
    void situation6NothingIsLeftOfARejectedAttempt() {
        Lab lab = new Lab();
        Ue phone = lab.phone();
        lab.rejection(phone, heldBack("interent"));
        lab.assertNothingIsLeft();

        lab.attach(phone, heldBack("Internet.mnc001.mcc001.gprs"));
        assertThat(lab.pings(phone)).isTrue();
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void situation9ACombinedAttachIsAcceptedForEpsOnly(@TempDir Path folder) {
        Lab lab = new Lab();
        lab.finish(lab.phone().attach(lab.cell, AttachType.COMBINED, PdnOptions.DEFAULT));

        Tshark.Packet accept =
                lab.tshark(folder, "s1ap and nas_eps.nas_msg_emm_type == 0x42").getFirst();
        assertThat(accept.number("nas_eps.emm.EPS_attach_result")).isEqualTo(1);
        assertThat(accept.number("nas_eps.emm.cause")).isEqualTo(18);
    }

    @Test
    void situation10OptionalIesOfALaterReleaseAreSkipped() {
        Lab lab = new Lab();
        Ue phone = lab.phone();
        // One of each format: a half octet, a TLV and a TLV-E.
        phone.intercept(nas -> nas.get(0) == 0x07 && nas.get(1) == 0x41
                ? nas.concat(Octets.parse("b1" + "2f02aabb" + "7d0003010203"))
                : nas);
        lab.attach(phone);

        assertThat(lab.pings(phone)).isTrue();
    }

    @Test
    void situation11ALateUpdateLocationAnswerAfterDetachIsDropped() {
        Lab lab = new Lab();
        Ue phone = lab.phone();
        lab.delayNext("hss", "UpdateLocationAnswer", ofSeconds(2));
        lab.startAttach(phone);
        lab.runUntilSent("UpdateLocationRequest");
        lab.await(phone.detach(false));
        lab.world.runFor(ofSeconds(10));

        assertThat(lab.messages())
                .containsSubsequence("DetachRequest", "DetachAccept", "UpdateLocationAnswer")
                .doesNotContain("CreateSessionRequest");
        lab.assertNothingIsLeft();
    }

    @Test
    void aSessionThatIsCreatedAfterTheDetachIsDeleted() {
        Lab lab = new Lab();
        Ue phone = lab.phone();
        lab.delayNext("sgw", "CreateSessionResponse", ofSeconds(2));
        lab.startAttach(phone);
        lab.runUntilSent("CreateSessionRequest");
        lab.finish(phone.detach(true));

        assertThat(lab.messages()).contains("DeleteSessionRequest").doesNotContain("AttachAccept");
        lab.assertNothingIsLeft();
    }

    @Test
    void situation13AGigabitAmbrReachesThePhoneWhole(@TempDir Path folder) {
        Lab lab = new Lab("lab.ambr=1Gbps");
        Ue phone = lab.attachedPhone();

        assertThat(phone.registration().pdns().getFirst().ambr()).isEqualTo(BitRates.eachWay(BitRate.mbps(1000)));
        Tshark.Packet accept =
                lab.tshark(folder, "s1ap and nas_eps.nas_msg_emm_type == 0x42").getFirst();
        assertThat(accept.number("nas_eps.esm.apn_ambr_dl")).isEqualTo(0xfe);
        assertThat(accept.number("nas_eps.esm.apn_ambr_dl_ext2")).isEqualTo(3);
        assertThat(accept.values("nas_eps.esm.apn_ambr_dl_total")).last().isEqualTo("1000000");
    }

    @ParameterizedTest
    @ValueSource(ints = {16_384, 60_000})
    void situation14ALargeRadioCapabilityIsKeptAndGivenBack(int size, @TempDir Path folder) {
        Lab lab = new Lab();
        Ue phone = lab.phone("{radio-capability: " + size + "}");
        lab.attach(phone);
        lab.goIdle(phone);

        assertThat(lab.pings(phone)).isTrue();
        assertThat(lab.count("UECapabilityEnquiry")).isEqualTo(1);
        List<Tshark.Packet> carriers = lab.tshark(folder, "s1ap.UERadioCapability");
        assertThat(carriers)
                .hasSize(2)
                .allSatisfy(packet -> assertThat(packet.complaints()).isEmpty());
        assertThat(carriers.getLast().value("s1ap.UERadioCapability"))
                .isEqualTo(carriers.getFirst().value("s1ap.UERadioCapability"));
    }

    @Test
    void situation29AddressesComeBackAndAnEmptyPoolIsACleanReject() {
        Lab lab = new Lab("apns.internet.pool=10.45.0.0/24", "lab.subscribers=254");
        List<Ue> modems = Stream.generate(lab::attachedPhone).limit(253).toList();
        Ue latecomer = lab.phone();
        assertThat(lab.rejection(latecomer).esmCause()).isEqualTo(EsmCause.INSUFFICIENT_RESOURCES);

        for (int hour = 0; hour < 3; hour++) {
            for (Ue modem : modems) {
                lab.finish(modem.detach(hour == 1));
                lab.attach(modem);
            }
            lab.world.runFor(ofMinutes(20));
        }
        assertThat(modems.stream()
                        .map(modem -> modem.registration().pdns().getFirst().address()))
                .doesNotHaveDuplicates();
        lab.finish(modems.getFirst().detach(false));
        lab.attach(latecomer);
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void anAttachWithoutADetachReplacesTheOldContext() {
        Lab lab = new Lab();
        Ue phone = lab.attachedPhone();
        lab.forgetMessages();
        lab.attach(phone);

        assertThat(lab.messages())
                .containsSubsequence(
                        "UEContextReleaseCommand", "DeleteSessionResponse", "CreateSessionRequest", "AttachComplete");
        assertThat(lab.gateway("pgw").sessions()).hasSize(1);
        assertThat(lab.audit()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "mme,AuthenticationRequest",
        "sim,AuthenticationResponse",
        "mme,nas/SecurityModeCommand",
        "sim,nas/SecurityModeComplete",
        "mme,EsmInformationRequest",
        "sim,EsmInformationResponse",
        "mme,CreateSessionRequest",
        "sgw,CreateSessionRequest",
        "pgw,CreateSessionResponse",
        "sgw,CreateSessionResponse",
        "sim,AttachComplete",
        "mme,ModifyBearerRequest",
        "sgw,ModifyBearerResponse"
    })
    void anAttachSurvivesTheLossOfAnyOneMessage(String sender, String message) {
        Lab lab = new Lab("mme.ciphering=eea2");
        Ue phone = lab.phone();
        lab.drop(sender, message, 1);
        lab.attach(phone, heldBack("internet"));
        lab.world.runFor(ofSeconds(10));

        assertThat(lab.pings(phone)).isTrue();
        assertThat(lab.count("CreditControlRequest")).isEqualTo(1);
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void aSilentPhoneIsAskedFiveTimesAndThenForgotten() {
        Lab lab = new Lab();
        lab.drop("sim", "AuthenticationResponse", 99);
        lab.startAttach(lab.phone());
        lab.world.runFor(ofMinutes(1));

        assertThat(lab.count("AuthenticationRequest")).isEqualTo(5);
        assertThat(lab.messages()).contains("UEContextReleaseComplete").doesNotContain("AttachReject");
        lab.assertNothingIsLeft();
    }

    @Test
    void withoutAttachCompleteTheSessionIsDeleted() {
        Lab lab = new Lab();
        lab.drop("sim", "AttachComplete", 99);
        lab.startAttach(lab.phone());
        lab.world.runFor(ofMinutes(1));

        assertThat(lab.count("AttachAccept")).isEqualTo(5);
        assertThat(lab.gateway("pgw").sessions()).isEmpty();
        assertThat(lab.mme().ues()).singleElement().extracting(MmeApi.Ue::state).isEqualTo(MmeApi.UeState.DETACHED);
    }

    @Test
    void withoutEsmInformationTheAttachIsRejected() {
        Lab lab = new Lab();
        lab.drop("sim", "EsmInformationResponse", 99);

        assertThat(lab.rejection(lab.phone(), heldBack("internet")).esmCause())
                .isEqualTo(EsmCause.ESM_INFORMATION_NOT_RECEIVED);
        assertThat(lab.count("EsmInformationRequest")).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"sgw,38", "pgw,38", "pcrf,26"})
    void aNodeThatIsDownGivesATemporaryCause(String node, int esmCause) {
        Lab lab = new Lab();
        Ue phone = lab.phone();
        lab.core.kill(node);
        assertThat(lab.rejection(phone).esmCause().value()).isEqualTo(esmCause);

        lab.core.start(node);
        lab.world.runFor(ofSeconds(10));
        lab.assertNothingIsLeft();
        lab.attach(phone);
    }

    @ParameterizedTest
    @EnumSource(PdnOptions.Method.class)
    void anApnWithUsersAdmitsOnlyTheRightPassword(PdnOptions.Method method) {
        Lab lab = new Lab("apns.internet.users={meter: sesame}");
        Ue phone = lab.phone();
        Function<String, PdnOptions> login = password ->
                new PdnOptions(null, PdnType.IPV4, true, new PdnOptions.Login("meter", new Password(password), method));

        assertThat(lab.rejection(phone).esmCause()).isEqualTo(EsmCause.USER_AUTHENTICATION_FAILED);
        assertThat(lab.rejection(phone, login.apply("barley")).esmCause())
                .isEqualTo(EsmCause.USER_AUTHENTICATION_FAILED);
        lab.attach(phone, login.apply("sesame"));
        Pco answer = phone.registration().pdns().getFirst().options();
        assertThat(Stream.concat(answer.pap().stream(), answer.chap().stream()))
                .singleElement()
                .isInstanceOf(method == PdnOptions.Method.PAP ? Pap.Ack.class : Chap.Success.class);
    }

    @Test
    void aReservedAddressGoesOnlyToItsOwner() {
        Lab lab = new Lab("apns.internet.pool=10.45.0.0/29", "apns.internet.reserved=10.45.0.2/31");
        lab.subscriber("{imsi: 001010000000002, apns: [{name: internet, address: 10.45.0.2}]}");

        assertThat(lab.attachedPhone().registration().pdns().getFirst().address())
                .hasToString("10.45.0.4");
        assertThat(lab.attachedPhone().registration().pdns().getFirst().address())
                .hasToString("10.45.0.2");
    }

    @Test
    void anApnThatIsSubscribedButUnknownToTheGatewayIsRejected() {
        Lab lab = new Lab();
        lab.subscriber("{imsi: 001010000000001, apns: [internet, '*']}");

        assertThat(lab.rejection(lab.phone(), heldBack("elsewhere")).esmCause())
                .isEqualTo(EsmCause.MISSING_OR_UNKNOWN_APN);
        assertThat(lab.messages()).contains("CreateSessionResponse");
        lab.assertNothingIsLeft();
    }
}
