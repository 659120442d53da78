package pecan.sgw;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.gtpc.BearerModified;
import pecan.protocols.gtpc.BearerToModify;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.ChangeNotificationRequest;
import pecan.protocols.gtpc.ChangeNotificationResponse;
import pecan.protocols.gtpc.CreateIndirectDataForwardingTunnelRequest;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.DeleteIndirectDataForwardingTunnelRequest;
import pecan.protocols.gtpc.DeleteSessionRequest;
import pecan.protocols.gtpc.DeleteSessionResponse;
import pecan.protocols.gtpc.GtpcMessage;
import pecan.protocols.gtpc.GtpcResponse;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.gtpc.ModifyBearerRequest;
import pecan.protocols.gtpc.ModifyBearerResponse;
import pecan.protocols.gtpc.ReleaseAccessBearersRequest;
import pecan.protocols.gtpc.ReleaseAccessBearersResponse;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;

/** What an MME asks of a UE's context at the S-GW. */
final class S11Requests {
    private final Sgw sgw;
    private final UeContext ue;
    private final Ipv4Address from;

    S11Requests(Sgw sgw, UeContext ue, Ipv4Address from) {
        this.sgw = sgw;
        this.ue = ue;
        this.from = from;
    }

    Step<? extends GtpcResponse> serve(GtpcMessage message) {
        return switch (message) {
            case ModifyBearerRequest request
            when request.sender() != null -> {
                ue.moveTo(request.sender().endpoint());
                yield modifyBearers(request).always(ue.downlink()::mmeChanged);
            }
            case DeleteIndirectDataForwardingTunnelRequest _ -> ue.forwarding().delete(from);
            // An MME that the UE has left must not end what the new one is using (TS 29.274 §7.2.9.1).
            case GtpcMessage _
            when !from.equals(ue.mme().address()) -> throw new Rejection(Cause.INVALID_PEER, "the UE has another MME");
            case CreateSessionRequest request -> sgw.createSession(request, ue);
            case ModifyBearerRequest request -> modifyBearers(request);
            case ChangeNotificationRequest request -> notifyChange(request);
            case ReleaseAccessBearersRequest _ -> releaseAccessBearers();
            case CreateIndirectDataForwardingTunnelRequest request ->
                ue.forwarding().create(from, request);
            case DeleteSessionRequest request -> deleteSession(request);
            default -> throw new Rejection(Cause.SERVICE_NOT_SUPPORTED, "an S-GW does not serve it");
        };
    }

    /** TS 29.274 §7.2.7. */
    private Step<ModifyBearerResponse> modifyBearers(ModifyBearerRequest request) {
        List<BearerModified> modified = new ArrayList<>();
        Set<Connection> touched = new LinkedHashSet<>();
        for (BearerToModify change : request.bearers()) {
            Bearer bearer = ue.bearer(change.ebi());
            if (bearer == null) {
                modified.add(new BearerModified(change.ebi(), Cause.CONTEXT_NOT_FOUND, null));
                continue;
            }
            if (change.s1uEnb() != null) {
                bearer.leadToEnb(change.s1uEnb().endpoint());
                ue.downlink().end();
            }

            touched.add(bearer.connection());
            modified.add(new BearerModified(change.ebi(), Cause.REQUEST_ACCEPTED, bearer.s1u()));
        }
        Cause cause =
                Rejection.overall(modified.stream().map(BearerModified::cause).toList());
        return sgw.tunnels()
                .inForce()
                .then(() -> Step.inTurn(touched, connection -> connection.moved(request.location())))
                .map(done -> new ModifyBearerResponse(cause, modified));
    }

    /** TS 29.274 §7.3.14. */
    private Step<ChangeNotificationResponse> notifyChange(ChangeNotificationRequest request) {
        Bearer bearer = ue.bearer(Rejection.require(request.linkedEbi(), "linked bearer identity"));
        if (bearer == null) {
            throw new Rejection(Cause.CONTEXT_NOT_FOUND, "it has no bearer " + request.linkedEbi());
        }
        bearer.connection().locate(request.location());
        return sgw.gtp().request(bearer.connection().pgw(), request);
    }

    /** TS 23.401 §5.3.5. */
    private Step<ReleaseAccessBearersResponse> releaseAccessBearers() {
        ue.bearers().forEach(Bearer::forgetEnb);
        ue.downlink().becameIdle();
        return sgw.tunnels().inForce().map(done -> new ReleaseAccessBearersResponse(Cause.REQUEST_ACCEPTED));
    }

    /** TS 29.274 §7.2.9.1. Without the Operation Indication the UE has moved to another S-GW, and the P-GW keeps it. */
    private Step<DeleteSessionResponse> deleteSession(DeleteSessionRequest request) {
        List<Connection> named = ue.connections().stream()
                .filter(connection -> request.linkedEbi() == null
                        || connection.defaultBearer().ebi().equals(request.linkedEbi()))
                .toList();
        if (named.isEmpty()) {
            throw new Rejection(
                    Cause.CONTEXT_NOT_FOUND, "no PDN connection has the default bearer " + request.linkedEbi());
        }
        boolean withPgw = request.indication().has(Indication.Flag.OI);
        return Step.all(named.stream()
                        .map(connection -> withPgw
                                ? connection.closeWithPgw(request.location())
                                : Step.done().thenDo(() -> connection.close(ClosingCause.SGW_CHANGE)))
                        .toList())
                .then(sgw.tunnels()::inForce)
                .map(done -> new DeleteSessionResponse(Cause.REQUEST_ACCEPTED));
    }
}
