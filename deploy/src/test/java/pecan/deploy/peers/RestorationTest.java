package pecan.deploy.peers;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.lab.Lab;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.world.Harm;
import pecan.sim.ue.Ue;

/** TS 23.007: nodes that restart, and paths that fail. */
class RestorationTest {
    private static final Harm CUT = new Harm(1, 0, Duration.ZERO);

    private static final List<String> NODES = List.of("mme", "sgw", "pgw", "pcrf", "hss", "ocs-ofcs");

    @TempDir
    Path folder;

    private static void restart(Lab lab, String node) {
        lab.await(lab.core.crash(node, 0).then(() -> lab.core.restart(node)));
    }

    /** As a user who finds no service for a while, and tries again. */
    private static void assertGetsService(Lab lab, Ue phone) {
        lab.pings(phone);
        lab.world.runFor(ofSeconds(10));
        assertThat(lab.pings(phone)).isTrue();
    }

    static Stream<Arguments> restarts() {
        return NODES.stream().flatMap(node -> Stream.of("off", "relay").map(agent -> Arguments.of(node, agent)));
    }

    @ParameterizedTest
    @MethodSource("restarts")
    void afterAnyNodesRestartEveryUeGetsServiceAndNothingIsLeft(String node, String agent) {
        Lab lab = new Lab(Lab.TWO_APNS, "dra.mode=" + agent);
        Ue busy = lab.attachedPhone();
        lab.connect(busy, "ims");
        lab.finish(lab.install(busy, "voice", "{qci: 1, gbr: 64kbps, flows: [{protocol: udp}]}"));
        Ue idle = lab.attachedPhone();
        lab.goIdle(idle);

        restart(lab, node);
        lab.world.runFor(ofSeconds(70));
        Ue late = lab.attachedPhone();
        lab.world.runFor(ofSeconds(10));

        Stream.of(busy, idle, late).forEach(phone -> assertGetsService(lab, phone));
        Stream.of(busy, idle, late).forEach(lab::assertLeavesCleanly);
    }

    /** Situation 24. */
    @Test
    void aRestartedNodeAnswersOldTunnelsWithTeidZeroAndItsPeerPurgesWithoutWaitingForTheNextEcho() {
        Lab lab = new Lab();
        Ue leaving = lab.attachedPhone();
        Ue other = lab.attachedPhone();
        restart(lab, "sgw");
        lab.forgetMessages();

        lab.finish(leaving.detach(false));
        lab.world.runFor(ofSeconds(2));

        assertThat(lab.tshark(folder, "gtpv2.message_type == 37 && ip.dst == 127.0.0.2")
                        .getFirst())
                .satisfies(response -> {
                    assertThat(response.number("gtpv2.teid")).isZero();
                    assertThat(response.number("gtpv2.cause")).isEqualTo(64);
                });
        assertThat(lab.messages())
                .containsSubsequence("DeleteSessionResponse", "EchoResponse", "DetachRequest", "AttachComplete");
        assertThat(lab.pings(other)).isTrue();
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void aShortOutageEndsNothingAndALongOneEndsTheSessionsAtBothEnds() {
        Lab lab = new Lab();
        Ue phone = lab.attachedPhone();
        List<Ipv4Address> sgw = List.of(lab.deployment.node("sgw").address());
        List<Ipv4Address> pgw = List.of(lab.deployment.node("pgw").address());
        lab.core.disturb(sgw, pgw, CUT, ofMinutes(4));
        lab.world.runFor(ofMinutes(10));
        assertThat(lab.count("AttachRequest")).isOne();
        assertThat(lab.pings(phone)).isTrue();

        lab.core.disturb(sgw, pgw, CUT, ofMinutes(10));
        lab.world.runFor(ofMinutes(9));
        lab.assertNothingIsAtTheGateways();
        lab.world.runFor(ofMinutes(1));
        lab.attach(phone);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void anMmeThatNeverHearsTheNotificationIsToldOfEachConnection() {
        Lab lab = new Lab();
        Ue phone = lab.attachedPhone();
        lab.drop("sgw", "PgwRestartNotification", 3);
        restart(lab, "pgw");
        lab.world.runFor(ofSeconds(80));
        assertThat(lab.messages()).containsSubsequence("DeleteBearerRequest", "DetachRequest", "AttachComplete");
        lab.assertLeavesCleanly(phone);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatChangedWhileTheHssWasDownReachesTheUeAtItsNextContact(boolean deleted) {
        Lab lab = new Lab();
        Ue phone = lab.attachedPhone();
        lab.attachedPhone();
        lab.goIdle(phone);
        lab.core.kill("hss");
        if (deleted) {
            lab.core.store().delete(phone.profile().imsi());
        } else {
            lab.subscriber("{imsi: " + phone.profile().imsi() + ", barred: true}");
        }
        lab.core.start("hss");
        lab.world.runFor(ofSeconds(10));
        assertThat(phone.registration().isAttached()).isTrue();

        phone.requestService();
        lab.world.runFor(ofSeconds(20));
        assertThat(phone.registration().isAttached()).isFalse();
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void s1AndX2ComeBackByThemselvesAfterACut() {
        Lab lab = Lab.at("cells: {west: {enb: 1}, east: {enb: 2}}");
        lab.core.disturb(
                List.of(Ipv4Address.parse("127.0.1.2")),
                List.of(
                        Ipv4Address.parse("127.0.1.1"),
                        lab.deployment.node("mme").address()),
                CUT,
                ofMinutes(5));
        lab.world.runFor(ofMinutes(4));
        assertThat(lab.mme().enbs()).hasSize(1);
        lab.world.runFor(ofMinutes(2));

        Ue phone = lab.attachedPhone();
        lab.move(phone, "east");
        assertThat(lab.messages()).contains("PathSwitchRequestAcknowledge");
        lab.assertLeavesCleanly(phone);
    }
}
