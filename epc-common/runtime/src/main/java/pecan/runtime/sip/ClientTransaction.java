package pecan.runtime.sip;

import java.time.Duration;
import java.util.function.Consumer;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipResponse;
import pecan.runtime.step.Step;

/** A request that is repeated until it is answered, RFC 3261 §17.1 and RFC 6026. */
public final class ClientTransaction {
    /** Timer C. */
    private static final Duration LONGEST_RINGING = Duration.ofSeconds(200);

    private final SipEndpoint endpoint;
    private final Endpoint peer;
    private final SipRequest request;
    private final Consumer<SipResponse> progress;
    private final Step<Void> heard = new Step<>();
    private final Step<SipResponse> outcome = new Step<>();
    private boolean cancelled;
    private boolean proceeding;
    private boolean accepted;

    ClientTransaction(SipEndpoint endpoint, Endpoint peer, SipRequest request, Consumer<SipResponse> progress) {
        this.endpoint = endpoint;
        this.peer = peer;
        this.request = request;
        this.progress = progress;
    }

    /** Ends with the final response, or with a {@link Timeout}. */
    public Step<SipResponse> outcome() {
        return outcome.shielded();
    }

    /** §9.1: the CANCEL waits for a provisional response, and the INVITE then has {@link SipEndpoint#PATIENCE} to end. */
    public void cancel() {
        if (!cancelled) {
            cancelled = true;
            heard.thenDo(() -> {
                if (!outcome.hasEnded()) {
                    endpoint.open(
                            peer,
                            request.companion(
                                    SipRequest.CANCEL, request.headers().require("To")),
                            _ -> {});
                    endpoint.env().within(SipEndpoint.PATIENCE, peer + " did not end the cancelled INVITE", outcome);
                }
            });
        }
    }

    void start(Runnable whenOver) {
        boolean invite = request.is(SipRequest.INVITE);
        endpoint.insist(
                        () -> endpoint.send(peer, request),
                        wait -> proceeding
                                ? SipEndpoint.T2
                                : SipEndpoint.doubled(wait, invite ? SipEndpoint.PATIENCE : SipEndpoint.T2),
                        peer + " did not answer " + request.name(),
                        heard)
                .whenEnded(_ -> {}, outcome::fail);
        if (invite) {
            outcome.always(endpoint.env().schedule(LONGEST_RINGING, this::cancel)::cancel);
            // Its final response may be repeated.
            outcome.always(() -> endpoint.env().schedule(SipEndpoint.PATIENCE, whenOver));
        } else {
            outcome.always(whenOver);
        }
    }

    void received(SipResponse response) {
        boolean invite = request.is(SipRequest.INVITE);
        if (response.isProvisional()) {
            proceeding = true;
            if (invite) {
                heard.succeed(null);
            }
            if (!outcome.hasEnded()) {
                progress.accept(response);
            }
            return;
        }
        if (accepted && !response.isSuccess()) {
            return;
        }
        accepted = response.isSuccess();
        if (invite && !response.isSuccess()) {
            endpoint.send(
                    peer, request.companion(SipRequest.ACK, response.headers().require("To")));
        } else if (outcome.hasEnded()) {
            progress.accept(response);
        }
        outcome.succeed(response);
        heard.succeed(null);
    }
}
