package pecan.ims;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.sdp.Sdp;
import pecan.protocols.sip.SipMessage;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipResponse;
import pecan.protocols.sip.Status;
import pecan.protocols.text.Printable;
import pecan.runtime.admin.ImsApi;
import pecan.runtime.sip.ClientTransaction;
import pecan.runtime.sip.ServerTransaction;
import pecan.runtime.sip.SipRefusal;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.step.Turns;
import pecan.runtime.world.Timer;

/**
 * A call through this proxy, TS 23.228 §5.6.2 and §5.7.2. It passes each message on to the other party, in order, once the
 * PCRF has been told what that changes. It owns its parties' reservations, and gives them back in {@link #release}.
 */
final class Call {
    private static final Logger LOG = LoggerFactory.getLogger(Call.class);

    /** @param early whether to reserve before the callee hears of it, since one of the two cannot wait for that */
    record Plan(boolean early, boolean endToEnd) {}

    private final Services ims;
    private final ServerTransaction invite;
    private final Plan plan;
    private final Party caller;
    private final Party callee;
    private final Runnable whenOver;
    private final Turns turns = new Turns();
    private @Nullable ClientTransaction onward;
    private Timer check = Timer.NONE;

    /** The callee has said yes. The caller hears of it once the gates are open. */
    private boolean accepted;

    private boolean answered;
    private boolean over;

    /** @param parties makes the caller and the callee, given what to do if either loses its resources */
    Call(
            Services ims,
            ServerTransaction invite,
            Plan plan,
            Function<Consumer<Failure>, List<Party>> parties,
            Runnable whenOver) {
        this.ims = ims;
        this.invite = invite;
        this.plan = plan;
        this.whenOver = whenOver;
        List<Party> both = parties.apply(this::fail);
        caller = both.getFirst();
        callee = both.getLast();
    }

    void start(SipRequest request, Sdp offer) {
        caller.heard(request);
        caller.describe(offer);
        invite.onCancel(() -> fail(new SipRefusal(Status.REQUEST_TERMINATED, "the caller has given up")));
        inTurn(() -> (plan.early() ? updateLegs().then(this::reserved) : Step.done())
                .thenDo(() -> onward = forward(invite, request.aimedAt(callee.contact()), caller, callee)));
    }

    /** A request within the dialog. */
    void relay(ServerTransaction transaction) {
        SipRequest request = transaction.request();
        Party from = senderOf(request, transaction.peer());
        if (from == null) {
            throw new SipRefusal(Status.NO_SUCH_CALL, "it is no party to that call");
        }
        if (request.sdp() == null && request.is(SipRequest.INVITE)) {
            throw new SipRefusal(Status.NOT_ACCEPTABLE_HERE, "an INVITE needs an SDP offer");
        }
        from.heard(request);
        if (request.is(SipRequest.BYE) && answered) {
            release();
            forward(transaction, request, from, other(from));
        } else if (request.is(SipRequest.BYE)) {
            transaction.respond(Status.OK);
            fail(new SipRefusal(Status.REQUEST_TERMINATED, "a party has given up"));
        } else {
            inTurn(() -> Step.done()
                            .thenDo(() ->
                                    transaction.onCancel(forward(transaction, request, from, other(from))::cancel)))
                    .always(() -> {
                        if (over) {
                            transaction.respond(Status.NO_SUCH_CALL);
                        }
                    });
        }
    }

    void relayAck(SipRequest ack, Endpoint source) {
        Party from = senderOf(ack, source);
        if (from != null) {
            inTurn(() -> Step.done()
                    .thenDo(() -> ims.sip().acknowledge(other(from).hop(), Proxying.onward(ack, ims.ports()))));
        }
    }

    ImsApi.Call state() {
        return new ImsApi.Call(
                invite.request().callId(),
                caller.uri(),
                callee.uri(),
                answered,
                legs().map(Leg::rxSession).toList());
    }

    private ClientTransaction forward(ServerTransaction transaction, SipRequest request, Party from, Party to) {
        SipRequest sent = Proxying.onward(request, ims.ports());
        Consumer<SipResponse> back = response -> responded(transaction, response, from, to);
        ClientTransaction next = ims.sip().start(to.hop(), sent.with(to.addressed(sent.headers())), back);
        next.outcome().whenEnded(back, failure -> {
            transaction.refuse(failure);
            fail(failure);
        });
        return next;
    }

    private void responded(ServerTransaction transaction, SipResponse response, Party asker, Party answerer) {
        if (response.is(Status.TRYING)) {
            return;
        }
        boolean initial = transaction.equals(invite);
        answerer.heard(response);
        Runnable passOn = () -> {
            SipResponse sent = Proxying.onward(response);
            if (transaction.isAnswered() && response.isSuccess()) {
                transaction.repeatResponse();
            } else {
                transaction.respond(sent.with(asker.addressed(sent.headers())));
            }
        };
        if (initial && response.isSuccess() && over && !answered) {
            // It has crossed the CANCEL.
            dismissCallee();
        } else if (over) {
            passOn.run();
        } else if (response.status() >= 300) {
            passOn.run();
            if (initial) {
                release();
            }
        } else {
            accepted |= initial && response.isSuccess();
            inTurn(() -> negotiate(transaction.request(), response, asker, answerer)
                            .then(() -> initial && response.isSuccess() && !answered ? openGates() : Step.done())
                            .thenDo(passOn))
                    .always(() -> {
                        if (over) {
                            transaction.respond(Status.NO_SUCH_CALL);
                        }
                    });
        }
    }

    /** An offer counts once it has its answer, RFC 3264. */
    private Step<Void> negotiate(SipRequest request, SipResponse response, Party asker, Party answerer) {
        Sdp offer = request.sdp();
        Sdp answer;
        try {
            answer = response.sdp();
        } catch (MalformedException e) {
            throw new SipRefusal(Status.NOT_ACCEPTABLE_HERE, "the SDP answer is faulty: " + e.getMessage());
        }
        if (offer == null || answer == null) {
            return Step.done();
        }
        asker.describe(offer);
        answerer.describe(answer);
        return updateLegs();
    }

    private Step<Void> openGates() {
        return reserved()
                .then(() -> {
                    if (!callee.hasDescribed()) {
                        throw new SipRefusal(Status.NOT_ACCEPTABLE_HERE, "the callee has given no SDP answer");
                    }
                    return Step.all(List.of(callee.updateLeg(caller, true), caller.updateLeg(callee, true)));
                })
                .thenDo(() -> {
                    answered = true;
                    checkLater();
                });
    }

    /** An end-to-end reservation must find the callee's media authorised. */
    private Step<Void> updateLegs() {
        Step<Void> far = callee.updateLeg(caller, answered);
        return plan.endToEnd()
                ? far.then(() -> caller.updateLeg(callee, answered))
                : Step.all(List.of(far, caller.updateLeg(callee, answered)));
    }

    private Step<Void> reserved() {
        return Step.all(legs().map(Leg::reserved).toList());
    }

    /** Both parties may have ended the call unheard. The request repeats the last number, so that it disturbs no later one. */
    private void checkLater() {
        ims.config()
                .callCheck()
                .ifPresent(interval -> check = ims.env().schedule(interval, () -> {
                    checkLater();
                    Stream.of(caller, callee)
                            .forEach(party -> ask(party, SipRequest.OPTIONS, 0, request -> request)
                                    .thenDo(response -> {
                                        if (response.is(Status.NO_SUCH_CALL)) {
                                            throw new Failure("a party no longer has it");
                                        }
                                    })
                                    .whenEnded(_ -> {}, this::fail));
                }));
    }

    /** A failure on either side releases both, TS 24.229 §5.2.8.1. */
    private void fail(Failure failure) {
        if (over) {
            return;
        }
        LOG.atLevel(SipRefusal.statusOf(failure) == Status.REQUEST_TERMINATED ? Level.DEBUG : Level.INFO)
                .log(
                        "the call from {} to {} ends: {}",
                        Printable.of(caller.uri()),
                        Printable.of(callee.uri()),
                        failure.reason());
        invite.refuse(failure);
        release();
        if (answered) {
            Stream.of(caller, callee).forEach(party -> sayGoodbye(party, failure.reason()));
        } else if (accepted) {
            dismissCallee();
        } else if (onward != null) {
            onward.cancel();
        }
    }

    private void dismissCallee() {
        SipRequest ack =
                callee.requestFrom(caller, SipRequest.ACK, invite.request().callId(), 0);
        ims.sip()
                .acknowledge(
                        callee.hop(),
                        ack.with(ack.headers()
                                .withTop(
                                        "CSeq",
                                        new SipMessage.CSeq(
                                                invite.request().cseq().number(), SipRequest.ACK))));
        sayGoodbye(callee, "the call has failed");
    }

    private void sayGoodbye(Party party, String reason) {
        ask(party, SipRequest.BYE, 1, bye -> bye.because(Status.SERVICE_UNAVAILABLE, reason));
    }

    private Step<SipResponse> ask(Party party, String method, int ahead, UnaryOperator<SipRequest> finish) {
        return ims.sip()
                .request(
                        party.hop(),
                        finish.apply(party.requestFrom(
                                other(party), method, invite.request().callId(), ahead)));
    }

    private void release() {
        if (!over) {
            over = true;
            check.cancel();
            legs().forEach(Leg::end);
            whenOver.run();
        }
    }

    /** Work that fails ends the call, and none runs after that. */
    private Step<Void> inTurn(Supplier<Step<Void>> work) {
        return turns.take(
                () -> Step.start(() -> over ? Step.done() : work.get()).onFailure(failure -> {
                    fail(failure);
                    return Step.done();
                }));
    }

    private @Nullable Party senderOf(SipRequest request, Endpoint source) {
        return caller.isSenderOf(request, source) ? caller : callee.isSenderOf(request, source) ? callee : null;
    }

    private Party other(Party party) {
        return party.equals(caller) ? callee : caller;
    }

    private Stream<Leg> legs() {
        return Stream.of(caller, callee).flatMap(party -> party.leg().stream());
    }
}
