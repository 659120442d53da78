package pecan.deploy.attach;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.lab.BareEnb;
import pecan.deploy.lab.Lab;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.nas.Nas;
import pecan.protocols.nas.SecurityHeaderType;
import pecan.protocols.nas.emm.DetachRequest;
import pecan.protocols.nas.emm.ServiceReject;
import pecan.protocols.nas.ie.DetachType;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.nas.ie.UeNetworkCapability;
import pecan.protocols.octets.Octets;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.document.Names;
import pecan.runtime.step.Timeout;
import pecan.sim.ue.Ue;
import pecan.sim.ue.UeProfile;
import pecan.testing.Tshark;

/** Numbers are those of the situations in the field reports. */
class SecurityTest {
    @Test
    void situation1ACardFarAheadIsResynchronisedInOneMoreRound() {
        Lab lab = new Lab();
        Ue phone = lab.phone("{sqn: 0x7000000000}");
        lab.attach(phone);

        assertThat(lab.count("AuthenticationRequest")).isEqualTo(2);
        assertThat(lab.core
                        .store()
                        .find(phone.profile().imsi())
                        .orElseThrow()
                        .sqn()
                        .value())
                .isBetween(0x7000000001L, 0x7000000040L);
    }

    @Test
    void anHssFarAheadIsResynchronisedToo() {
        Lab lab = new Lab();
        lab.subscriber("{imsi: 001010000000001, sqn: 0x700000000000}");
        lab.attachedPhone();

        assertThat(lab.count("AuthenticationFailure")).isEqualTo(1);
    }

    @Test
    void situation2CapabilitiesAreReplayedOctetForOctet(@TempDir Path folder) {
        Lab lab = new Lab();
        UeProfile plain = lab.profile("{}");
        // UEA0 and 1, UCS2 with UIA1, and later octets that are not replayed; GEA1, 2 and 3.
        UeNetworkCapability declared = new UeNetworkCapability(Octets.parse("f070c0c01d00"));
        lab.attach(lab.simulator.addUe(new UeProfile(
                plain.imsi(),
                plain.credentials(),
                plain.sqn(),
                plain.imeisv(),
                null,
                declared,
                Octets.parse("e5e034"),
                0,
                plain.powerSaving())));

        Tshark.Packet command =
                lab.tshark(folder, "s1ap and nas_eps.nas_msg_emm_type == 0x5d").getFirst();
        assertThat(command.value("s1ap.NAS_PDU")).contains(":05:f0:70:c0:40:70:");
    }

    @Test
    void situation3CountSurvivesLostServiceRequestsAndPasses255() {
        Lab lab = new Lab();
        Ue phone = lab.attachedPhone();
        while (phone.nasSecurity().nextUplinkCount() < 300) {
            lab.goIdle(phone);
            lab.drop("sim", "InitialUEMessage", 20);
            for (int lost = 0; lost < 20; lost++) {
                assertThatThrownBy(() -> lab.await(phone.requestService())).isInstanceOf(Timeout.class);
            }
            assertThat(lab.pings(phone)).isTrue();
        }
        lab.finish(phone.detach(false));

        assertThat(lab.count("AuthenticationRequest")).isEqualTo(1);
        assertThat(lab.messages()).contains("DetachAccept").doesNotContain("ServiceReject");
    }

    @Test
    void situation3AReplayedServiceRequestIsRefusedAndHarmsNobody() {
        Lab lab = new Lab();
        Ue phone = lab.attachedPhone();
        List<Octets> overheard = overhear(phone);
        lab.goIdle(phone);
        lab.finish(phone.requestService());

        BareEnb other = new BareEnb(lab, "127.0.1.9");
        other.setUp(9, "001/01", 1);
        assertThat(other.initial(
                        overheard.getFirst(), phone.registration().guti().sTmsi()))
                .containsExactly(new ServiceReject(EmmCause.UE_IDENTITY_CANNOT_BE_DERIVED));
        assertThat(phone.isConnected()).isTrue();
        assertThat(lab.pings(phone)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"eea0,eia1", "eea1,eia2", "eea2,eia3", "eea3,eia1"})
    void nasAndRadioUseThePreferredAlgorithms(String ciphering, String integrity) {
        Lab lab = new Lab(
                "mme.ciphering=" + ciphering,
                "mme.integrity=" + integrity,
                "sim.ciphering=" + ciphering,
                "sim.integrity=" + integrity);
        Ue phone = lab.attachedPhone();

        assertThat(List.of(phone.nasSecurity().ciphering(), phone.radio().keys().ciphering()))
                .extracting(algorithm -> Names.of(algorithm))
                .containsOnly(ciphering);
        assertThat(List.of(phone.nasSecurity().integrity(), phone.radio().keys().integrity()))
                .extracting(algorithm -> Names.of(algorithm))
                .containsOnly(integrity);
        assertThat(lab.pings(phone)).isTrue();
    }

    @Test
    void aPhoneWithNoAlgorithmInCommonIsRejected() {
        Lab lab = new Lab("mme.integrity=eia2");

        assertThat(lab.rejection(lab.phone("{integrity: [eia1]}")).emmCause())
                .isEqualTo(EmmCause.UE_SECURITY_CAPABILITIES_MISMATCH);
    }

    @ParameterizedTest
    @ValueSource(strings = {"algorithm: xor", "op: cdc202d5123e20f62b6d676ac72cb318"})
    void otherKindsOfSimAttach(String sim) {
        Lab lab = new Lab();
        lab.subscriber("{imsi: 001010000000001, " + sim + "}");

        assertThat(lab.rejection(lab.phone("{imsi: 001010000000001}")).reason()).isEqualTo("Authentication Reject");
        lab.attach(lab.phone("{imsi: 001010000000001, " + sim + "}"));
    }

    @Test
    void aWrongResIsRejected() {
        Lab lab = new Lab();
        Ue phone = lab.phone();
        phone.intercept(nas -> nas.get(1) == 0x53 ? nas.slice(0, 3).concat(Octets.zeros(8)) : nas);

        assertThat(lab.rejection(phone).reason()).isEqualTo("Authentication Reject");
        lab.assertNothingIsLeft();
    }

    @Test
    void capabilitiesThatWereWeakenedOnTheAirAreNoticedByThePhone() {
        Lab lab = new Lab("mme.ciphering=eea2,eea0");
        Ue phone = lab.phone();
        phone.intercept(
                nas -> nas.get(1) == 0x41 ? Octets.parse(nas.toString().replaceFirst("02f070", "028070")) : nas);

        assertThat(lab.rejection(phone).emmCause()).isEqualTo(EmmCause.UE_SECURITY_CAPABILITIES_MISMATCH);
        assertThat(lab.messages()).contains("SecurityModeReject");
    }

    @Test
    void anAttachRequestThatWasChangedOnTheAirIsReplacedByTheOriginal() {
        Lab lab = new Lab();
        Ue phone = lab.phone();
        phone.intercept(
                nas -> nas.get(1) == 0x41 ? Octets.of(0x07, 0x41, 0x72).concat(nas.slice(3, nas.length())) : nas);
        lab.attach(phone);

        assertThat(phone.registration().cause())
                .as("the answer to a combined attach")
                .isNull();
    }

    @Test
    void unprotectedAndForgedMessagesAreDiscardedOnASecureConnection() {
        Lab lab = new Lab();
        Ue phone = lab.attachedPhone();
        Octets detach = Nas.encode(new DetachRequest(
                DetachType.EPS,
                true,
                phone.nasSecurity().ksi(),
                MobileIdentity.of(phone.registration().guti())));
        lab.forgetMessages();

        lab.finish(phone.sendRaw(detach));
        lab.finish(phone.sendRaw(Octets.parse("27deadbeef07").concat(detach)));

        assertThat(lab.signals()).noneMatch(signal -> signal.from().equals("mme"));
        assertThat(lab.pings(phone)).isTrue();
    }

    @Test
    void aSwitchOffThatIsSignedButNotCipheredCounts() {
        Lab lab = new Lab("mme.ciphering=eea2");
        Ue phone = lab.attachedPhone();
        Octets detach = Nas.encode(new DetachRequest(
                DetachType.EPS,
                true,
                phone.nasSecurity().ksi(),
                MobileIdentity.of(phone.registration().guti())));
        lab.finish(phone.sendRaw(phone.nasSecurity().protect(detach, SecurityHeaderType.INTEGRITY)));

        assertThat(lab.gateway("pgw").sessions()).isEmpty();
    }

    @Test
    void aReplayedDetachEndsNothing() {
        Lab lab = new Lab();
        Ue phone = lab.attachedPhone();
        List<Octets> overheard = overhear(phone);
        lab.finish(phone.detach(true));
        lab.attach(phone);

        lab.finish(phone.sendRaw(overheard.getFirst()));
        lab.goIdle(phone);
        lab.finish(phone.sendRaw(overheard.getFirst()));

        assertThat(lab.pings(phone)).isTrue();
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void anImpostorsAttachLeavesTheRealPhoneAlone() {
        Lab lab = new Lab();
        Ue phone = lab.attachedPhone();
        lab.rejection(lab.phone("{imsi: 001010000000001, k: 00000000000000000000000000000000}"));

        assertThat(phone.isConnected()).isTrue();
        assertThat(lab.pings(phone)).isTrue();
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void aProtectedMessageOfUnknownTypeGetsEmmStatus() {
        Lab lab = new Lab();
        Ue phone = lab.attachedPhone();
        lab.finish(phone.sendRaw(
                phone.nasSecurity().protect(Octets.of(0x07, 0x7f), SecurityHeaderType.INTEGRITY_CIPHERED)));

        assertThat(lab.labels()).contains("EmmStatus (" + EmmCause.MESSAGE_TYPE_NOT_IMPLEMENTED + ")");
    }

    @Test
    void aForgedSourceAddressIsDroppedAndCounted() {
        Lab lab = new Lab();
        Ue phone = lab.attachedPhone();
        IpAddress neighbours =
                lab.attachedPhone().registration().pdns().getFirst().address();

        assertThat(lab.pingsFrom(phone, neighbours)).isFalse();
        assertThat(lab.pings(phone)).isTrue();
        GatewayApi.State pgw = lab.gateway("pgw");
        assertThat(pgw.traffic().dropped()).containsOnly(Map.entry("spoofed-source", new GatewayApi.Volume(1, 84)));
        assertThat(pgw.sessions().getFirst().bearers().getFirst().uplink()).isEqualTo(new GatewayApi.Volume(1, 84));
        assertThat(pgw.sessions().getLast().bearers().getFirst().downlink().packets())
                .isZero();
    }

    private static List<Octets> overhear(Ue phone) {
        List<Octets> overheard = new ArrayList<>();
        phone.intercept(nas -> {
            overheard.add(nas);
            return nas;
        });
        return overheard;
    }
}
