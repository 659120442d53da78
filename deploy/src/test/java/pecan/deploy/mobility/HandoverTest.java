package pecan.deploy.mobility;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.lab.Lab;
import pecan.protocols.gtpc.Gtpc;
import pecan.protocols.gtpc.RelocationCancelRequest;
import pecan.protocols.identity.Teid;
import pecan.protocols.s1ap.Cause;
import pecan.protocols.security.Direction;
import pecan.protocols.security.Key;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.capture.Signal;
import pecan.sim.enb.UeConnection;
import pecan.sim.radio.Cell;
import pecan.sim.radio.Position;
import pecan.sim.traffic.Flow;
import pecan.sim.ue.Ue;
import pecan.testing.Tshark;

/** Handovers that go wrong, and what several in a row must keep. */
@Execution(ExecutionMode.CONCURRENT)
class HandoverTest {
    private static final Map<String, String> EAST = Map.of(
            "x2", "{enb: 2}",
            "x2-new-sgw", "{enb: 2, tac: 2}",
            "s1", "{enb: 2, x2: false}",
            "s1-new-sgw", "{enb: 2, tac: 2, x2: false}",
            "s1-new-mme", "{enb: 2, tac: 3}");

    private Lab lab;
    private Ue phone;

    static List<String> kinds() {
        return EAST.keySet().stream().sorted().toList();
    }

    private void attachInTheWest(String kind) {
        lab = Lab.at(
                "radio: {forwarding: indirect}\ncells: {west: {}, east: " + EAST.get(kind) + "}",
                Lab.TWO_APNS,
                "mme.tacs=1,2",
                "mmes.mme2.tacs=3",
                "sgws.sgw2.tacs=2,3",
                "sim.ciphering=eea2");
        phone = lab.attachedPhone();
        lab.connect(phone, "ims");
        lab.forgetMessages();
    }

    private void setOffEast() {
        phone.radio().moveTo(lab.cell("east").position());
    }

    private void limitEast(int bearers) {
        lab.simulator.enb(2).resources(lab.cell("east")).limit(bearers, null);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aTargetWithoutRoomRefusesAndThePhoneStays(String kind) {
        attachInTheWest(kind);
        Flow flow = lab.flow(phone, 1, Direction.DOWNLINK);
        limitEast(0);
        setOffEast();
        lab.runUntilSent("HandoverPreparationFailure");
        lab.move(phone, "west");

        assertThat(lab.tally(flow).lost()).isZero();
        lab.assertLeavesCleanly(phone);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aBearerThatIsNotAdmittedEndsItsConnection(String kind) {
        attachInTheWest(kind);
        Flow flow = lab.flow(phone, 0, Direction.DOWNLINK);
        limitEast(1);
        lab.move(phone, "east");

        assertThat(lab.tally(flow).lost()).isZero();
        assertThat(phone.registration().pdns())
                .extracting(pdn -> pdn.apn().toString())
                .containsExactly("internet");
        assertThat(lab.gateway("pgw").sessions()).hasSize(1);
        lab.assertLeavesCleanly(phone);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aPreparationThatTakesTooLongIsCancelledAndTriedAgain(String kind) {
        attachInTheWest(kind);
        Flow flow = lab.flow(phone, 0, Direction.DOWNLINK);
        lab.drop("sim", "HandoverRequestAcknowledge", 1);
        lab.move(phone, "east");

        assertThat(lab.count("HandoverCancel")).isOne();
        assertThat(lab.tally(flow).lost()).isZero();
        lab.assertLeavesCleanly(phone);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aPhoneThatNeverArrivesIsGivenUpAtBothEnbs(String kind) {
        attachInTheWest(kind);
        setOffEast();
        lab.runUntilSent("RRCConnectionReconfiguration");
        phone.radio().dropConnection();
        phone.radio().moveTo(new Position(50_000, 0));
        lab.world.runFor(ofSeconds(30));

        assertThat(lab.simulator.enbs()).allMatch(enb -> enb.connections().isEmpty());
        assertThat(lab.mme().ues()).extracting(MmeApi.Ue::state).containsExactly(MmeApi.UeState.IDLE);
        lab.move(phone, "east");
        assertThat(lab.pings(phone)).isTrue();
        lab.assertLeavesCleanly(phone);
    }

    /** Whichever one message goes missing, the phone has service again in the end, and nothing is left behind. */
    @ParameterizedTest
    @MethodSource("kinds")
    void anyOneMessageMayBeLost(String kind) {
        attachInTheWest(kind);
        lab.move(phone, "east");
        lab.world.runFor(ofSeconds(5));
        Set<String> senders = Set.copyOf(lab.deployment.names().values());
        List<Map.Entry<String, String>> messages = lab.signals().stream()
                .filter(signal -> EnumSet.of(
                                Signal.Protocol.NAS, Signal.Protocol.S1AP, Signal.Protocol.X2AP, Signal.Protocol.GTPC)
                        .contains(signal.protocol()))
                .map(signal -> Map.entry(
                        senders.contains(signal.from()) ? signal.from() : "sim",
                        signal.names().getFirst()))
                .distinct()
                .toList();

        assertThat(messages).hasSizeGreaterThan(6).allSatisfy(lost -> {
            attachInTheWest(kind);
            lab.drop(lost.getKey(), lost.getValue(), 1);
            setOffEast();
            lab.world.runFor(ofSeconds(90));
            // The first may only tell the phone that it has to attach again.
            lab.pings(phone);
            assertThat(lab.pings(phone)).as("service after %s", lab.labels()).isTrue();
            lab.assertLeavesCleanly(phone);
        });
    }

    @Test
    void situation18AnUnknownTargetIsRefusedAtOnceAndTheCancelIsAcknowledged() {
        attachInTheWest("s1");
        Cell stranger = lab.simulator.enb(9).addCell("stranger", 1, new Position(0, 900), 15);
        lab.delayNext("mme", "HandoverPreparationFailure", ofSeconds(3));
        lab.atEnb(phone).mobility().handOverTo(stranger);
        lab.world.runFor(ofSeconds(4));
        assertThat(lab.messages())
                .containsSubsequence("HandoverRequired", "HandoverCancel", "HandoverCancelAcknowledge");

        lab.forgetMessages();
        lab.atEnb(phone).mobility().handOverTo(stranger);
        lab.settle();
        assertThat(lab.messages()).containsExactly("HandoverRequired", "HandoverPreparationFailure");
        assertThat(lab.pings(phone)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"s1", "s1-new-sgw", "s1-new-mme"})
    void aSourceThatGivesThePhoneUpAfterTheCommandDoesNotStopItsArrival(String kind) {
        attachInTheWest(kind);
        UeConnection source = lab.atEnb(phone);
        setOffEast();
        lab.runUntilSent("ENBStatusTransfer");
        source.askForRelease(Cause.RADIO_CONNECTION_WITH_UE_LOST);
        lab.move(phone, "east");
        // The target waits this long for an End Marker, which the S-GW no longer has a way to send.
        lab.world.runFor(ofSeconds(2));

        assertThat(lab.pings(phone)).isTrue();
        assertThat(lab.messages()).contains("HandoverNotify").doesNotContain("RRCConnectionRequest");
        lab.assertLeavesCleanly(phone);
    }

    /** Our own source MME waits for the answer before it cancels, so the test plays one that does not. */
    @Test
    void aRelocationCanBeCancelledByImsiBeforeItIsAnswered() {
        attachInTheWest("s1-new-mme");
        lab.drop("sim", "HandoverRequestAcknowledge", 1);
        setOffEast();
        lab.runUntilSent("s1ap/HandoverRequest");
        lab.world
                .newEnvironment("source")
                .network()
                .bindUdp(lab.deployment.node("mme").address().port(40_000), (_, _) -> {})
                .send(
                        lab.deployment.node("mme2").address().port(2123),
                        Gtpc.encode(new RelocationCancelRequest(phone.profile().imsi()), Teid.ZERO, 1)
                                .encode());
        lab.world.runFor(ofMillis(50));

        assertThat(lab.messages())
                .containsSubsequence(
                        "RelocationCancelResponse", "UEContextReleaseCommand", "HandoverPreparationFailure");
        lab.move(phone, "east");
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aHandoverDoesNotWaitForAMessageThatItsEnbHasReturned() {
        attachInTheWest("s1");
        lab.delayNext("mme", "GutiReallocationCommand", ofMillis(500));
        lab.core.call(
                "mme",
                MmeApi.REALLOCATE_GUTI,
                new MmeApi.Subject(phone.profile().imsi()));
        lab.atEnb(phone).mobility().handOverTo(lab.cell("east"));
        lab.settle();
        assertThat(lab.messages()).contains("HandoverRequired").doesNotContain("HandoverRequest");
        phone.powerOff();
        lab.world.runFor(ofMillis(500));

        assertThat(lab.messages()).containsSubsequence("NASNonDeliveryIndication", "HandoverRequest");
    }

    @Test
    void situation19AStaleConnectionsReleaseEndsOnlyThatConnection() {
        attachInTheWest("s1");
        UeConnection stale = lab.atEnb(phone);
        lab.delayNext("mme", "UEContextReleaseCommand", ofSeconds(1));
        lab.move(phone, "east");
        lab.world.runFor(ofMillis(1200));
        lab.forgetMessages();

        lab.finish(stale.askForRelease(Cause.RADIO_CONNECTION_WITH_UE_LOST));

        assertThat(lab.messages())
                .contains("UEContextReleaseRequest", "UEContextReleaseComplete")
                .doesNotContain("ReleaseAccessBearersRequest");
        assertThat(phone.isConnected()).isTrue();
        assertThat(lab.pings(phone)).isTrue();
        lab.assertLeavesCleanly(phone);
    }

    /** The radio link is ciphered, so a ping shows that the UE's own chain has given the network's key. */
    @ParameterizedTest
    @ValueSource(strings = {"x2", "s1", "s1-new-mme"})
    void situation20EachHandoverHasTheNextHopOfTheChain(String kind, @TempDir Path folder) {
        attachInTheWest(kind);
        Set<Key> keys = new HashSet<>();
        for (int handover = 0; handover < 10; handover++) {
            lab.move(phone, handover % 2 == 0 ? "east" : "west");
            keys.add(phone.radio().keys().kenb());
            assertThat(lab.pings(phone)).isTrue();
        }

        assertThat(keys).hasSize(10);
        List<Tshark.Packet> sent = lab.tshark(folder, "s1ap.nextHopParameter");
        assertThat(sent)
                .extracting(packet -> packet.value("s1ap.nextHopChainingCount"))
                .containsExactly("2", "3", "4", "5", "6", "7", "0", "1", "2", "3");
        assertThat(sent)
                .extracting(packet -> packet.value("s1ap.nextHopParameter").replace(":", ""))
                .doesNotHaveDuplicates()
                .allMatch(hex -> hex.length() == 64 && !hex.endsWith("00000000"));
    }

    @Test
    void situation21APhoneComesBackFromIdleToTheEnbThatItLeftByX2() {
        attachInTheWest("x2");
        lab.move(phone, "east");
        lab.goIdle(phone);
        lab.move(phone, "west");
        lab.finish(phone.requestService());

        assertThat(lab.messages()).contains("InitialContextSetupResponse").doesNotContain("UECapabilityEnquiry");
        assertThat(lab.simulator.enb(1).connections()).hasSize(1);
        assertThat(lab.simulator.enb(2).connections()).isEmpty();
        assertThat(lab.pings(phone)).isTrue();
        lab.assertLeavesCleanly(phone);
    }
}
