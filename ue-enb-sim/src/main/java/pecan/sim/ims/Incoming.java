package pecan.sim.ims;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.sdp.Sdp;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipResponse;
import pecan.protocols.sip.Status;
import pecan.protocols.sip.Terminal;
import pecan.runtime.sip.ServerTransaction;
import pecan.runtime.sip.SipEndpoint;
import pecan.runtime.sip.SipRefusal;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** The callee's side of a call's set-up, TS 24.229 §5.1.4. With preconditions it rings only once both sides have their resources. */
public final class Incoming extends Call {
    /** After these it gives up on a caller that has fallen silent, and on its own user. */
    private static final Duration LONGEST_PREPARATION = ofSeconds(40);

    private static final Duration LONGEST_RINGING = ofMinutes(3);

    private final ServerTransaction invite;
    private final Step<SipRequest> prack = new Step<>();
    private final Step<Void> pickedUp = new Step<>();
    private boolean accepted;

    Incoming(UserAgent agent, ServerTransaction invite, FlowDirection wish) {
        super(
                agent,
                Dialog.called(agent, invite),
                Negotiation.answering(agent, invite.request().sdp(), wish));
        this.invite = invite;
    }

    /** Answers as soon as it rings. The step ends when the call is up. */
    public Step<Void> answer() {
        pickedUp.succeed(null);
        return connected();
    }

    void start() {
        Sdp answer = media.answer(requireNonNull(invite.request().sdp()));
        boolean prepares = media.hasPreconditions();
        invite.onCancel(() -> refuse(new SipRefusal(Status.REQUEST_TERMINATED, "cancelled by the far end")));
        Step<Void> setUp = (prepares ? prepare(answer) : Step.done())
                .then(this::ring)
                .then(() -> {
                    accepted = true;
                    SipResponse success = dialog.response(invite, Status.OK);
                    return accept(invite, prepares ? success : success.with(answer));
                });
        setUp.whenEnded(connected::succeed, this::refuse);
        ended().thenDo(reason -> setUp.fail(new SipRefusal(Status.REQUEST_TERMINATED, reason)));
    }

    @Override
    boolean isEstablished() {
        return accepted;
    }

    @Override
    Step<?> giveUp() {
        invite.respond(Status.DECLINE);
        return Step.done();
    }

    @Override
    void requested(ServerTransaction transaction) {
        super.requested(transaction);
        if (transaction.request().is(SipRequest.PRACK)) {
            prack.succeed(transaction.request());
        }
    }

    /** RFC 3262: the answer goes in a reliable 183. */
    private Step<Void> prepare(Sdp answer) {
        SipResponse progress = dialog.response(invite, Status.SESSION_PROGRESS)
                .plus("Require", Terminal.RELIABLE_RESPONSES + ", " + Terminal.PRECONDITIONS)
                .plus("RSeq", 1)
                .with(answer);
        Step<Void> prepared = agent.sip
                .insist(() -> invite.respond(progress), SipEndpoint.PATIENCE, "no PRACK came", prack)
                .then(request -> media.reserve(request.headers().first(Terminal.AUTHORISATION) != null))
                .then(media::farEndReserved);
        return agent.env
                .within(LONGEST_PREPARATION, "a side has not got its resources", prepared)
                .onFailure(failure -> Step.failed(new SipRefusal(Status.PRECONDITION_FAILURE, failure.reason())));
    }

    private Step<Void> ring() {
        invite.respond(dialog.response(invite, Status.RINGING));
        ringing.succeed(null);
        return agent.env.within(LONGEST_RINGING, "nobody has answered", pickedUp);
    }

    private void refuse(Failure failure) {
        invite.refuse(failure);
        end(failure);
    }
}
