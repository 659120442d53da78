package pecan.deploy.attach;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.lab.Lab;
import pecan.protocols.nas.Nas;
import pecan.protocols.nas.SecurityHeaderType;
import pecan.protocols.nas.emm.DetachRequest;
import pecan.protocols.nas.ie.DetachType;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.octets.Octets;
import pecan.runtime.admin.HssApi;
import pecan.runtime.config.Config;
import pecan.runtime.virtual.Link;
import pecan.sim.ue.Ue;

/** What is left behind when a message comes after its procedure has moved on. */
class LateAndLostMessagesTest {
    private final Lab lab = new Lab();
    private final Ue phone = lab.phone();

    @Test
    void aRetransmissionForAnAbortedAttachDoesNotEndTheNextOne() {
        lab.drop("mme", "CreateSessionRequest", 1);
        lab.startAttach(phone);
        lab.world.runFor(ofMillis(100));
        lab.goIdle(phone);
        lab.attach(phone);
        lab.world.runFor(ofSeconds(10));

        assertThat(lab.pings(phone)).isTrue();
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void aSecurityModeCommandThatArrivesTwiceStillGivesBothEndsOneKenb() {
        lab.delayNext("mme", "nas/SecurityModeCommand", ofMillis(5_999));
        lab.attach(phone);

        assertThat(lab.count("nas/SecurityModeComplete")).isEqualTo(2);
        assertThat(lab.pings(phone)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sgw", "pgw"})
    void aSessionThatIsAcceptedAfterTheTimeoutIsDeleted(String gateway) {
        lab.interfere(gateway, "CreateSessionResponse", 3, send -> lab.world.schedule(ofSeconds(12), send));
        lab.rejection(phone);
        lab.world.runFor(ofSeconds(20));

        lab.assertNothingIsLeft();
    }

    @Test
    void aGxSessionThatEndsWhileThePcrfIsAwayIsEndedThereLater() {
        lab.attach(phone);
        Config config = lab.deployment.config();
        Link link =
                lab.world.link(config.pgw().address(), config.pcrf().address()).cut(true);
        lab.world.runFor(ofMinutes(2));
        lab.finish(phone.detach(false));
        link.cut(false);
        lab.world.runFor(ofSeconds(20));

        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void aPhoneWhoseBearerCannotBeCompletedIsToldToAttachAgain() {
        lab.drop("mme", "ModifyBearerRequest", 3);
        lab.attach(phone);
        lab.world.runFor(ofSeconds(15));

        assertThat(phone.registration().attaches()).isEqualTo(2);
        assertThat(lab.pings(phone)).isTrue();
    }

    @Test
    void aCancelLocationThatCrossesAnUpdateLocationLeavesNoStrayRegistration() {
        lab.attach(phone);
        lab.delayNext("mme", "UpdateLocationRequest", ofSeconds(1));
        lab.startAttach(phone);
        lab.world.runFor(ofMillis(100));
        lab.finish(lab.core.call(
                "hss",
                HssApi.CANCEL_LOCATION,
                new HssApi.CancelLocation(phone.profile().imsi(), false)));
        lab.world.runFor(ofSeconds(2));

        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void leavingTheCircuitSwitchedDomainChangesNothing() {
        lab.attach(phone);
        lab.goIdle(phone);
        Octets request = Nas.encode(new DetachRequest(
                DetachType.IMSI,
                false,
                phone.nasSecurity().ksi(),
                MobileIdentity.of(phone.registration().guti())));
        lab.finish(phone.sendRaw(phone.nasSecurity().protect(request, SecurityHeaderType.INTEGRITY)));

        assertThat(lab.messages()).containsSubsequence("DetachAccept", "UEContextReleaseComplete");
        assertThat(lab.pings(phone)).isTrue();
    }
}
