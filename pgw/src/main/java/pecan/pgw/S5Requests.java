package pecan.pgw;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.gtpc.BearerModified;
import pecan.protocols.gtpc.BearerToModify;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.ChangeNotificationRequest;
import pecan.protocols.gtpc.ChangeNotificationResponse;
import pecan.protocols.gtpc.DeleteSessionRequest;
import pecan.protocols.gtpc.DeleteSessionResponse;
import pecan.protocols.gtpc.GtpcCommand;
import pecan.protocols.gtpc.GtpcMessage;
import pecan.protocols.gtpc.GtpcResponse;
import pecan.protocols.gtpc.ModifyBearerRequest;
import pecan.protocols.gtpc.ModifyBearerResponse;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.gtp.Exchange;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;

/** What an S-GW asks of a PDN connection at the P-GW. */
final class S5Requests {
    private final Session session;
    private final Ipv4Address from;

    S5Requests(Session session, Ipv4Address from) {
        this.session = session;
        this.from = from;
    }

    void serve(Exchange exchange) {
        Teid peersTeid = exchange.sender().orElse(session.sgw().teid());
        if (exchange.message() instanceof GtpcCommand command) {
            exchange.obey(peersTeid, command, () -> {
                requireOwnSgw();
                return new BearerCommands(session, exchange).serve(command);
            });
        } else {
            exchange.respond(peersTeid, () -> serve(exchange.message()));
        }
    }

    private Step<? extends GtpcResponse> serve(GtpcMessage message) {
        if (!(message instanceof ModifyBearerRequest request && request.sender() != null)) {
            requireOwnSgw();
        }
        return switch (message) {
            case DeleteSessionRequest _ ->
                session.close().map(closed -> new DeleteSessionResponse(Cause.REQUEST_ACCEPTED));
            case ModifyBearerRequest request -> modify(request);
            case ChangeNotificationRequest notification -> {
                session.move(session.sgw(), notification.location());
                yield Step.of(new ChangeNotificationResponse(session.imsi(), Cause.REQUEST_ACCEPTED, null));
            }
            default -> throw new Rejection(Cause.SERVICE_NOT_SUPPORTED, "a P-GW does not serve it");
        };
    }

    /** TS 29.274 §7.2.7. A dedicated bearer that a new S-GW does not name has not come through the move. */
    private Step<ModifyBearerResponse> modify(ModifyBearerRequest request) {
        TunnelEndpoint sgw =
                request.sender() == null ? session.sgw() : request.sender().endpoint();
        if (!sgw.equals(session.sgw())) {
            List<Ebi> named =
                    request.bearers().stream().map(BearerToModify::ebi).toList();
            List<Bearer> lost = session.bearers().stream()
                    .skip(1)
                    .filter(bearer -> bearer.exists() && !named.contains(bearer.ebi()))
                    .toList();
            lost.forEach(session.binding()::giveUp);
            lost.forEach(session::forget);
        }
        session.move(sgw, request.location());
        List<BearerModified> modified = new ArrayList<>();
        for (BearerToModify change : request.bearers()) {
            Bearer bearer = session.bearer(change.ebi());
            if (bearer != null && change.s5uSgw() != null) {
                bearer.tunnel().redirect(change.s5uSgw().endpoint(), true);
            }
            modified.add(
                    bearer == null
                            ? new BearerModified(change.ebi(), Cause.CONTEXT_NOT_FOUND, null)
                            : new BearerModified(
                                    change.ebi(),
                                    Cause.REQUEST_ACCEPTED,
                                    null,
                                    bearer.meter().chargingId()));
        }
        return session.pgw()
                .tunnels()
                .inForce()
                .map(done -> new ModifyBearerResponse(Cause.REQUEST_ACCEPTED, modified, List.of(), Pgw.REPORTING));
    }

    private void requireOwnSgw() {
        if (!from.equals(session.sgw().address())) {
            throw new Rejection(Cause.INVALID_PEER, "the UE has another S-GW");
        }
    }
}
