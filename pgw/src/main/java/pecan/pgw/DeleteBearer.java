package pecan.pgw;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.util.List;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.DeleteBearerRequest;
import pecan.runtime.step.Step;

/** The P-GW ends a PDN connection, TS 23.401 §5.4.4.1. */
final class DeleteBearer {
    private static final int ATTEMPTS = 10;
    private static final Duration BETWEEN_ATTEMPTS = ofMillis(500);

    private final Pgw pgw;
    private final Session session;

    DeleteBearer(Pgw pgw, Session session) {
        this.pgw = pgw;
        this.session = session;
    }

    /** The connection is gone here at the end, whatever the S-GW says. */
    Step<Void> run() {
        return attempt(1).onFailure(silence -> Step.done()).then(session::close);
    }

    /** An MME asks for another attempt while its UE is on the move. */
    private Step<Void> attempt(int number) {
        return pgw.gtp()
                .request(session.sgw(), new DeleteBearerRequest(session.id().defaultBearer(), List.of(), null))
                .then(response ->
                        response.cause().is(Cause.TEMPORARILY_REJECTED) && number < ATTEMPTS && !session.isClosed()
                                ? pgw.env().pause(BETWEEN_ATTEMPTS).then(() -> attempt(number + 1))
                                : Step.done());
    }
}
