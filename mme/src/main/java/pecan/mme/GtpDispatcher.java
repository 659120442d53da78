package pecan.mme;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.mme.handover.IncomingRelocation;
import pecan.mme.idle.Pager;
import pecan.mme.s10.ContextRelease;
import pecan.mme.s10.S10Tunnel;
import pecan.mme.session.BearerActivation;
import pecan.mme.session.BearerDeactivation;
import pecan.mme.session.BearerModification;
import pecan.mme.session.Restoration;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.ConfigurationTransferTunnel;
import pecan.protocols.gtpc.ContextRequest;
import pecan.protocols.gtpc.CreateBearerRequest;
import pecan.protocols.gtpc.DeleteBearerRequest;
import pecan.protocols.gtpc.DownlinkDataNotification;
import pecan.protocols.gtpc.ForwardRelocationRequest;
import pecan.protocols.gtpc.GtpcMessage;
import pecan.protocols.gtpc.GtpcResponse;
import pecan.protocols.gtpc.IdentificationRequest;
import pecan.protocols.gtpc.PgwRestartNotification;
import pecan.protocols.gtpc.PgwRestartNotificationAcknowledge;
import pecan.protocols.gtpc.RelocationCancelRequest;
import pecan.protocols.gtpc.UpdateBearerRequest;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Teid;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.gtp.Exchange;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;

/** Takes the requests of S-GWs on S11, and of other MMEs on S10. */
final class GtpDispatcher {
    private final Services mme;
    private final Map<@Nullable Imsi, IncomingRelocation> arriving = new HashMap<>();

    GtpDispatcher(Services mme) {
        this.mme = mme;
    }

    void received(Exchange exchange) {
        Services.TunnelOwner owner = mme.teids().find(exchange.teid());
        Ipv4Address peer = exchange.peer().address();
        if (owner instanceof UeContext ue && ue.sessions().isServedBy(peer)) {
            exchange.respond(ue.sessions().sgw().teid(), () -> fromSgw(ue, exchange.message()));
        } else if (owner instanceof UeContext ue && !ue.sessions().hasSgw()) {
            // It has overtaken the Create Session Response. Context Not Found might have the S-GW end the session.
            exchange.reject(Cause.TEMPORARILY_REJECTED);
        } else if (exchange.message() instanceof PgwRestartNotification notification) {
            exchange.reply(Teid.ZERO, new PgwRestartNotificationAcknowledge(Cause.REQUEST_ACCEPTED));
            // An S-GW speaks for its own UEs alone.
            Restoration.pgwLost(mme, peer, notification.pgw());
        } else if (owner instanceof S10Tunnel tunnel && mme.selection().isMme(peer)) {
            tunnel.received(exchange);
        } else if (exchange.teid().equals(Teid.ZERO) && mme.selection().isMme(peer)) {
            fromMme(exchange);
        } else {
            exchange.reject(Cause.CONTEXT_NOT_FOUND);
        }
    }

    private static Step<? extends GtpcResponse> fromSgw(UeContext ue, GtpcMessage message) {
        return switch (message) {
            case DownlinkDataNotification notification -> Step.of(Pager.notified(ue, notification));
            case CreateBearerRequest request -> BearerActivation.serve(ue, request);
            case UpdateBearerRequest request -> BearerModification.serve(ue, request);
            case DeleteBearerRequest request -> BearerDeactivation.serve(ue, request);
            default -> throw new Rejection(Cause.SERVICE_NOT_SUPPORTED, "an MME does not serve it");
        };
    }

    private void fromMme(Exchange exchange) {
        switch (exchange.message()) {
            case IdentificationRequest request ->
                exchange.respond(Teid.ZERO, () -> Step.of(ContextRelease.identify(mme, request)));
            case ContextRequest request -> ContextRelease.requested(mme, exchange, request);
            case ForwardRelocationRequest request -> {
                UeContext ue = new UeContext(mme);
                IncomingRelocation relocation = new IncomingRelocation(ue, exchange, request);
                Imsi imsi = request.imsi();
                arriving.put(imsi, relocation);
                ue.agenda().start(relocation).always(() -> arriving.remove(imsi, relocation));
            }
            // A source that has had no answer yet knows no TEID here, TS 29.274 §7.3.16.
            case RelocationCancelRequest cancel
            when arriving.containsKey(cancel.imsi()) ->
                requireNonNull(arriving.get(cancel.imsi())).cancel(exchange);
            case ConfigurationTransferTunnel transfer ->
                mme.s1().management().deliver(transfer.target().enb(), transfer.container());
            default -> exchange.reject(Cause.CONTEXT_NOT_FOUND);
        }
    }
}
