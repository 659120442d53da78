package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import pecan.junit.EpcExtension;
import pecan.junit.VirtualEpc;
import pecan.junit.VirtualUe;

class MobilityTest {
    @RegisterExtension
    static final EpcExtension EPC = new EpcExtension()
            .withSeed(7)
            .withSetting("mme.timers.t3412", "10min")
            .withNetwork("""
                    cells: {west: {enb: 1}, east: {enb: 2}}
                    ues: {alice: {}}
                    """);

    @Test
    void aVideoSurvivesAHandover(VirtualEpc epc) {
        VirtualUe alice = epc.ue("alice").attach();
        epc.play("- flow: {name: video, ue: alice, direction: down, rate: 1Mbps}");

        alice.moveTo("east");

        epc.play("- expect: {flow: video, lost: 0, reordered: 0}");
        assertEquals("enb2", epc.messages("PathSwitchRequest").getFirst().from());
        epc.writeCapture(Path.of("target/handover.pcapng"));
    }

    @Test
    void anIdlePhoneUpdatesEveryTenMinutes(VirtualEpc epc) {
        epc.ue("alice").attach().goIdle();

        epc.advance(Duration.ofMinutes(35));

        assertEquals(3, epc.messages("TrackingAreaUpdateAccept").size(), epc::callFlow);
    }

    @Test
    void aScenarioBringsItsOwnNetwork(VirtualEpc epc) {
        epc.runScenario("src/test/scenarios/lost-request.yaml");

        assertTrue(epc.ue("meter").isAttached());
    }
}
