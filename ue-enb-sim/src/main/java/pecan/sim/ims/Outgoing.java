package pecan.sim.ims;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipResponse;
import pecan.protocols.sip.Status;
import pecan.protocols.sip.Terminal;
import pecan.runtime.sip.ClientTransaction;
import pecan.runtime.sip.SipRefusal;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** The caller's side of a call's set-up, TS 24.229 §5.1.3 and RFC 3312 §13.1. */
public final class Outgoing extends Call {
    /** The network's or the callee's no. */
    public static final class Refused extends Failure {
        private final int status;

        Refused(SipResponse response) {
            super(response.explained());
            status = response.status();
        }

        public int status() {
            return status;
        }
    }

    private final long startNanos;
    private @Nullable ClientTransaction invite;
    private @Nullable Duration setUpTime;
    private Step<Void> preparation = Step.done();
    private String lastReliable = "";
    private boolean accepted;

    Outgoing(UserAgent agent, Dialog dialog, Negotiation media) {
        super(agent, dialog, media);
        startNanos = agent.env.nanoTime();
    }

    /** From the INVITE until it heard the callee ring, or answer without ringing. Null before that. */
    public @Nullable Duration setUpTime() {
        return setUpTime;
    }

    void start() {
        SipRequest request = dialog.next(SipRequest.INVITE).with(media.offer());
        invite = dialog.invite(
                media.hasPreconditions()
                        ? request.plus("Supported", Terminal.PRECONDITIONS + ", " + Terminal.RELIABLE_RESPONSES)
                        : request,
                this::responded);
        invite.outcome().whenEnded(this::concluded, this::end);
        ended().always(() -> preparation.cancel("the call has ended"));
    }

    @Override
    boolean isEstablished() {
        return accepted;
    }

    @Override
    Step<?> giveUp() {
        requireNonNull(invite).cancel();
        return invite.outcome();
    }

    private void responded(SipResponse response) {
        dialog.learn(response);
        String reliable = response.headers().first("RSeq");
        if (reliable != null && !reliable.equals(lastReliable) && state() != State.ENDED) {
            lastReliable = reliable;
            Step<SipResponse> acknowledged =
                    dialog.ask(dialog.next(SipRequest.PRACK).plus("RAck", reliable + " " + response.cseq()));
            if (!response.body().isEmpty()) {
                prepare(response, acknowledged);
            }
        }
        if (response.is(Status.RINGING)) {
            ring();
        }
    }

    /** Reserves while the PRACK is on its way, and then tells the callee. */
    private void prepare(SipResponse progress, Step<SipResponse> acknowledged) {
        preparation = Step.done()
                .thenDo(() -> takeAnswer(progress))
                .then(() -> !media.hasPreconditions()
                        ? Step.done()
                        : Step.all(List.of(
                                        acknowledged,
                                        media.reserve(progress.headers().first(Terminal.AUTHORISATION) != null)))
                                .then(() -> dialog.ask(
                                        dialog.next(SipRequest.UPDATE).with(media.offer())))
                                .thenDo(this::takeAnswer));
        preparation.whenEnded(_ -> {}, failure -> {
            if (state() != State.ENDED) {
                end(new SipRefusal(Status.PRECONDITION_FAILURE, "it has not got its resources: " + failure.reason()));
                giveUp();
            }
        });
    }

    private void concluded(SipResponse response) {
        accepted = response.isSuccess();
        if (!accepted) {
            end(new Refused(response));
        } else if (state() == State.ENDED) {
            // The answer has crossed the CANCEL.
            dialog.ask(dialog.next(SipRequest.BYE));
        } else {
            ring();
            Step.done()
                    .thenDo(() -> takeAnswer(response))
                    .whenEnded(
                            _ -> {
                                startMedia();
                                connected.succeed(null);
                            },
                            failure -> hangUp());
        }
    }

    private void ring() {
        if (!ringing.hasEnded()) {
            setUpTime = Duration.ofNanos(agent.env.nanoTime() - startNanos);
            ringing.succeed(null);
        }
    }
}
