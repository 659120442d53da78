package pecan.mme.session;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.UeContext;
import pecan.protocols.gtpc.DeleteSessionRequest;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.GtpcRequest;
import pecan.protocols.gtpc.GtpcResponse;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.step.Turns;

/**
 * One UE's control tunnel to its S-GW.
 *
 * <p>Requests go one at a time, and each runs to its end even if the procedure that asked for it is aborted. So a
 * retransmission never undoes a later request, and a session that is created too late is there to be deleted.
 */
final class S11Tunnel {
    private static final Logger LOG = LoggerFactory.getLogger(S11Tunnel.class);
    private static final int MOST_TURNS = 64;

    private final UeContext ue;
    private final BooleanSupplier needed;
    private final Turns turns = new Turns();
    private @Nullable Teid teid;
    private @Nullable TunnelEndpoint sgw;

    /** @param needed is asked after each turn whether the tunnel should stay */
    S11Tunnel(UeContext ue, BooleanSupplier needed) {
        this.ue = ue;
        this.needed = needed;
    }

    Fteid local() {
        if (teid == null) {
            teid = ue.mme().teids().allocate(ue);
        }
        return ue.mme().gtp().fteid(InterfaceType.S11_MME, teid);
    }

    /** Takes over a TEID that is the UE's, and gives back the one before. */
    void setLocal(@Nullable Teid next) {
        if (teid != null) {
            ue.mme().teids().release(teid);
        }
        teid = next;
    }

    @Nullable
    TunnelEndpoint sgw() {
        return sgw;
    }

    List<Object> ends() {
        return Stream.<Object>concat(Stream.ofNullable(teid), Stream.ofNullable(sgw))
                .toList();
    }

    void setSgw(@Nullable TunnelEndpoint endpoint) {
        ue.mme().gtp().paths().move(sgw, endpoint);
        sgw = endpoint;
    }

    boolean isBehind() {
        return turns.unfinished() >= MOST_TURNS;
    }

    <T> Step<T> inTurn(Supplier<Step<T>> work) {
        return turns.take(() -> Step.start(work).always(() -> {
            if (!needed.getAsBoolean()) {
                close();
            }
        }));
    }

    /** Does so after the requests that are under way. */
    void closeIfUnneeded() {
        inTurn(Step::done);
    }

    Step<Void> whenIdle() {
        return turns.whenIdle();
    }

    /** Fails with a {@link Rejection} unless the S-GW accepts. */
    <R extends GtpcResponse> Step<R> request(GtpcRequest<R> request) {
        return sgw == null
                ? Step.failed(new Failure("it has no S-GW"))
                : ue.mme().gtp().request(sgw, request).map(Rejection::unlessAccepted);
    }

    /** For a request whose outcome changes nothing here. This step does not fail. */
    Step<Void> inform(@Nullable TunnelEndpoint to, GtpcRequest<?> request) {
        return to == null
                ? Step.done()
                : ue.mme().gtp().request(to, request).ignoreValue().onFailure(failure -> {
                    LOG.warn("{}: {}", ue, failure.reason());
                    return Step.done();
                });
    }

    /** Ends all that an S-GW has of the UE, and nothing at its P-GWs (TS 29.274 §7.2.9.1). */
    Step<Void> vacate(@Nullable TunnelEndpoint at) {
        return deleteAll(at, Indication.Flag.SI);
    }

    /** Ends all that an S-GW has of the UE, at its P-GWs too. */
    Step<Void> purge(TunnelEndpoint at) {
        return deleteAll(at, Indication.Flag.OI);
    }

    private Step<Void> deleteAll(@Nullable TunnelEndpoint at, Indication.Flag scope) {
        return at == null
                ? Step.done()
                : ue.mme().gtp().insist().end(at, new DeleteSessionRequest(null, null, Indication.of(scope)), () -> {});
    }

    private void close() {
        setSgw(null);
        setLocal(null);
    }
}
