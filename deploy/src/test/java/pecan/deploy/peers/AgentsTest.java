package pecan.deploy.peers;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.lab.Lab;
import pecan.protocols.security.Sqn;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.capture.Signal;
import pecan.runtime.step.Step;
import pecan.sim.audit.CoreState;
import pecan.sim.ue.Ue;
import pecan.testing.Tshark;

/** A whole core with Diameter agents between its nodes. */
class AgentsTest {
    private static final String CHAIN = "diameter.routes=[{from: [mme, pgw], via: dra}, {from: dra, via: dra2}]";

    @TempDir
    Path folder;

    private static List<String> receivers(Lab lab, String from, String message) {
        return lab.signals().stream()
                .filter(signal -> signal.from().equals(from) && signal.names().contains(message))
                .map(Signal::to)
                .toList();
    }

    @Test
    void aChainRecordsItsRouteAndAProxyTakesItsInfoBackOut() {
        Lab lab = new Lab("dra.mode=proxy", "dras={dra2: {mode: relay}}", CHAIN);
        Ue phone = lab.attachedPhone();

        List<Tshark.Packet> hops = lab.tshark(folder, "diameter.cmd.code == 316");
        assertThat(hops).allSatisfy(hop -> assertThat(hop.complaints()).isEmpty());
        assertThat(hops)
                .map(hop -> hop.values("diameter.Route-Record").stream()
                        .map(host -> host.split("\\.", 2)[0])
                        .toList())
                .containsExactly(List.of(), List.of("mme"), List.of("mme", "dra"), List.of(), List.of(), List.of());
        assertThat(hops).map(hop -> hop.values("diameter.Proxy-Host").size()).containsExactly(0, 1, 1, 1, 1, 0);
        assertThat(hops.stream().map(hop -> hop.value("diameter.endtoendid")).distinct())
                .hasSize(1);

        lab.finish(lab.install(phone, "voice", "{qci: 1, gbr: 64kbps, flows: [{protocol: udp}]}"));
        assertThat(Lab.qcis(phone)).as("the PCRF's request finds its way back").containsExactly(9, 1);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aLoopIsFoundWhereTheRequestHasBeenBefore() {
        Lab lab = new Lab(
                "dra.mode=relay",
                "dras={dra2: {}, dra3: {}}",
                "diameter.routes=[{from: [mme, dra3], via: dra}, {from: dra, applications: s6a, via: dra2}, {from: dra2, via: dra3}]");
        assertThat(lab.rejection(lab.phone()).getMessage()).contains("#17");
        assertThat(receivers(lab, "dra3", "AuthenticationInformationRequest"))
                .as("it sees that dra has had it")
                .isEmpty();
        assertThat(lab.labels()).contains("AuthenticationInformationAnswer (DIAMETER_UNABLE_TO_DELIVER (3002))");
    }

    @Test
    void agentsThatDialEachOtherEndUpWithOneConnection() {
        Lab lab = new Lab(
                "dra.mode=relay",
                "dras={dra2: {}}",
                "diameter.routes=[{from: [mme, pgw], via: dra}, {from: dra, via: dra2}, {from: dra2, realm: example, via: dra}]");
        lab.world.runFor(ofSeconds(20));
        assertThat(receivers(lab, "dra", "CapabilitiesExchangeRequest")).containsOnlyOnce("dra2");
        assertThat(receivers(lab, "dra2", "CapabilitiesExchangeAnswer")).containsOnlyOnce("dra");
        assertThat(lab.pings(lab.attachedPhone())).isTrue();
    }

    @Test
    void aRequestThatTheServerHadBeforeItsAgentDiedIsServedOnce() {
        Lab lab = new Lab("dra.mode=relay", "dras={dra2: {}}");
        Ue phone = lab.phone();
        Step<Void> attach = lab.startAttach(phone);
        lab.interfere("dra", "AuthenticationInformationAnswer", 1, send -> lab.core.kill("dra"));
        lab.finish(attach);

        assertThat(receivers(lab, "mme", "AuthenticationInformationRequest")).containsExactly("dra", "dra2");
        assertThat(lab.tshark(folder, "diameter.flags.T == 1")).hasSize(2);
        assertThat(lab.core.store().find(phone.profile().imsi()).orElseThrow().sqn())
                .isEqualTo(Sqn.ZERO.next());

        lab.await(lab.core.restart("dra"));
        lab.world.runFor(ofSeconds(6));
        lab.forgetMessages();
        lab.attachedPhone();
        assertThat(receivers(lab, "mme", "AuthenticationInformationRequest")).containsExactly("dra");
    }

    @ParameterizedTest
    @ValueSource(strings = {"proxy", "redirect"})
    void eachSessionStaysWithItsPcrf(String mode) {
        Lab lab = new Lab("dra.mode=" + mode, "pcrfs={pcrf2: {}}");
        List<Ue> phones = Stream.generate(lab::attachedPhone).limit(10).toList();
        for (String pcrf : List.of("pcrf", "pcrf2")) {
            assertThat(lab.await(lab.core.ask(pcrf, PcrfApi.STATE)).sessions()).isNotEmpty();
        }
        phones.forEach(phone -> lab.finish(phone.detach(false)));
        assertThat(lab.await(CoreState.of(lab.deployment, lab.core)).pcrf().sessions())
                .isEmpty();
        assertThat(lab.labels()).noneMatch(label -> label.contains("UNKNOWN_SESSION") || label.contains("UNABLE"));
    }

    @Test
    void thePcrfSeesThroughAnAgentThatAGatewayHasRestarted() {
        Lab lab = new Lab("dra.mode=relay");
        lab.attachedPhone().powerOff();
        lab.world.runFor(ofSeconds(2));
        lab.await(lab.core.crash("pgw", 0).then(() -> lab.core.restart("pgw")));
        Ue later = lab.attachedPhone();
        assertThat(lab.await(lab.core.ask("pcrf", PcrfApi.STATE)).sessions())
                .singleElement()
                .satisfies(session ->
                        assertThat(session.imsi()).isEqualTo(later.profile().imsi()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"udp", "raw"})
    void diameterAndS1TravelInEitherCarrierOfSctp(String carrier) {
        Lab lab = new Lab(
                "diameter.transport=sctp",
                "diameter.sctp=" + carrier,
                "sim.sctp=" + carrier,
                "charging.protocol=diameter");
        lab.assertLeavesCleanly(lab.attachedPhone());
        assertThat(lab.tshark(folder, "diameter || s1ap"))
                .hasSizeGreaterThan(20)
                .allSatisfy(packet -> {
                    assertThat(packet.value("frame.protocols"))
                            .contains(carrier.equals("udp") ? "ip:udp:sctp" : "ip:sctp");
                    assertThat(packet.complaints()).isEmpty();
                });
    }

    @Test
    void aProxyGivesANewSessionToTheOtherPcrfWhenTheChosenOneIsSilent() {
        for (String silent : List.of("pcrf", "pcrf2")) {
            Lab lab = new Lab("dra.mode=proxy", "pcrfs={pcrf2: {}}");
            lab.drop(silent, "CreditControlAnswer", 100);
            assertThat(lab.pings(lab.attachedPhone())).isTrue();
        }
    }
}
