package pecan.deploy.policy;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static pecan.protocols.security.Direction.DOWNLINK;

import java.util.List;
import org.junit.jupiter.api.Test;
import pecan.deploy.lab.Lab;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.runtime.admin.HssApi;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Yaml;
import pecan.runtime.subscriber.SubscriberSpec;
import pecan.sim.ue.Ue;

class ProfilesTest {
    private static final String SITE = "cells: {home: {enb: 1}, abroad: {enb: 2, tac: 2}}";
    private static final String AREAS =
            "pcrf={apns: {internet: roamer}, profiles: {roamer: {areas: [{tacs: [2], profile: slow}]}, slow: {qci: 8, ambr: 128kbps}}}";

    @Test
    void aProfilesBearerFollowsTheAttach() {
        Lab lab = new Lab(
                "pcrf={apns: {internet: voice}, profiles: {voice: {rules: [call]}}, rules: {call: {qci: 1, gbr: 64kbps}}}");

        Ue phone = lab.attachedPhone();

        assertThat(lab.messages())
                .containsSubsequence(
                        "CreateSessionResponse", "CreateBearerRequest", "AttachComplete", "E-RABSetupRequest");
        assertThat(Lab.qcis(phone)).containsExactly(9, 1);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aHandoverIntoAnAreaPullsItsProfileAndClosesPartialRecords() {
        Lab lab = Lab.at(SITE, AREAS);
        Ue phone = lab.attachedPhone();
        pecan.sim.traffic.Flow flow = lab.flow(phone, 0, DOWNLINK);

        lab.move(phone, "abroad");

        assertThat(lab.kbps(flow)).isCloseTo(128, withinPercentage(1));
        assertThat(Lab.qcis(phone)).containsExactly(8);
        for (Cdr.Type type : Cdr.Type.values()) {
            assertThat(lab.records(type))
                    .extracting(cdr -> cdr.containers().getFirst().change() + " on QCI "
                            + cdr.containers().getFirst().qci())
                    .containsExactly("LOCATION on QCI 9", "QOS on QCI 9");
        }
        flow.stop();
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void anUpdateAfterAHandoverWithinAnEnbIsReported() {
        Lab lab = Lab.at("cells: {home: {enb: 1}, abroad: {enb: 1, tac: 2}}", AREAS);
        Ue phone = lab.attachedPhone();

        lab.move(phone, "abroad");
        lab.world.runFor(ofSeconds(3));

        assertThat(lab.messages()).containsSubsequence("TrackingAreaUpdateRequest", "ChangeNotificationRequest");
        assertThat(Lab.qcis(phone)).containsExactly(8);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void anIdleUesUpdateIsReportedToo() {
        Lab lab = Lab.at(SITE, AREAS);
        Ue phone = lab.attachedPhone();
        lab.goIdle(phone);

        lab.move(phone, "abroad");
        lab.world.runFor(ofSeconds(3));

        assertThat(lab.messages())
                .containsSubsequence("ChangeNotificationRequest", "CreditControlRequest", "UpdateBearerRequest");
        assertThat(Lab.qcis(phone)).containsExactly(8);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void anAllowanceCountsEveryByteAcrossSessions() {
        Lab lab = new Lab(
                "pcrf={apns: {internet: month}, profiles: {month: {allowance: {bytes: 100kB, then: slow}}, slow: {ambr: 64kbps}}}");
        Ue phone = lab.attachedPhone();
        lab.flow(phone, 0, DOWNLINK, 610);
        lab.world.runFor(ofSeconds(2));
        lab.finish(phone.detach(false));
        assertThat(lab.policy(phone).usage()).extracting(PcrfApi.Usage::bytes).containsExactly(61_000L);

        lab.attach(phone);
        lab.flow(phone, 0, DOWNLINK, 389);
        lab.world.runFor(ofSeconds(2));
        assertThat(lab.count("UpdateBearerRequest")).isZero();
        lab.flow(phone, 0, DOWNLINK, 1);
        lab.settle();

        assertThat(phone.registration().pdns().getFirst().ambr()).isEqualTo(BitRates.eachWay(BitRate.kbps(64)));
    }

    @Test
    void whatPassesWhileThrottledIsNotCounted() {
        Lab lab = new Lab(
                "pcrf={apns: {internet: month}, profiles: {month: {allowance: {bytes: 10kB, then: slow}}, slow: {ambr: 1Mbps}}}");
        Ue phone = lab.attachedPhone();
        lab.flow(phone, 0, DOWNLINK, 500);
        lab.world.runFor(ofSeconds(2));
        lab.finish(phone.detach(false));

        assertThat(lab.policy(phone).usage().getFirst().bytes()).isBetween(10_000L, 10_500L);
    }

    @Test
    void aRuleThatWaitsForABearerOfItsOwnStaysInForce() {
        Lab lab = new Lab();
        Ue phone = lab.attachedPhone();
        lab.finish(lab.install(phone, "block", "{gate: none}"));
        pecan.sim.traffic.Flow flow = lab.flow(phone, 0, DOWNLINK);
        lab.delayNext("pgw", "CreateBearerRequest", ofSeconds(1));
        lab.finish(lab.install(phone, "block", "{gate: none, qci: 7}"));

        assertThat(Lab.qcis(phone)).containsExactly(9, 7);
        assertThat(flow.receivedBytes()).isZero();
    }

    @Test
    void aRecordHasAContainerForEachRatingGroup() {
        Lab lab = new Lab(
                "pcrf={apns: {internet: p}, profiles: {p: {rules: [music]}}, rules: {music: {rating-group: 7, flows: [{remote-port: 50000}]}}}");
        Ue phone = lab.attachedPhone();
        IpAddress own = phone.registration().pdns().getFirst().address();
        lab.flow(phone, own, 50000, DOWNLINK, 3);
        lab.flow(phone, own, 50001, DOWNLINK, 5);
        lab.settle();

        lab.finish(phone.detach(false));

        assertThat(lab.records(Cdr.Type.PGW).getFirst().containers())
                .extracting(container -> container.ratingGroup() + ": " + container.downlinkBytes())
                .containsExactly("0: 500", "7: 300");
    }

    @Test
    void thePcrfCanEndAConnection() {
        Lab lab = new Lab(Lab.TWO_APNS);
        Ue phone = lab.attachedPhone();
        lab.connect(phone, "ims");

        lab.finish(lab.core.call(
                "pcrf", PcrfApi.END, new PcrfApi.Target(phone.profile().imsi(), new Apn("ims"))));

        assertThat(phone.registration().pdns()).hasSize(1);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aSubscriptionThatChangesWhileTheUeIsIdleReachesIt() {
        Lab lab = new Lab();
        Ue phone = lab.attachedPhone();
        lab.goIdle(phone);
        SubscriberSpec.AccessSpec access = Binder.bind(
                SubscriberSpec.AccessSpec.class, Yaml.parse("{name: internet, qci: 6, ambr: 128kbps}", "test"));

        lab.finish(lab.core.call(
                "hss", HssApi.CHANGE, new HssApi.Change(phone.profile().imsi(), null, null, List.of(access))));

        assertThat(lab.messages()).containsSubsequence("ModifyBearerCommand", "UpdateBearerRequest", "Paging");
        assertThat(Lab.qcis(phone)).containsExactly(6);
        assertThat(lab.kbps(lab.flow(phone, 0, DOWNLINK))).isCloseTo(128, withinPercentage(1));
    }
}
