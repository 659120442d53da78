package pecan.sim.ims;

import java.util.List;
import java.util.Optional;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.sdp.Sdp;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipResponse;
import pecan.protocols.sip.Status;
import pecan.runtime.sip.ServerTransaction;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** One end of a call, from when it has been set up: hold, resume and the end. {@link Outgoing} and {@link Incoming} set it up. */
public abstract sealed class Call permits Outgoing, Incoming {
    public enum State {
        CALLING,
        RINGING,
        ACTIVE,
        HELD,
        ENDED
    }

    final UserAgent agent;
    final Dialog dialog;
    final Negotiation media;
    final Step<Void> ringing = new Step<>();
    final Step<Void> connected = new Step<>();
    private final Step<String> ended = new Step<>();
    private Step<Void> acknowledgement = Step.done();
    private boolean offering;

    Call(UserAgent agent, Dialog dialog, Negotiation media) {
        this.agent = agent;
        this.dialog = dialog;
        this.media = media;
    }

    /** Its Call-ID. */
    public String id() {
        return dialog.id();
    }

    public State state() {
        return ended.hasEnded()
                ? State.ENDED
                : connected.hasEnded()
                        ? (media.isHeld() ? State.HELD : State.ACTIVE)
                        : ringing.hasEnded() ? State.RINGING : State.CALLING;
    }

    /** Fails, as the next does, if the call ends first. */
    public Step<Void> ringing() {
        return ringing.shielded();
    }

    public Step<Void> connected() {
        return connected.shielded();
    }

    /** Gives the reason. */
    public Step<String> ended() {
        return ended.shielded();
    }

    public List<MediaStream> streams() {
        return media.streams();
    }

    /** Sends RTP from now on whatever the call's state, to show what the gates do. It needs the far end's SDP. */
    public void sendRegardless() {
        media.sendRegardless();
    }

    /** Cancels, declines or says BYE, as the call's state needs. The step ends when the far end has answered, and does not fail. */
    public Step<Void> hangUp() {
        return hangUp("hung up here");
    }

    Step<Void> hangUp(String reason) {
        if (ended.hasEnded()) {
            return Step.done();
        }
        Step<?> told = isEstablished() ? dialog.ask(dialog.next(SipRequest.BYE)) : giveUp();
        end(reason);
        return told.ignoreValue().onFailure(unanswered -> Step.done());
    }

    /** Puts the call on hold, or takes it off, by a new INVITE. That waits for the ACK of the far end's last one. */
    public Step<Void> hold(boolean holds) {
        return acknowledgement.shielded().then(() -> offerHold(holds));
    }

    private Step<Void> offerHold(boolean holds) {
        if (!connected.hasSucceeded() || ended.hasEnded() || offering || !acknowledgement.hasEnded()) {
            return Step.failed(new Failure("the call is not up, or is being changed"));
        }
        offering = true;
        media.setHolding(holds);
        return dialog.invite(dialog.next(SipRequest.INVITE).with(media.offer()), _ -> {})
                .outcome()
                .always(() -> offering = false)
                .thenDo(response -> {
                    if (!response.isSuccess()) {
                        media.setHolding(!holds);
                        throw new Failure("the change got " + response.explained());
                    }
                    takeAnswer(response);
                    startMedia();
                });
    }

    /** Whether only a BYE can end it. */
    abstract boolean isEstablished();

    /** Ends a call that has not been answered. */
    abstract Step<?> giveUp();

    void requested(ServerTransaction transaction) {
        SipRequest request = transaction.request();
        Sdp offer = request.sdp();
        if (request.is(SipRequest.BYE)) {
            transaction.respond(Status.OK);
            end(request.reason().orElse("hung up by the far end"));
        } else if (offer == null) {
            transaction.respond(Status.OK);
        } else if (offering) {
            transaction.respond(Status.REQUEST_PENDING);
        } else if (request.is(SipRequest.INVITE)) {
            SipResponse success = dialog.response(transaction, Status.OK).with(media.answer(offer));
            media.sendAsAgreed(false);
            accept(transaction, success);
        } else {
            transaction.respond(dialog.response(transaction, Status.OK).with(media.answer(offer)));
        }
    }

    /** Repeats the success until its ACK comes, which shows that the gates are open. */
    Step<Void> accept(ServerTransaction invite, SipResponse success) {
        acknowledgement.succeed(null);
        acknowledgement = new Step<>();
        Step<Void> acknowledged = invite.respondUntil(success, acknowledgement).thenDo(this::startMedia);
        acknowledged.whenEnded(_ -> {}, failure -> hangUp());
        return acknowledged;
    }

    void acknowledged() {
        acknowledgement.succeed(null);
    }

    void takeAnswer(SipResponse response) {
        try {
            Optional.ofNullable(response.sdp()).ifPresent(media::take);
        } catch (MalformedException e) {
            throw new Failure("the SDP answer is faulty: " + e.getMessage());
        }
    }

    void startMedia() {
        if (!ended.hasEnded()) {
            media.sendAsAgreed(true);
        }
    }

    void end(String reason) {
        end(new Failure(reason));
    }

    void end(Failure failure) {
        media.close();
        ended.succeed(failure.reason());
        ringing.fail(failure);
        connected.fail(failure);
        acknowledgement.cancel("the call has ended");
    }
}
