package pecan.deploy.charging;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static pecan.protocols.security.Direction.DOWNLINK;
import static pecan.protocols.security.Direction.UPLINK;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pecan.deploy.lab.Lab;
import pecan.protocols.nas.ie.EsmCause;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.config.Money;
import pecan.sim.traffic.Flow;
import pecan.sim.ue.Ue;

/** A byte costs 0.001, and each flow offers 500 packets of 100 bytes a second. */
class OnlineChargingTest {
    private static final String BY_THE_MINUTE = "ocs-ofcs.tariffs={default: {per-megabyte: 0, per-minute: 1}}";

    private Lab lab;
    private Ue phone;

    private void attachWith(String balance, String... settings) {
        lab = new Lab(Stream.concat(
                        Stream.of(
                                "pcrf={profiles: {prepaid: {online: true}}, apns: {internet: prepaid}}",
                                "ocs-ofcs={tariffs: {default: {per-megabyte: 1000}}, quota-bytes: 10kB}"),
                        Stream.of(settings))
                .toArray(String[]::new));
        phone = lab.phone();
        topUp(balance);
        lab.attach(phone);
    }

    private void topUp(String amount) {
        lab.finish(lab.core.call(
                "ocs-ofcs", OcsApi.TOP_UP, new OcsApi.TopUp(phone.profile().imsi(), Money.parse(amount))));
    }

    private Money balance() {
        return lab.await(lab.core.call(
                        "ocs-ofcs",
                        OcsApi.ACCOUNT,
                        new OcsApi.Holder(phone.profile().imsi())))
                .balance();
    }

    @Test
    void situation31ASmallGrantIsReportedAtOnceAndTheLastBytesGoIntoTheTermination(@TempDir Path folder) {
        attachWith("2.45", "ocs-ofcs.quota-bytes=1000", "ocs-ofcs.threshold=0");
        Flow flow = lab.flow(phone, 0, DOWNLINK);
        lab.world.runFor(ofSeconds(2));

        assertThat(flow.receivedBytes())
                .as("the balance, and the rest of the packet that crosses it")
                .isEqualTo(2500);
        assertThat(lab.tshark(
                        folder,
                        "diameter.applicationId == 4 && diameter.flags.request == 1 && diameter.CC-Total-Octets"))
                .extracting(packet -> packet.value("diameter.CC-Request-Type") + ": "
                        + packet.values("diameter.CC-Total-Octets").getLast())
                .startsWith("1: 0", "2: 1000", "2: 1000", "3: 500");
        assertThat(balance()).isEqualTo(Money.parse("-0.05"));
        assertThat(phone.registration().isAttached()).isFalse();
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void theThresholdRenewsAGrantWithoutLoss() {
        attachWith("1000");
        List<Flow> flows = List.of(lab.flow(phone, 0, DOWNLINK, 1000), lab.flow(phone, 0, UPLINK, 1000));
        lab.world.runFor(ofSeconds(3));

        assertThat(flows).allMatch(flow -> lab.tally(flow).lost() == 0);
        lab.assertLeavesCleanly(phone);
        assertThat(balance()).isEqualTo(Money.parse("800"));
    }

    @Test
    void aSlowOcsCostsPacketsAndNeverMoney() {
        attachWith("1000");
        lab.delayNext("ocs-ofcs", "CreditControlAnswer", ofSeconds(2));
        Flow flow = lab.flow(phone, 0, DOWNLINK);

        lab.world.runFor(ofSeconds(2));
        assertThat(flow.receivedBytes()).isEqualTo(10_000);
        assertThat(lab.kbps(flow)).isEqualTo(400);
        assertThat(lab.gateway("pgw").traffic().dropped()).containsOnlyKeys("no-credit");
    }

    @Test
    void timeIsChargedByTheSecondUntilItRunsOut() {
        attachWith("10", BY_THE_MINUTE, "ocs-ofcs.quota-time=2min");

        lab.world.runFor(ofSeconds(595));
        assertThat(lab.pings(phone)).isTrue();
        lab.world.runFor(ofSeconds(10));

        assertThat(phone.registration().isAttached()).isFalse();
        assertThat(balance()).isEqualTo(Money.ZERO);
    }

    @Test
    void timeStopsWithTheGroupsLastRuleAndRunsAgainWithItsNext() {
        attachWith("100", BY_THE_MINUTE, "pcrf.profiles.prepaid.online=false");
        for (int round = 0; round < 2; round++) {
            lab.finish(lab.install(phone, "paid", "{online: true, rating-group: 5}"));
            assertThat(lab.pings(phone)).isTrue();
            lab.world.runFor(ofSeconds(59));
            lab.finish(lab.remove(phone, "paid"));
            lab.world.runFor(ofMinutes(15));
        }

        assertThat(balance().millionths()).isBetween(97_900_000L, 98_100_000L);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void anOutageOutlastsTheGrantedTimeAndCoversNewGroups() {
        attachWith("100", BY_THE_MINUTE, "ocs-ofcs.quota-time=1min", "charging.ocs-down=continue");
        lab.core.kill("ocs-ofcs");
        lab.world.runFor(ofMinutes(2));
        assertThat(lab.pings(phone)).isTrue();

        lab.finish(lab.install(phone, "paid", "{rating-group: 5}"));
        assertThat(lab.pings(phone)).isTrue();
    }

    @Test
    void noTimeIsChargedAfterAnOutageHasEndedTheConnection() {
        attachWith("100", BY_THE_MINUTE, "ocs-ofcs.validity=1min");
        lab.core.kill("ocs-ofcs");
        lab.world.runFor(ofMinutes(10));
        lab.core.start("ocs-ofcs");
        lab.world.runFor(ofSeconds(60));

        assertThat(balance().millionths()).isBetween(98_800_000L, 99_000_000L);
    }

    @Test
    void anIdleGrantIsReportedWhenItsValidityEnds() {
        attachWith("100", "ocs-ofcs.validity=1min");
        lab.flow(phone, 0, DOWNLINK, 10);

        lab.world.runFor(ofSeconds(55));
        assertThat(balance()).isEqualTo(Money.parse("100"));
        lab.world.runFor(ofSeconds(10));
        assertThat(balance()).isEqualTo(Money.parse("99"));
    }

    @Test
    void aFreeRuleOutlastsTheCreditAndAPaidOneComesBackAfterATopUp() {
        attachWith("1", "pcrf.profiles.prepaid.online=false");
        lab.finish(lab.install(phone, "paid", "{online: true, rating-group: 5, flows: [{remote-port: 50000}]}"));
        Flow paid = lab.flowAt(phone, 50000, DOWNLINK);
        Flow free = lab.flowAt(phone, 50001, DOWNLINK);
        assertThat(List.of(lab.kbps(paid), lab.kbps(free))).containsExactly(0.0, 400.0);

        topUp("1000");

        assertThat(lab.kbps(paid)).isEqualTo(400);
        List.of(paid, free).forEach(Flow::stop);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aLostAnswerIsAskedForAgainAndChargedOnce() {
        attachWith("1000", "charging.ocs-down=continue");
        lab.drop("ocs-ofcs", "CreditControlAnswer", 1);
        Flow flow = lab.flow(phone, 0, DOWNLINK, 90);
        lab.world.runFor(ofSeconds(15));

        lab.assertLeavesCleanly(phone);
        assertThat(flow.receivedBytes()).isEqualTo(9000);
        assertThat(balance()).isEqualTo(Money.parse("991"));
    }

    @Test
    void withoutItsOcsAConnectionEndsAndItsBytesAreChargedLater() {
        attachWith("1000");
        lab.core.kill("ocs-ofcs");
        Flow flow = lab.flow(phone, 0, DOWNLINK);
        lab.world.runFor(ofSeconds(10));
        assertThat(phone.registration().isAttached()).isFalse();
        assertThat(lab.rejection(phone).esmCause()).isEqualTo(EsmCause.INSUFFICIENT_RESOURCES);

        lab.core.start("ocs-ofcs");
        lab.world.runFor(ofSeconds(30));

        assertThat(flow.receivedBytes()).isBetween(8000L, 10_000L);
        assertThat(balance())
                .isEqualTo(new Money(1_000_000_000
                        - 1000 * lab.gateway("pgw").traffic().forwarded().bytes()));
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void aSettingLetsItGoOnAndBeChargedAfterwards() {
        attachWith("1000", "charging.ocs-down=continue");
        lab.core.kill("ocs-ofcs");
        Flow flow = lab.flow(phone, 0, DOWNLINK, 5000);
        lab.world.runFor(ofSeconds(12));
        assertThat(lab.tally(flow).lost()).isZero();
        lab.attach(phone);
        assertThat(lab.pings(phone)).isTrue();

        lab.core.start("ocs-ofcs");

        lab.assertLeavesCleanly(phone);
        assertThat(balance()).isEqualTo(Money.parse("499.832"));
    }

    @Test
    void aPgwThatStopsReportsItsLastBytes() {
        attachWith("100");
        lab.flow(phone, 0, DOWNLINK, 10);
        lab.settle();

        lab.core.stop();
        lab.core.start("ocs-ofcs");

        assertThat(balance()).isEqualTo(Money.parse("99"));
    }
}
