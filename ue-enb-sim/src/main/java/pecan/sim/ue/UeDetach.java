package pecan.sim.ue;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import pecan.protocols.nas.emm.DetachAccept;
import pecan.protocols.nas.emm.DetachRequest;
import pecan.protocols.nas.ie.DetachType;
import pecan.protocols.ran.EstablishmentCause;
import pecan.runtime.step.Cancelled;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;

/** The UE's side of a detach that it starts, TS 24.301 §5.5.2.2. */
final class UeDetach {
    private static final Duration T3421 = ofSeconds(15);
    private static final int SENDS = 5;

    private final Ue ue;
    private final boolean switchOff;

    UeDetach(Ue ue, boolean switchOff) {
        this.ue = ue;
        this.switchOff = switchOff;
    }

    Step<Void> run() {
        return Step.start(this::request)
                .thenDo(() -> {
                    ue.deregister();
                    ue.inbox().failAll(new Cancelled("the UE is detaching"));
                })
                .then(() -> switchOff ? Step.done() : awaitAccept(SENDS))
                .then(ue::awaitRelease);
    }

    private Step<Void> request() {
        return ue.sendOrOpen(
                EstablishmentCause.MO_SIGNALLING,
                () -> new DetachRequest(DetachType.EPS, switchOff, ue.security().ksi(), ue.identity()));
    }

    private Step<Void> awaitAccept(int sendsLeft) {
        return ue.env()
                .within(
                        T3421,
                        "the network did not answer the Detach Request",
                        ue.inbox().next(DetachAccept.class))
                .ignoreValue()
                .recover(
                        Timeout.class,
                        timeout -> sendsLeft == 1
                                ? Step.failed(timeout)
                                : request().then(() -> awaitAccept(sendsLeft - 1)));
    }
}
