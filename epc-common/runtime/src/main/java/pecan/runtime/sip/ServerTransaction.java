package pecan.runtime.sip;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipResponse;
import pecan.protocols.sip.Status;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** A request that has come, and the response that is repeated when it comes again (RFC 3261 §17.2). */
public final class ServerTransaction {
    private final SipEndpoint endpoint;
    private final Endpoint peer;
    private final SipRequest request;
    private final Runnable whenOver;
    private final String tag;
    private final Step<Void> acknowledged = new Step<>();
    private Runnable whenCancelled = () -> {};
    private @Nullable SipResponse last;

    ServerTransaction(SipEndpoint endpoint, Endpoint peer, SipRequest request, Runnable whenOver) {
        this.endpoint = endpoint;
        this.peer = peer;
        this.request = request;
        this.whenOver = whenOver;
        tag = endpoint.token();
    }

    public SipRequest request() {
        return request;
    }

    /** Where it has come from. Responses go there, whatever its Via says. */
    public Endpoint peer() {
        return peer;
    }

    public boolean isAnswered() {
        return last != null && !last.isProvisional();
    }

    /** What to do if a CANCEL comes before the final response, in place of any earlier action. */
    public void onCancel(Runnable action) {
        whenCancelled = action;
    }

    /** All that it makes have one To tag. */
    public SipResponse response(Status status) {
        return request.response(status, tag);
    }

    public void respond(Status status) {
        respond(response(status));
    }

    public void refuse(Failure failure) {
        respond(response(SipRefusal.statusOf(failure)).because(failure.reason()));
    }

    /** Does nothing after a final response. */
    public void respond(SipResponse response) {
        if (isAnswered()) {
            return;
        }
        last = response;
        if (request.is(SipRequest.INVITE) && !response.isProvisional() && !response.isSuccess()) {
            endpoint.insist(this::repeatResponse, SipEndpoint.T2, "no ACK came", acknowledged);
        } else {
            repeatResponse();
        }
        if (isAnswered()) {
            endpoint.env().schedule(SipEndpoint.PATIENCE, whenOver);
        }
    }

    /** Answers with a success, and repeats that until the step ends (§13.3.1.4). */
    public <T> Step<T> respondUntil(SipResponse success, Step<T> ack) {
        return endpoint.insist(
                () -> {
                    if (isAnswered()) {
                        repeatResponse();
                    } else {
                        respond(success);
                    }
                },
                SipEndpoint.T2,
                "no ACK came",
                ack);
    }

    public void repeatResponse() {
        if (last != null) {
            endpoint.send(peer, last);
        }
    }

    /** Runs work that reads the request. What is wrong with that, or a {@link Failure}, is the answer. */
    public void guarded(Runnable work) {
        try {
            work.run();
        } catch (MalformedException e) {
            refuse(new SipRefusal(Status.BAD_REQUEST, String.valueOf(e.getMessage())));
        } catch (Failure failure) {
            refuse(failure);
        }
    }

    String tag() {
        return tag;
    }

    void cancel() {
        if (!isAnswered()) {
            whenCancelled.run();
        }
    }

    boolean absorbsAck() {
        boolean refused = last != null && isAnswered() && !last.isSuccess();
        if (refused) {
            acknowledged.succeed(null);
        }
        return refused;
    }
}
