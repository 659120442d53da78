package pecan.pgw;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpc.BearerToUpdate;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.CreateBearerRequest;
import pecan.protocols.gtpc.CreateBearerResponse;
import pecan.protocols.gtpc.DedicatedBearerCreated;
import pecan.protocols.gtpc.DedicatedBearerToCreate;
import pecan.protocols.gtpc.DeleteBearerRequest;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.GtpcRequest;
import pecan.protocols.gtpc.GtpcResponse;
import pecan.protocols.gtpc.UpdateBearerRequest;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Tft;
import pecan.runtime.gtp.Exchange;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.gtp.Undo;
import pecan.runtime.step.Cancelled;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;

/** Asks the S-GW for one change of a connection's bearers, and asks again while the UE is on the move. */
final class BearerRequests {
    private static final int ATTEMPTS = 10;
    private static final Duration BETWEEN_ATTEMPTS = ofMillis(500);

    private final Session session;
    private final Pgw pgw;
    private final @Nullable Trigger pending;
    private @Nullable Exchange command;
    private @Nullable Pti pti;
    private @Nullable TunnelEndpoint asked;

    BearerRequests(Session session, @Nullable Trigger pending) {
        this.session = session;
        this.pending = pending;
        pgw = session.pgw();
    }

    /** The bearer has its identity and its downlink when this succeeds. */
    Step<Void> create(Bearer bearer, Tft tft, List<Rule> rules) {
        answerTrigger(bearer, rules);
        DedicatedBearerToCreate wanted = new DedicatedBearerToCreate(
                Ebi.NONE,
                tft.encode(),
                null,
                bearer.uplink(),
                bearer.qos(),
                bearer.meter().chargingId());
        CreateBearerRequest request =
                new CreateBearerRequest(pti, session.defaultBearer().ebi(), List.of(wanted), null);
        return attempt(request, new Undo<>(this::undo, () -> inquire(request)), 1)
                .thenDo(response -> {
                    DedicatedBearerCreated created = Rejection.require(
                            response.bearers().stream().findFirst().orElse(null), "bearer context");
                    if (!created.cause().isAccepted()) {
                        throw new Rejection(created.cause(), "the bearer was refused with " + created.cause());
                    }
                    if (!session.sgw().equals(asked)) {
                        undo(response);
                        throw new Rejection(Cause.REQUEST_REJECTED, "the UE has left the S-GW that has the bearer");
                    }
                    Fteid downlink = Rejection.require(created.s5uSgw(), "S5-U S-GW F-TEID");
                    Bearer stale = session.bearer(created.ebi());
                    if (stale != null && !stale.equals(session.defaultBearer())) {
                        session.binding().giveUp(stale);
                        session.forget(stale);
                    }
                    bearer.created(created.ebi(), downlink.endpoint());
                });
    }

    Step<Void> update(
            Bearer bearer, @Nullable BearerQos qos, @Nullable Tft tft, List<Rule> rules, @Nullable BitRates ambr) {
        answerTrigger(bearer, rules);
        BearerToUpdate change = new BearerToUpdate(bearer.ebi(), tft == null ? null : tft.encode(), qos);
        return attempt(new UpdateBearerRequest(List.of(change), pti, ambr, null), Undo.nothing(), 1)
                .ignoreValue();
    }

    Step<Void> updateDefault(@Nullable BearerQos qos, @Nullable BitRates ambr) {
        return update(session.defaultBearer(), qos, null, List.of(), ambr);
    }

    /** This step does not fail. It outlasts an outage, so that no later request overtakes it. */
    Step<Void> delete(Bearer bearer) {
        answerTrigger(bearer, List.of());
        return delete(List.of(bearer.ebi()));
    }

    /** This step does not fail. If it was in vain, the S-GW is asked again after the session has gone. */
    Step<Void> deleteConnection() {
        DeleteBearerRequest request =
                new DeleteBearerRequest(session.defaultBearer().ebi(), List.of(), null);
        return attempt(request, Undo.nothing(), 1).ignoreValue().onFailure(failure -> {
            if (mayHelpToRepeat(failure)) {
                pgw.gtp().insist().pursue(session::sgw, request, () -> true);
            }
            return Step.done();
        });
    }

    private Step<Void> delete(List<Ebi> ebis) {
        DeleteBearerRequest request = new DeleteBearerRequest(null, ebis, pti, null);
        return attempt(request, Undo.nothing(), 1)
                .onFailure(failure -> mayHelpToRepeat(failure) ? pursue(request) : Step.failed(failure))
                .ignoreValue()
                .onFailure(failure -> Step.done());
    }

    private static boolean mayHelpToRepeat(Failure failure) {
        return failure instanceof Timeout || Rejection.causeOf(failure).is(Cause.TEMPORARILY_REJECTED);
    }

    private <R extends GtpcResponse> Step<R> pursue(GtpcRequest<R> request) {
        return pgw.gtp().insist().pursue(session::sgw, request, () -> !session.isClosed());
    }

    private void answerTrigger(Bearer bearer, List<Rule> rules) {
        if (pending != null && pending.takeFor(bearer, rules)) {
            command = pending.command();
            pti = pending.pti();
        }
    }

    /** An S-GW that has the bearer already answers as it did before, and so names what there is to delete. */
    private void inquire(CreateBearerRequest unanswered) {
        pursue(unanswered).map(Rejection::unlessAccepted).thenDo(this::undo);
    }

    /** A UE that answered paging too late has a bearer that nobody wants. */
    private void undo(CreateBearerResponse late) {
        session.binding().inTurn(() -> {
            List<Ebi> ebis = late.bearers().stream()
                    .map(DedicatedBearerCreated::ebi)
                    .filter(ebi -> session.bearer(ebi) == null)
                    .toList();
            return ebis.isEmpty() ? Step.done() : new BearerRequests(session, null).delete(ebis);
        });
    }

    /** A context that is not found gets one more attempt, since it may have just moved to another node. */
    private <R extends GtpcResponse> Step<R> attempt(GtpcRequest<R> request, Undo<R> undo, int number) {
        if (session.isClosed()) {
            return Step.failed(new Cancelled("the connection has ended"));
        }
        asked = session.sgw();
        return pgw.gtp()
                .request(asked, request, undo, number == 1 ? command : null)
                .then(response -> {
                    boolean again = response.cause().is(Cause.TEMPORARILY_REJECTED)
                            ? number < ATTEMPTS
                            : response.cause().is(Cause.CONTEXT_NOT_FOUND) && number == 1;
                    return again
                            ? pgw.env().pause(BETWEEN_ATTEMPTS).then(() -> attempt(request, undo, number + 1))
                            : Step.of(Rejection.unlessAccepted(response));
                });
    }
}
