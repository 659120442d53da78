package pecan.sim.ue;

import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import pecan.protocols.nas.emm.ServiceReject;
import pecan.protocols.nas.ie.UpdateType;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.EstablishmentCause;
import pecan.runtime.capture.NasSignals;
import pecan.runtime.capture.Signal;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;

/** How a UE gets its radio bearers, TS 24.301 §5.6.1. Whoever asks while a request is under way shares its outcome. */
final class UeService {
    private static final Duration T3417 = ofSeconds(5);

    private static final Duration CONNECTED_PATIENCE = ofSeconds(30);

    private final Ue ue;
    private Step<Void> attempt = Step.done();

    UeService(Ue ue) {
        this.ue = ue;
    }

    /** The step ends once the UE has its radio bearers; at once if it already does. */
    Step<Void> request(EstablishmentCause cause) {
        if (attempt.hasEnded()) {
            attempt = Step.start(() -> obtain(cause));
        }
        return attempt.shielded();
    }

    private Step<Void> obtain(EstablishmentCause cause) {
        if (!ue.registration().isAttached()) {
            throw new Failure("the UE is not attached");
        }
        RrcConnection open = ue.radio().connection();
        if (open != null) {
            // A connection for signalling alone ends without bearers.
            Step<Void> ready = open.bearersReady();
            return ready.hasSucceeded()
                    ? ready
                    : ue.env()
                            .within(
                                    CONNECTED_PATIENCE,
                                    "the UE has a connection, but gets no bearers",
                                    ready.onFailure(released ->
                                            ue.env().pause(Duration.ZERO).then(() -> obtain(cause))));
        }
        ue.barring().requireOver();
        if (ue.updates().isDue()) {
            return ue.updates().start(UpdateType.TA, true).then(() -> obtain(cause));
        }
        return ue.env()
                .within(
                        T3417,
                        "the network did not answer the Service Request",
                        ue.radio().connect(cause).then(this::send))
                .recover(Timeout.class, timeout -> {
                    ue.radio().dropConnection();
                    return Step.failed(timeout);
                });
    }

    private Step<Void> send(Consumer<Octets> first) {
        Step<Void> outcome = requireNonNull(ue.radio().connection()).bearersReady();
        Octets request = ue.intercepted(ue.security().serviceRequest());
        ue.env()
                .tap()
                .send(
                        Signal.UE,
                        Signal.MME,
                        Signal.Protocol.NAS,
                        List.of(NasSignals.SERVICE_REQUEST),
                        null,
                        () -> request,
                        () -> first.accept(request));
        Step<Void> rejection = ue.inbox()
                .next(ServiceReject.class)
                .thenDo(reject -> outcome.fail(ue.rejected("Service Reject", reject.cause(), reject.t3346())));
        return outcome.always(() -> rejection.cancel("the request has ended"));
    }
}
