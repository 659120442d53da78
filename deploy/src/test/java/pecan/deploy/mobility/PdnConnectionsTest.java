package pecan.deploy.mobility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import pecan.deploy.lab.Lab;
import pecan.protocols.nas.ie.EsmCause;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.PdnName;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.Rejected;
import pecan.sim.ue.Ue;

class PdnConnectionsTest {
    private final Lab lab = new Lab(Lab.TWO_APNS, "pgws.pgw2.pools.internet=10.99.0.0/24");

    @Test
    void situation12ABearerThatTheEnbRefusesLeavesNoSessionInTheWayOfARetry() {
        Ue phone = lab.attachedPhone();
        lab.simulator.enb(1).resources(lab.cell).limit(1, null);
        assertThatThrownBy(() -> lab.connect(phone, "ims"))
                .isInstanceOfSatisfying(
                        Rejected.class,
                        rejected -> assertThat(rejected.esmCause()).isEqualTo(EsmCause.INSUFFICIENT_RESOURCES));
        lab.settle();
        assertThat(lab.gateway("pgw").sessions()).hasSize(1);

        lab.simulator.enb(1).resources(lab.cell).limit(2, null);
        assertThat(lab.pingsFrom(phone, lab.connect(phone, "ims").address())).isTrue();
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void situation26ABearerThatTheEnbReleasesEndsInTheCore() {
        Ue phone = lab.attachedPhone();
        PdnConnection ims = lab.connect(phone, "ims");
        lab.finish(lab.atEnb(phone).dropBearer(ims.defaultBearer()));

        assertThat(lab.messages()).containsSubsequence("E-RABReleaseIndication", "DeleteSessionRequest");
        assertThat(lab.gateway("pgw").sessions()).hasSize(1);
        assertThat(lab.pings(phone)).isTrue();
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void anIdlePhoneLearnsOfAnEndedConnectionWhenItNextConnects() {
        Ue phone = lab.attachedPhone();
        PdnConnection ims = lab.connect(phone, "ims");
        lab.goIdle(phone);
        lab.finish(lab.core.call(
                "pgw", GatewayApi.DISCONNECT, new PdnName(phone.profile().imsi(), ims.apn())));
        lab.finish(phone.requestService());

        assertThat(phone.registration().pdns()).hasSize(1).doesNotContain(ims);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aSubscriptionsFixedPgwGoesBeforeTheApns() {
        lab.subscriber("{imsi: '001019000000001', apns: [{name: internet, pgw: "
                + lab.deployment.node("pgw2").address() + "}]}");
        Ue fixed = lab.phone("{imsi: '001019000000001'}");
        lab.attach(fixed);
        Ue ordinary = lab.attachedPhone();

        assertThat(lab.gateway("pgw2").sessions())
                .extracting(GatewayApi.Session::imsi)
                .containsExactly(fixed.profile().imsi());
        assertThat(lab.gateway("pgw").sessions())
                .extracting(GatewayApi.Session::imsi)
                .containsExactly(ordinary.profile().imsi());
        assertThat(lab.pings(fixed)).isTrue();
    }
}
