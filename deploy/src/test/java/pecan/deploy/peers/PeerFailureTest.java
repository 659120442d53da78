package pecan.deploy.peers;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pecan.deploy.lab.Lab;
import pecan.protocols.nas.ie.EmmCause;
import pecan.runtime.capture.MessageName;
import pecan.runtime.config.Config;
import pecan.sim.ue.Ue;

class PeerFailureTest {
    private final Lab lab = new Lab();
    private final Config config = lab.deployment.config();

    private void cutHss(boolean cut) {
        lab.world.link(config.mme().address(), config.hss().address()).cut(cut);
        lab.world.link(config.hss().address(), config.mme().address()).cut(cut);
    }

    @Test
    void situation25ASilentHssGivesATemporaryCauseUntilItIsBack() {
        Ue phone = lab.phone();
        lab.world.runFor(ofHours(3));
        assertThat(lab.count("CapabilitiesExchangeRequest")).isEqualTo(3);
        assertThat(lab.count("DeviceWatchdogAnswer")).isGreaterThan(600);

        cutHss(true);
        assertThat(lab.rejection(phone).emmCause())
                .as("before the watchdog has noticed")
                .isEqualTo(EmmCause.NETWORK_FAILURE);
        lab.world.runFor(ofSeconds(70));
        assertThat(lab.core.isReady()).isFalse();
        assertThat(lab.rejection(phone).emmCause()).isEqualTo(EmmCause.NETWORK_FAILURE);

        cutHss(false);
        assertThat(lab.world.runUntil(lab.core::isReady, ofSeconds(6))).isTrue();
        lab.attach(phone);
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void anHssThatRestartsIsReconnected() {
        lab.core.kill("hss");
        lab.world.runFor(ofMinutes(1));
        lab.core.start("hss");
        lab.world.runFor(ofSeconds(6));

        assertThat(lab.pings(lab.attachedPhone())).isTrue();
    }

    @Test
    void nodesTakeLeaveWhenTheyStop() {
        lab.core.stop();

        assertThat(lab.count("DisconnectPeerRequest")).isEqualTo(3);
        assertThat(lab.count("DisconnectPeerAnswer")).isEqualTo(3);
    }

    @Test
    void pathsInUseAreEchoedAndOthersAreNot() {
        lab.world.runFor(ofMinutes(2));
        assertThat(echoes()).containsOnly("GTPPRIME ocs-ofcs sgw", "GTPPRIME ocs-ofcs pgw");

        Ue phone = lab.attachedPhone();
        lab.world.runFor(ofSeconds(61));
        assertThat(echoes().filter(echo -> !echo.startsWith("GTPPRIME")))
                .containsExactlyInAnyOrder(
                        "GTPC sgw mme",
                        "GTPC mme sgw",
                        "GTPC pgw sgw",
                        "GTPC sgw pgw",
                        "GTPU enb1 sgw",
                        "GTPU pgw sgw",
                        "GTPU sgw pgw");

        lab.finish(phone.detach(true));
        lab.forgetMessages();
        lab.world.runFor(ofMinutes(2));
        assertThat(echoes()).containsOnly("GTPPRIME ocs-ofcs sgw", "GTPPRIME ocs-ofcs pgw");
    }

    @Test
    void echoCanBeSwitchedOff() {
        Lab quiet = new Lab("gtp.echo=off");
        quiet.attachedPhone();
        quiet.world.runFor(ofMinutes(5));

        assertThat(quiet.count("EchoRequest")).isZero();
    }

    @Test
    void theAuditFindsWhatARestartedNodeHasLost() {
        lab.attachedPhone();
        lab.core.kill("pcrf");
        // The P-GW would learn of the restart as it connects.
        lab.drop("pgw", "CapabilitiesExchangeRequest", 100);
        lab.core.start("pcrf");

        assertThat(lab.audit())
                .singleElement()
                .asString()
                .startsWith("the P-GW has Gx session pgw.")
                .endsWith("for IMSI 001010000000001 at 10.45.0.2, and the PCRF does not");
    }

    @Test
    void theAuditFindsASessionThatWasNeverDeleted() {
        Ue phone = lab.attachedPhone();
        lab.drop("sgw", "DeleteSessionRequest", 99);
        lab.finish(phone.detach(true));
        lab.world.runFor(ofSeconds(10));

        assertThat(lab.audit())
                .singleElement()
                .asString()
                .startsWith("the P-GW has IMSI 001010000000001 at 10.45.0.2")
                .endsWith("and the S-GW does not");
    }

    private Stream<String> echoes() {
        return lab.signals().stream()
                .filter(MessageName.parse("EchoResponse")::matches)
                .map(signal -> signal.protocol() + " " + signal.from() + " " + signal.to());
    }

    @Test
    void aRequestThatOvertakesTheCreateSessionResponseIsPutOffAndThenServed() {
        Lab hasty = new Lab(
                "pcrf={rules: {voice: {qci: 1, gbr: 64kbps, flows: [{protocol: udp}]}}, profiles: {p: {rules: [voice]}}, apns: {internet: p}}");
        hasty.delayNext("sgw", "CreateSessionResponse", ofMillis(300));
        Ue phone = hasty.attachedPhone();
        hasty.world.runFor(ofSeconds(2));

        assertThat(hasty.labels()).noneMatch(label -> label.contains("(64)"));
        assertThat(Lab.qcis(phone)).containsExactly(9, 1);
    }
}
