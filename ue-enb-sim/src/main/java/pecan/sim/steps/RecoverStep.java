package pecan.sim.steps;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.List;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.nas.ie.AttachType;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.traffic.IpHost;
import pecan.sim.traffic.PdnHost;
import pecan.sim.traffic.Ping;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.PdnOptions;
import pecan.sim.ue.Ue;

@Name("recover")
@Doc(
        "Expects a UE to have service within a minute, after faults, and to be reached when idle. It attaches only if it knows that it has no connection.")
public record RecoverStep(@Doc("The UE.") @Shorthand Located<String> ue) implements UeAction {
    private static final int ATTEMPTS = 4;
    private static final Duration BETWEEN_ATTEMPTS = ofSeconds(15);

    @Override
    public Step<String> perform(Stage stage, Ue device) {
        return attempt(stage, device, ATTEMPTS);
    }

    private Step<String> attempt(Stage stage, Ue device, int left) {
        Step<Void> attached = device.registration().pdns().isEmpty()
                ? device.attach(AttachType.EPS, PdnOptions.DEFAULT)
                : Step.done();
        return attached.then(() -> Step.inTurn(
                        List.copyOf(device.registration().pdns()),
                        pdn -> ping(
                                stage,
                                device.ip(),
                                pdn.address(),
                                serverFor(stage, pdn),
                                "an answer to ping on " + pdn.apn())))
                .then(() -> reachWhenIdle(stage, device))
                .map(done -> "has service")
                .onFailure(failure -> left == 1
                        ? Step.failed(failure)
                        : stage.env().pause(BETWEEN_ATTEMPTS).then(() -> attempt(stage, device, left - 1)));
    }

    /** Behind a TUN device the simulated server cannot ping. */
    private Step<Void> reachWhenIdle(Stage stage, Ue device) {
        PdnConnection pdn = Stage.connectionOf(device, null);
        PdnHost server = stage.simulator().pdn();
        return !server.hasRawIpTo(pdn.address())
                ? Step.done()
                : new ReleaseStep(ue)
                        .perform(stage, device)
                        .then(() -> ping(
                                stage, server, serverFor(stage, pdn), pdn.address(), "the idle UE to answer ping"));
    }

    private static IpAddress serverFor(Stage stage, PdnConnection pdn) {
        return stage.simulator().pdn().addressFor(pdn.address());
    }

    private static Step<Void> ping(Stage stage, IpHost host, IpAddress from, IpAddress to, String expected) {
        return Ping.run(stage.env(), host, from, to, 2, Ping.SMALLEST, ofSeconds(2))
                .thenDo(replies -> {
                    if (replies.isEmpty()) {
                        throw new Mismatch(expected, "none came");
                    }
                });
    }
}
