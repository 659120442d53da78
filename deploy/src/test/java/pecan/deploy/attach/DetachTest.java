package pecan.deploy.attach;

import static java.time.Duration.ofHours;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pecan.deploy.lab.Lab;
import pecan.runtime.admin.HssApi;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.step.Step;
import pecan.sim.ue.Ue;

class DetachTest {
    private final Lab lab = new Lab();
    private final Ue phone = lab.attachedPhone();

    private Step<?> detachByMme() {
        return lab.core.call(
                "mme", MmeApi.DETACH, new MmeApi.Detach(phone.profile().imsi(), false));
    }

    @Test
    void aDetachRequestThatIsLostIsSentAgain() {
        Lab lossy = new Lab();
        Ue phone = lossy.attachedPhone();
        lossy.drop("sim", "DetachRequest", 2);
        lossy.finish(phone.detach(false));
        assertThat(lossy.gateway("pgw").sessions()).isEmpty();
    }

    @Test
    void anIdlePhoneDetaches() {
        lab.goIdle(phone);
        lab.finish(phone.detach(false));

        assertThat(lab.messages())
                .containsSubsequence(
                        "ReleaseAccessBearersResponse", "DetachRequest", "DeleteSessionRequest", "DetachAccept");
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void aDetachedPhoneIsPurgedAfterADay() {
        lab.finish(phone.detach(true));
        lab.world.runFor(ofHours(23));
        assertThat(lab.mme().ues()).hasSize(1);

        lab.world.runFor(ofHours(2));
        assertThat(lab.messages()).containsSubsequence("PurgeUeRequest", "PurgeUeAnswer");
        lab.assertNothingIsLeft();
    }

    @Test
    void aPhoneThatReturnsIsNotPurged() {
        lab.finish(phone.detach(true));
        lab.attach(phone);
        lab.world.runFor(ofHours(25));

        assertThat(lab.messages()).doesNotContain("PurgeUeRequest");
    }

    @Test
    void aDetachThatThePhoneIgnoresEndsAfterFiveRequests() {
        lab.drop("sim", "DetachAccept", 99);
        lab.finish(detachByMme());

        assertThat(lab.count("DetachRequest")).isEqualTo(5);
        assertThat(phone.isConnected()).isFalse();
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void detachesFromBothSidesThatCrossBothEnd() {
        Step<?> byMme = detachByMme();
        lab.finish(phone.detach(false));

        assertThat(byMme.hasEnded()).isTrue();
        assertThat(lab.count("DeleteSessionRequest"))
                .as("once on S11 and once on S5")
                .isEqualTo(2);
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void cancelLocationLeavesNothing() {
        lab.finish(lab.core.call(
                "hss",
                HssApi.CANCEL_LOCATION,
                new HssApi.CancelLocation(phone.profile().imsi(), false)));

        assertThat(phone.registration().isAttached()).isFalse();
        lab.assertNothingIsLeft();
    }

    @Test
    void cancelLocationCanAskForANewAttach() {
        lab.finish(lab.core.call(
                "hss",
                HssApi.CANCEL_LOCATION,
                new HssApi.CancelLocation(phone.profile().imsi(), true)));

        assertThat(phone.registration().attaches()).isEqualTo(2);
        assertThat(lab.audit()).isEmpty();
    }
}
