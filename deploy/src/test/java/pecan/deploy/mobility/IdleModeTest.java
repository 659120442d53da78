package pecan.deploy.mobility;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pecan.deploy.lab.Lab;
import pecan.protocols.identity.Guti;
import pecan.protocols.security.Direction;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.admin.PdnName;
import pecan.sim.radio.Position;
import pecan.sim.traffic.Flow;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.Ue;

/** Release, paging and the S-GW's buffer. */
class IdleModeTest {
    private static final Position OUT_OF_REACH = new Position(50_000, 0);

    private static Ue idle(Lab lab, String spec) {
        Ue phone = lab.phone(spec);
        lab.attach(phone);
        lab.goIdle(phone);
        lab.forgetMessages();
        return phone;
    }

    @Test
    void anEnbReleasesAPhoneOnlyOnceItsTrafficHasStopped() {
        Lab lab = Lab.at("cells: {cell: {}}\nradio: {inactivity: 5s}");
        Ue phone = lab.attachedPhone();
        lab.flow(phone, 0, Direction.DOWNLINK, 3000);

        lab.world.runFor(ofSeconds(10));
        assertThat(phone.isConnected()).isTrue();
        lab.world.runFor(ofSeconds(2));
        assertThat(phone.isConnected()).isFalse();
        assertThat(lab.pings(phone)).isTrue();
    }

    @Test
    void theSgwKeepsTheFirstPacketsUpToItsLimitAndNotifiesOnce() {
        Lab lab = new Lab("sgw.buffer-packets=10");
        Ue phone = idle(lab, "{}");
        lab.drop("mme", "s1ap/Paging", 1);
        Flow flow = lab.flow(phone, 0, Direction.DOWNLINK, 50);
        lab.world.runFor(ofSeconds(6));

        assertThat(flow.tally(10)).isEqualTo(new Flow.Tally(10, 10, 0, 0));
        assertThat(flow.tally(50).received()).isEqualTo(10);
        assertThat(lab.count("DownlinkDataNotification")).isOne();
    }

    @Test
    void aPhoneThatNeverAnswersIsPagedThreeTimesAndItsPacketsAreDiscarded() {
        Lab lab = new Lab();
        Ue phone = idle(lab, "{}");
        phone.radio().moveTo(OUT_OF_REACH);
        Flow flow = lab.flow(phone, 0, Direction.DOWNLINK, 5);
        lab.runUntilSent("DownlinkDataNotificationFailureIndication");
        lab.move(phone, "cell");
        lab.finish(phone.requestService());

        assertThat(lab.count("s1ap/Paging")).isEqualTo(3);
        assertThat(lab.tally(flow).received()).isZero();
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void situation16ImplicitDetachDuringPagingLeavesNoNotificationUnanswered() {
        Lab lab = new Lab("mme.timers={t3412: 10s, mobile-reachable: 1s, implicit-detach: 2s}");
        Ue phone = idle(lab, "{}");
        phone.radio().moveTo(OUT_OF_REACH);
        lab.world.runFor(ofSeconds(10));
        Flow flow = lab.flow(phone, 0, Direction.DOWNLINK);
        lab.runUntilSent("DeleteSessionResponse");
        lab.tally(flow);

        assertThat(lab.messages())
                .containsSubsequence(
                        "DownlinkDataNotificationAcknowledge",
                        "Paging",
                        "DownlinkDataNotificationFailureIndication",
                        "DeleteSessionRequest");
        assertThat(lab.count("DownlinkDataNotificationAcknowledge")).isEqualTo(lab.count("DownlinkDataNotification"));
        assertThat(lab.gateway("sgw").sessions()).isEmpty();
    }

    @Test
    void aPhoneWhoseAnswerToPagingFailsIsPagedAgainForTheNextPacket() {
        Lab lab = new Lab();
        Ue phone = idle(lab, "{}");
        lab.simulator.enb(1).resources(lab.cell).limit(0, null);
        assertThat(lab.tally(lab.flow(phone, 0, Direction.DOWNLINK, 1)).received())
                .isZero();

        lab.simulator.enb(1).resources(lab.cell).limit(1, null);
        assertThat(lab.tally(lab.flow(phone, 0, Direction.DOWNLINK, 1)).received())
                .isOne();
    }

    @Test
    void aConnectionThatThePgwEndsDuringLongPagingCostsThePhoneNoOther() {
        Lab lab = new Lab(Lab.TWO_APNS);
        Ue tracker = lab.phone("{edrx-cycle: 2621.44s}");
        lab.attach(tracker);
        PdnConnection ims = lab.connect(tracker, "ims");
        lab.goIdle(tracker);
        Flow flow = lab.flow(tracker, 0, Direction.DOWNLINK, 1);
        lab.settle();
        lab.finish(lab.core.call(
                "pgw", GatewayApi.DISCONNECT, new PdnName(tracker.profile().imsi(), ims.apn())));
        assertThat(lab.messages()).doesNotContain("Paging");
        lab.runUntilSent("ServiceRequest");

        assertThat(lab.tally(flow).received()).isOne();
        assertThat(tracker.registration().attaches()).isOne();
        lab.assertLeavesCleanly(tracker);
    }

    @Test
    void aPhoneThatHasMissedItsUpdateIsNotPaged() {
        Lab lab = new Lab();
        Ue phone = idle(lab, "{}");
        phone.radio().moveTo(OUT_OF_REACH);
        lab.world.runFor(ofMinutes(59));
        lab.tally(lab.flow(phone, 0, Direction.DOWNLINK, 1));

        assertThat(lab.messages())
                .contains("DownlinkDataNotificationAcknowledge")
                .doesNotContain("Paging");
    }

    @Test
    void packetsWaitForHoursUntilAPhoneInPowerSavingModeWakes() {
        Lab lab = new Lab();
        Ue meter = idle(lab, "{active-time: 10s, periodic-update: 2h}");
        lab.world.runFor(ofSeconds(11));
        Flow flow = lab.flow(meter, 0, Direction.DOWNLINK, 3);

        lab.world.runFor(ofMinutes(119));
        assertThat(flow.tally(3).received()).isZero();
        lab.world.runFor(ofMinutes(2));
        assertThat(flow.tally(3).received()).isEqualTo(3);
        assertThat(lab.messages()).doesNotContain("Paging");
    }

    @Test
    void anMmeThatGrantsNoPowerSavingPagesAtOnce() {
        Lab lab = new Lab("mme.psm=false", "mme.edrx=false");
        Ue meter = idle(lab, "{active-time: 0s, edrx-cycle: 2621.44s}");

        assertThat(lab.tally(lab.flow(meter, 0, Direction.DOWNLINK, 1)).received())
                .isOne();
    }

    @Test
    void aMessageThatAHandoverKeptFromThePhoneIsSentAgainAtTheTarget() {
        Lab lab = Lab.at("cells: {west: {enb: 1}, east: {enb: 2}}");
        Ue phone = lab.attachedPhone();
        Guti before = phone.registration().guti();
        lab.forgetMessages();
        phone.radio().moveTo(lab.cell("east").position());
        lab.runUntilSent("SNStatusTransfer");
        lab.core.call(
                "mme",
                MmeApi.REALLOCATE_GUTI,
                new MmeApi.Subject(phone.profile().imsi()));
        lab.settle();

        assertThat(lab.messages())
                .containsSubsequence(
                        "NASNonDeliveryIndication", "PathSwitchRequestAcknowledge", "GutiReallocationComplete");
        assertThat(phone.registration().guti()).isNotEqualTo(before);
        lab.assertLeavesCleanly(phone);
    }
}
