package pecan.deploy.mobility;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import pecan.deploy.lab.Lab;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.security.Direction;
import pecan.sim.enb.Enb;
import pecan.sim.radio.HandoverKind;
import pecan.sim.traffic.Flow;
import pecan.sim.ue.Ue;
import pecan.sim.ue.UeRadio;

/** A thousand handovers of every kind, under numbered flows on two bearers, over links of unequal delay. */
@Execution(ExecutionMode.CONCURRENT)
class LosslessHandoverTest {
    private static final List<String> CELLS = List.of("a", "b", "c", "d", "e", "f");
    private static final String SITE = """
            cells:
              a: {enb: 1, tac: 1}
              b: {enb: 1, tac: 1}
              c: {enb: 2, tac: 1}
              d: {enb: 3, tac: 2}
              e: {enb: 4, tac: 1, x2: false}
              f: {enb: 5, tac: 3}
            """;

    private Lab lab;
    private final List<UeRadio.Handover> handovers = new ArrayList<>();
    private final List<Flow.Tally> downlink = new ArrayList<>();
    private final List<Flow.Tally> uplink = new ArrayList<>();

    @Test
    void nothingIsLostOrRepeatedAndTheDownlinkKeepsItsOrder() {
        drive(CELLS, "direct", 1000, ofMillis(12));

        assertThat(downlink)
                .allSatisfy(tally -> assertThat(tally).isEqualTo(new Flow.Tally(tally.sent(), tally.sent(), 0, 0)));
        assertThat(uplink)
                .allSatisfy(tally ->
                        assertThat(List.of(tally.lost(), tally.duplicated())).containsOnly(0));
        assertThat(downlink.getFirst().sent()).isGreaterThan(20_000);
        assertThat(handovers)
                .hasSize(1000)
                .allMatch(handover -> handover.interruption().isPositive());
        assertThat(handovers).extracting(UeRadio.Handover::kind).contains(HandoverKind.values());
        assertThat(List.of(
                        "PathSwitchRequest",
                        "HandoverNotify",
                        "ForwardRelocationRequest",
                        "CreateIndirectDataForwardingTunnelRequest",
                        "CreateSessionRequest"))
                .allSatisfy(
                        message -> assertThat(lab.count(message)).as(message).isGreaterThan(100));
    }

    @Test
    void theSameDriveLosesPacketsWithoutForwarding() {
        drive(CELLS, "off", 1000, ofMillis(12));

        assertThat(downlink).allSatisfy(tally -> assertThat(tally.lost()).isGreaterThan(1000));
    }

    @Test
    void theUplinkKeepsItsOrderWhileTheDelaysDifferByLessThanTheInterruption() {
        // An X2 handover to or from d changes the S-GW, and with it the uplink's way, without any interruption.
        drive(List.of("a", "b", "c", "e", "f"), "direct", 100, ofMillis(8));

        assertThat(uplink)
                .allSatisfy(tally -> assertThat(tally).isEqualTo(new Flow.Tally(tally.sent(), tally.sent(), 0, 0)));
    }

    private void drive(List<String> cells, String forwarding, int count, Duration longestDelay) {
        lab = Lab.at(
                SITE + "radio: {forwarding: " + forwarding + "}",
                Lab.TWO_APNS,
                "mme.tacs=1,2",
                "mmes.mme2.tacs=3",
                "sgws.sgw2.tacs=2,3");
        Random random = new Random(1);
        delayLinks(random, longestDelay);
        Ue phone = lab.attachedPhone();
        lab.connect(phone, "ims");
        phone.radio().onHandover(handovers::add);
        List<Flow> down = List.of(lab.flow(phone, 0, Direction.DOWNLINK), lab.flow(phone, 1, Direction.DOWNLINK));
        List<Flow> up = List.of(lab.flow(phone, 0, Direction.UPLINK), lab.flow(phone, 1, Direction.UPLINK));

        for (int done = 0, at = 0; done < count; done++) {
            at = (at + 1 + random.nextInt(cells.size() - 1)) % cells.size();
            lab.simulator.enbs().forEach(enb -> enb.setDirectForwarding(random.nextBoolean()));
            lab.move(phone, cells.get(at));
        }

        down.forEach(flow -> downlink.add(lab.tally(flow)));
        up.forEach(flow -> uplink.add(lab.tally(flow)));
        assertThat(phone.registration().attaches()).isOne();
        lab.assertLeavesCleanly(phone);
    }

    /** Each direction between any two nodes or eNBs gets a delay of its own. */
    private void delayLinks(Random random, Duration longest) {
        List<Ipv4Address> addresses = Stream.concat(
                        lab.deployment.names().keySet().stream(),
                        lab.simulator.enbs().stream().map(Enb::address))
                .toList();
        addresses.forEach(from -> addresses.forEach(
                to -> lab.world.link(from, to).delay(Duration.ofNanos(random.nextLong(longest.toNanos())))));
    }
}
