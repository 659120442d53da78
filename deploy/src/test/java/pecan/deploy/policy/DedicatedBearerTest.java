package pecan.deploy.policy;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static pecan.protocols.security.Direction.DOWNLINK;
import static pecan.protocols.security.Direction.UPLINK;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.lab.Lab;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.FlowQos;
import pecan.protocols.qos.Qci;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.HssApi;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.admin.PdnName;
import pecan.runtime.config.RatePair;
import pecan.runtime.step.Failure;
import pecan.sim.traffic.Flow;
import pecan.sim.ue.Rejected;
import pecan.sim.ue.Ue;
import pecan.testing.Tshark;

/** Each flow offers 400 kbit/s. */
class DedicatedBearerTest {
    private static final String VOICE =
            "{qci: 1, priority: 2, gbr: 512kbps, flows: [{protocol: udp, remote-port: 50000}]}";

    private final Lab lab = Lab.at(
            "cells: {west: {enb: 1}, east: {enb: 2}, north: {enb: 3, x2: false}, far: {enb: 4, tac: 2, x2: false}}",
            Lab.TWO_APNS,
            "mme.tacs=[1]",
            "mmes={mme2: {tacs: [2]}}",
            "sgws={sgw2: {tacs: [2]}}");
    private final Ue phone = lab.attachedPhone();

    private List<GatewayApi.Bearer> bearersAt(String gateway) {
        return lab.gateway(gateway).sessions().getFirst().bearers();
    }

    private PcrfApi.RuleState rule() {
        return lab.policy(phone).sessions().getFirst().rules().getFirst();
    }

    @Test
    void flowsMoveOntoABearerAndOffAgainWithoutLoss() {
        Flow up = lab.flowAt(phone, 50000, UPLINK);
        Flow down = lab.flowAt(phone, 50000, DOWNLINK);
        Flow other = lab.flowAt(phone, 50001, UPLINK);

        lab.finish(lab.install(phone, "voice", VOICE));
        assertThat(Stream.of(up, down, other).map(flow -> flow.qci().value())).containsExactly(1, 1, 9);
        lab.finish(lab.remove(phone, "voice"));

        assertThat(Stream.of(up, down, other).map(flow -> flow.qci().value())).containsOnly(9);
        assertThat(Stream.of(down, other).map(flow -> lab.tally(flow).lost())).containsOnly(0);
        assertThat(lab.tally(up).lost())
                .as("only what was on the radio when its bearer went")
                .isLessThanOrEqualTo(1);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void rulesAreBoundByQciAndArp() {
        lab.finish(lab.install(phone, "a", "{qci: 7, priority: 3, flows: [{remote-port: 1}]}"));
        lab.finish(lab.install(phone, "b", "{qci: 7, priority: 3, flows: [{remote-port: 2}]}"));
        lab.finish(lab.install(phone, "c", "{qci: 7, priority: 4, flows: [{remote-port: 3}]}"));
        lab.finish(lab.install(phone, "d", "{qci: 9, flows: [{remote-port: 4}]}"));

        assertThat(phone.registration().pdns().getFirst().bearers())
                .extracting(
                        bearer -> bearer.qos().qci() + ":" + bearer.filters().size())
                .containsExactly("9:0", "7:2", "7:1");
        assertThat(lab.count("ERABModifyRequest"))
                .as("a new filter alone needs no eNB")
                .isZero();
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aRuleForAllTrafficOrForTheDownlinkAloneStillGivesAValidTft(@TempDir Path folder) {
        lab.finish(
                lab.install(phone, "down", "{qci: 7, precedence: 1, flows: [{direction: down, remote-port: 50000}]}"));
        lab.finish(lab.install(phone, "all", "{qci: 8}"));
        List<Flow> flows = List.of(lab.flowAt(phone, 50000, DOWNLINK), lab.flowAt(phone, 50000, UPLINK));
        lab.settle();

        assertThat(flows).extracting(flow -> flow.qci().value()).containsExactly(7, 8);
        assertThat(lab.tshark(folder, "gtpv2 || s1ap"))
                .flatMap(Tshark.Packet::complaints)
                .isEmpty();
    }

    @Test
    void aGuaranteedBearerIsOutsideBothAmbrsAndHeldToItsOwnRate() {
        lab.finish(lab.core.call(
                "hss",
                HssApi.CHANGE,
                new HssApi.Change(phone.profile().imsi(), null, RatePair.parse("64kbps"), List.of())));
        lab.finish(lab.install(
                phone, "voice", "{qci: 1, gbr: 128kbps, mbr: 192kbps/256kbps, flows: [{remote-port: 50000}]}"));

        assertThat(lab.kbps(lab.flowAt(phone, 50000, DOWNLINK))).isCloseTo(256, withinPercentage(1));
        assertThat(lab.kbps(lab.flowAt(phone, 50000, UPLINK))).isCloseTo(192, withinPercentage(1));
        assertThat(lab.kbps(lab.flowAt(phone, 50001, DOWNLINK))).isCloseTo(64, withinPercentage(1));
        assertThat(lab.gateway("pgw").traffic().dropped()).containsKey("flow-mbr");
    }

    @Test
    void aGateOpensWithoutAWordToTheUe() {
        lab.finish(lab.install(phone, "voice", VOICE.replace("{qci", "{gate: none, qci")));
        Flow up = lab.flowAt(phone, 50000, UPLINK);
        Flow down = lab.flowAt(phone, 50000, DOWNLINK);
        assertThat(lab.kbps(up, down)).isZero();
        lab.forgetMessages();

        lab.finish(lab.install(phone, "voice", VOICE.replace("{qci", "{gate: up, qci")));

        assertThat(List.of(lab.kbps(up), lab.kbps(down))).containsExactly(400.0, 0.0);
        assertThat(lab.count("UpdateBearerRequest")).isZero();
        assertThat(lab.gateway("pgw").traffic().dropped()).containsOnlyKeys("gate-closed");
    }

    @Test
    void everyTunnelIsMarkedByItsQci(@TempDir Path folder) {
        lab.finish(lab.install(phone, "voice", VOICE));
        IpAddress own = phone.registration().pdns().getFirst().address();
        for (int port : List.of(50000, 50001)) {
            lab.flow(phone, own, port, UPLINK, 1);
            lab.flow(phone, own, port, DOWNLINK, 1);
        }
        lab.settle();

        assertThat(lab.tshark(folder, "gtp && udp.port == 50000"))
                .extracting(packet -> packet.number("ip.dsfield.dscp"))
                .containsExactly(46L, 46L, 46L, 46L);
        assertThat(lab.tshark(folder, "gtp && udp.port == 50001"))
                .extracting(packet -> packet.number("ip.dsfield.dscp"))
                .containsExactly(0L, 0L, 0L, 0L);
    }

    @Test
    void anIdleUeIsPagedForANewBearer() {
        lab.goIdle(phone);

        lab.finish(lab.install(phone, "voice", VOICE));

        assertThat(lab.messages())
                .containsSubsequence("CreateBearerRequest", "Paging", "ServiceRequest", "E-RABSetupRequest");
        assertThat(Lab.qcis(phone)).containsExactly(9, 1);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aUeThatAnswersPagingAfterTheGatewaysHaveGivenUpKeepsNoBearer() {
        lab.goIdle(phone);
        lab.drop("mme", "Paging", 2 * 3);
        lab.delayNext("sim", "InitialUEMessage", ofSeconds(2));

        assertThatThrownBy(() -> lab.await(lab.install(phone, "voice", VOICE)))
                .hasMessageContaining("RESOURCE_ALLOCATION_FAILURE");
        lab.world.runFor(ofSeconds(5));

        assertThat(lab.messages())
                .containsSubsequence("ActivateDedicatedEpsBearerContextAccept", "DeleteBearerRequest");
        assertThat(Lab.qcis(phone)).containsExactly(9);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void situation17ABearerDeletedWhileTheUeIsIdleIsGoneWhenItComesBack() {
        lab.finish(lab.install(phone, "voice", VOICE));
        lab.goIdle(phone);

        lab.finish(lab.remove(phone, "voice"));
        assertThat(lab.count("Paging")).isZero();
        assertThat(bearersAt("sgw")).hasSize(1);
        assertThat(Lab.qcis(phone)).containsExactly(9, 1);
        lab.finish(phone.requestService());

        assertThat(Lab.qcis(phone)).containsExactly(9);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aDeletionDoesNotWaitForPaging() {
        lab.finish(lab.install(phone, "voice", VOICE));
        lab.goIdle(phone);
        lab.drop("mme", "Paging", 3);
        lab.flow(phone, 0, DOWNLINK, 1);
        lab.settle();

        lab.finish(lab.remove(phone, "voice"));

        assertThat(lab.mme().ues().getFirst().procedure()).isEqualTo("paging");
        assertThat(bearersAt("pgw")).hasSize(1);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aBearerThatTheUeHasLostGoesAtItsNextUpdate() {
        lab.finish(lab.install(phone, "voice", VOICE));
        lab.goIdle(phone);
        phone.registration().remove(new Ebi(6));

        lab.finish(phone.update(false));

        assertThat(lab.messages()).contains("DeleteBearerCommand");
        assertThat(rule().status()).isEqualTo(PcrfApi.RuleStatus.FAILED);
        lab.assertLeavesCleanly(phone);
    }

    @ParameterizedTest
    @ValueSource(strings = {"east", "north", "far"})
    void aBearerFollowsItsUeWithoutLoss(String cell) {
        lab.finish(lab.install(phone, "voice", VOICE));
        List<Flow> flows = List.of(lab.flowAt(phone, 50000, UPLINK), lab.flowAt(phone, 50000, DOWNLINK));

        lab.move(phone, cell);
        lab.world.runFor(ofSeconds(2));

        assertThat(flows)
                .allMatch(flow -> flow.qci().value() == 1 && lab.tally(flow).lost() == 0);
        lab.finish(lab.remove(phone, "voice"));
        assertThat(Lab.qcis(phone)).containsExactly(9);
        lab.assertLeavesCleanly(phone);
    }

    @ParameterizedTest
    @CsvSource({
        "east, HandoverRequestAcknowledge",
        "east, PathSwitchRequest",
        "north, HandoverRequired",
        "north, HandoverCommand",
        "far, HandoverRequired",
        "far, HandoverNotify"
    })
    void aBearerAskedForDuringAHandoverComesAfterIt(String cell, String moment) {
        phone.radio().moveTo(lab.cell(cell).position());
        lab.runUntilSent(moment);

        lab.finish(lab.install(phone, "voice", VOICE));

        assertThat(phone.radio().serving()).isEqualTo(lab.cell(cell));
        assertThat(Lab.qcis(phone)).containsExactly(9, 1);
        lab.assertLeavesCleanly(phone);
    }

    @ParameterizedTest
    @ValueSource(strings = {"east", "north", "far"})
    void aTargetWithoutCapacityCostsOnlyTheGuaranteedBearer(String cell) {
        lab.simulator.enbOf(lab.cell(cell)).resources(lab.cell(cell)).limit(null, RatePair.parse("100kbps"));
        lab.finish(lab.install(phone, "voice", VOICE));
        Flow flow = lab.flowAt(phone, 50000, DOWNLINK);

        lab.move(phone, cell);
        lab.world.runFor(ofSeconds(3));

        assertThat(Lab.qcis(phone)).containsExactly(9);
        assertThat(flow.qci().value()).isEqualTo(9);
        assertThat(rule().status()).isEqualTo(PcrfApi.RuleStatus.FAILED);
        assertThat(lab.count("Paging")).isZero();
        flow.stop();
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aRateThatTheCellCannotGiveLeavesTheOldOne() {
        lab.simulator.enb(1).resources(lab.cell).limit(null, RatePair.parse("1Mbps"));
        lab.finish(lab.install(phone, "voice", VOICE));

        assertThatThrownBy(() -> lab.await(lab.install(phone, "voice", VOICE.replace("512kbps", "2Mbps"))))
                .hasMessageContaining("RESOURCE_ALLOCATION_FAILURE");

        assertThat(rule().status()).isEqualTo(PcrfApi.RuleStatus.ACTIVE);
        assertThat(lab.atEnb(phone).erabs())
                .extracting(erab -> erab.qos().guaranteed().uplink())
                .contains(BitRate.kbps(512));
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void preEmptionTakesTheLowestPriorityAndNobodyInVain() {
        lab.simulator.enb(1).resources(lab.cell).limit(null, RatePair.parse("900kbps"));
        List<Ue> others = List.of(lab.attachedPhone(), lab.attachedPhone(), lab.attachedPhone());
        lab.finish(lab.install(others.get(0), "r", "{qci: 2, priority: 10, gbr: 300kbps}"));
        lab.finish(lab.install(others.get(1), "r", "{qci: 2, priority: 12, gbr: 300kbps}"));
        lab.finish(lab.install(others.get(2), "r", "{qci: 2, priority: 14, gbr: 300kbps, preemptable: false}"));

        assertThatThrownBy(() ->
                        lab.await(lab.install(phone, "big", "{qci: 1, priority: 1, may-preempt: true, gbr: 700kbps}")))
                .isInstanceOf(Failure.class);
        assertThatThrownBy(() -> lab.await(lab.install(phone, "meek", "{qci: 1, priority: 1, gbr: 200kbps}")))
                .isInstanceOf(Failure.class);
        assertThat(lab.count("ERABReleaseIndication")).isZero();
        lab.finish(lab.install(phone, "small", "{qci: 1, priority: 1, may-preempt: true, gbr: 200kbps}"));

        assertThat(others).extracting(other -> Lab.qcis(other).size()).containsExactly(2, 1, 2);
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void aUeThatRunsOutOfIdentitiesKeepsWhatItHas() {
        for (int priority = 1; priority <= 10; priority++) {
            lab.finish(lab.install(phone, "r" + priority, "{qci: 7, priority: " + priority + "}"));
        }

        assertThatThrownBy(() -> lab.await(lab.install(phone, "more", "{qci: 6}")))
                .isInstanceOf(Failure.class);

        assertThat(Lab.qcis(phone)).hasSize(11);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aLostUeLosesItsGuaranteedBearerAndKeepsTheOthers() {
        lab.finish(lab.install(phone, "voice", VOICE));
        lab.finish(lab.install(phone, "chat", "{qci: 7}"));

        lab.finish(lab.atEnb(phone).askForRelease(pecan.protocols.s1ap.Cause.RADIO_CONNECTION_WITH_UE_LOST));
        lab.finish(phone.requestService());

        assertThat(Lab.qcis(phone)).containsExactly(9, 7);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aConnectionTakesItsDedicatedBearersWithIt() {
        lab.connect(phone, "ims");
        lab.finish(lab.install(phone, "voice", VOICE));
        lab.flowAt(phone, 50000, DOWNLINK);

        lab.finish(lab.core.call(
                "pgw", GatewayApi.DISCONNECT, new PdnName(phone.profile().imsi(), new Apn("internet"))));

        assertThat(lab.atEnb(phone).erabs()).hasSize(1);
        assertThat(lab.count("ErrorIndication")).isZero();
        lab.assertLeavesCleanly(phone);
    }

    /** Says in one gateway's name that it does not know its end of a bearer. */
    private void errorIndication(String to, TunnelEndpoint unknown) {
        lab.env
                .network()
                .bindUdp(unknown.address().port(40_000), (from, datagram) -> {})
                .send(
                        lab.deployment.node(to).address().port(GtpuPdu.PORT),
                        new pecan.protocols.gtpu.ErrorIndication(unknown, 2152).encode());
        lab.world.runFor(ofSeconds(2));
    }

    @ParameterizedTest
    @CsvSource({"pgw, 1", "sgw, 1", "pgw, 0", "sgw, 0"})
    void situation22AnErrorIndicationOnS5EndsThatBearerAlone(String gateway, int bearer) {
        lab.connect(phone, "ims");
        lab.finish(lab.install(phone, "voice", VOICE));
        lab.move(phone, "east");
        GatewayApi.Tunnel s5 = bearersAt("pgw").get(bearer).access();
        phone.radio().moveTo(lab.cell("west").position());
        lab.runUntilSent("HandoverRequest");

        errorIndication(gateway, gateway.equals("pgw") ? s5.remote() : s5.local());

        assertThat(phone.registration().pdns())
                .extracting(pdn -> pdn.apn() + ":" + pdn.bearers().size())
                .isEqualTo(bearer == 0 ? List.of("ims:1") : List.of("internet:1", "ims:1"));
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void situation22AnErrorIndicationFromAnEnbKeepsTheBearersAndPages() {
        lab.finish(lab.install(phone, "voice", VOICE));
        lab.move(phone, "east");

        errorIndication("sgw", bearersAt("sgw").get(1).access().remote());

        assertThat(lab.messages()).containsSubsequence("DownlinkDataNotification", "Paging", "ServiceRequest");
        assertThat(Lab.qcis(phone)).containsExactly(9, 1);
        lab.assertLeavesCleanly(phone);
    }

    @ParameterizedTest
    @CsvSource({
        "mme, BearerResourceCommand",
        "sgw, BearerResourceCommand",
        "pgw, CreateBearerRequest",
        "sgw, CreateBearerRequest",
        "mme, CreateBearerResponse",
        "sgw, CreateBearerResponse"
    })
    void aUesRequestSurvivesALostMessage(String sender, String message) {
        lab.drop(sender, message, 1);
        BitRates rate = BitRates.eachWay(BitRate.kbps(64));

        lab.finish(phone.sessions()
                .requestResources(
                        phone.registration().pdns().getFirst(),
                        new FlowQos(new Qci(3), rate, rate),
                        List.of(FlowFilter.ANY)));

        lab.world.runFor(ofSeconds(10));
        assertThat(lab.policy(phone).sessions().getFirst().rules()).hasSize(1);
        assertThat(Lab.qcis(phone)).containsExactly(9, 3);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aUesRequestThatTheCellCannotMeetIsRejected() {
        lab.simulator.enb(1).resources(lab.cell).limit(null, RatePair.parse("10kbps"));
        BitRates rate = BitRates.eachWay(BitRate.kbps(64));

        assertThatThrownBy(() -> lab.await(phone.sessions()
                        .requestResources(
                                phone.registration().pdns().getFirst(),
                                new FlowQos(new Qci(3), rate, rate),
                                List.of(FlowFilter.ANY))))
                .hasMessageContaining("ESM cause #26");
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aUeMayNotReleaseTheNetworksFlows() {
        lab.finish(lab.install(phone, "voice", VOICE));

        assertThatThrownBy(() -> lab.await(phone.sessions()
                        .releaseResources(
                                phone.registration().pdns().getFirst().bearers().getLast())))
                .isInstanceOf(Rejected.class);

        assertThat(Lab.qcis(phone)).containsExactly(9, 1);
    }
}
