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
import pecan.sim.traffic.Ping;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.PdnOptions;
import pecan.sim.ue.Ue;

@Name("recover")
@Doc(
        "Expects a UE to have service within a minute, after faults. It attaches only if it knows that it has no connection.")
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
        return attached.then(
                        () -> Step.inTurn(List.copyOf(device.registration().pdns()), pdn -> ping(stage, device, pdn)))
                .thenDo(() -> Stage.connectionOf(device, null))
                .map(done -> "has service")
                .onFailure(failure -> left == 1
                        ? Step.failed(failure)
                        : stage.env().pause(BETWEEN_ATTEMPTS).then(() -> attempt(stage, device, left - 1)));
    }

    private static Step<Void> ping(Stage stage, Ue device, PdnConnection pdn) {
        IpAddress own = pdn.address();
        return Ping.run(
                        stage.env(),
                        device.ip(),
                        own,
                        stage.simulator().pdn().addressFor(own),
                        2,
                        Ping.SMALLEST,
                        ofSeconds(2))
                .thenDo(replies -> {
                    if (replies.isEmpty()) {
                        throw new Mismatch("an answer to ping on " + pdn.apn(), "none came");
                    }
                });
    }
}
