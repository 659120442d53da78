package pecan.runtime.gtp;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.DeleteSessionRequest;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.GtpcRequest;
import pecan.protocols.gtpc.GtpcResponse;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.step.Cancelled;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;
import pecan.runtime.world.Environment;

/** Makes a request again and again, through an outage or a handover, so that no node keeps what the others have ended. */
public final class Insistence {
    private static final Logger LOG = LoggerFactory.getLogger(Insistence.class);
    private static final Duration LONGEST = Duration.ofMinutes(10);
    private static final int MOST = 100_000;

    private final Environment env;
    private final GtpcEndpoint gtp;
    private final Duration pause;
    private int pausing;

    Insistence(Environment env, GtpcEndpoint gtp, Duration pause) {
        this.env = env;
        this.gtp = gtp;
        this.pause = pause;
    }

    /**
     * For a request that ends a session, and does no harm however late it comes. The step does not fail, and waits no
     * longer than for any request.
     *
     * @param whenOver runs once it will not be sent again
     */
    public Step<Void> end(TunnelEndpoint at, GtpcRequest<?> request, Runnable whenOver) {
        return gtp.request(at, request).ignoreValue().thenDo(whenOver).onFailure(failure -> {
            later(() -> at, request, () -> true, env.nanoTime() + LONGEST.toNanos(), failure)
                    .always(whenOver);
            return Step.done();
        });
    }

    /** Ends the session that a Create Session Request from this F-TEID may have made, though no TEID has come for it. */
    public void withdraw(Ipv4Address peer, Fteid sender, Indication scope) {
        end(new TunnelEndpoint(peer, Teid.ZERO), new DeleteSessionRequest(null, null, scope, sender), () -> {});
    }

    /** Ends with the first answer that is more than a temporary rejection. Fails if the request is no longer wanted. */
    public <R extends GtpcResponse> Step<R> pursue(
            Supplier<TunnelEndpoint> at, GtpcRequest<R> request, BooleanSupplier wanted) {
        return attempt(at, request, wanted, env.nanoTime() + LONGEST.toNanos());
    }

    private <R extends GtpcResponse> Step<R> attempt(
            Supplier<TunnelEndpoint> at, GtpcRequest<R> request, BooleanSupplier wanted, long deadlineNanos) {
        if (!wanted.getAsBoolean()) {
            return Step.failed(new Cancelled("it is no longer wanted"));
        }
        return gtp.request(at.get(), request)
                .map(response ->
                        response.cause().is(Cause.TEMPORARILY_REJECTED) ? Rejection.unlessAccepted(response) : response)
                .onFailure(failure -> later(at, request, wanted, deadlineNanos, failure));
    }

    private <R extends GtpcResponse> Step<R> later(
            Supplier<TunnelEndpoint> at,
            GtpcRequest<R> request,
            BooleanSupplier wanted,
            long deadlineNanos,
            Failure last) {
        if (!(last instanceof Timeout || last instanceof Rejection)
                || env.nanoTime() - deadlineNanos >= 0
                || pausing >= MOST) {
            LOG.warn("a session or a bearer may be left behind: {}", last.reason());
            return Step.failed(last);
        }
        LOG.debug("{}, and will be asked again", last.reason());
        pausing++;
        return env.pause(pause).always(() -> pausing--).then(() -> attempt(at, request, wanted, deadlineNanos));
    }
}
