package pecan.mme.session;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.BiFunction;
import pecan.mme.context.UeContext;
import pecan.protocols.gtpc.BearerCreated;
import pecan.protocols.gtpc.BearerToCreate;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.CreateSessionResponse;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Tai;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.UeAddress;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.gtp.Undo;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;

/** Opens a PDN connection at the gateways, and deletes one that they accept when nobody waits for it any more. */
final class SessionCreation {
    /** A new connection, and the rest of what the gateways said of it. */
    record Created(Pdn pdn, CreateSessionResponse response) {}

    private final UeContext ue;
    private final Sessions sessions;
    private final S11Tunnel s11;

    SessionCreation(UeContext ue) {
        this.ue = ue;
        sessions = ue.sessions();
        s11 = sessions.s11();
    }

    /** Sends the Create Session Request that is made for our F-TEID and a free bearer identity. */
    Step<Created> run(Tai tai, BiFunction<Fteid, Ebi, CreateSessionRequest> make) {
        return s11.inTurn(() -> sgwFor(tai).then(to -> {
            Ebi ebi = sessions.freeEbi();
            CreateSessionRequest request = make.apply(s11.local(), ebi);
            Runnable free = sessions.identities().hold(List.of(ebi));
            return ue.mme()
                    .gtp()
                    .request(to, request, new Undo<>(late -> undo(request, to, late), () -> withdraw(request, to)))
                    .always(free)
                    .recover(Timeout.class, timeout -> {
                        // A late answer may still come.

                        ue.mme()
                                .env()
                                .schedule(
                                        ue.mme().config().gtp().patience().multipliedBy(3),
                                        sessions.identities().hold(List.of(ebi)));
                        return Step.failed(timeout);
                    })
                    .map(Rejection::unlessAccepted)
                    .then(response -> adopt(request, response));
        }));
    }

    private Step<TunnelEndpoint> sgwFor(Tai tai) {
        TunnelEndpoint known = s11.sgw();
        return known != null
                ? Step.of(known)
                : ue.mme().selection().sgw(tai, null).map(chosen -> new TunnelEndpoint(chosen, Teid.ZERO));
    }

    /** Deletes a session that was accepted too late, unless a new one has taken its bearer identity in that tunnel. */
    private void undo(CreateSessionRequest request, TunnelEndpoint asked, CreateSessionResponse late) {
        undo(request, late.sender() == null ? asked : late.sender().endpoint());
    }

    private void withdraw(CreateSessionRequest request, TunnelEndpoint asked) {
        if (asked.teid().equals(Teid.ZERO)) {
            ue.mme().gtp().insist().withdraw(asked.address(), request.sender(), Indication.of(Indication.Flag.OI));
        } else {
            undo(request, asked);
        }
    }

    private void undo(CreateSessionRequest request, TunnelEndpoint owner) {
        Ebi ebi = request.bearers().getFirst().ebi();
        s11.inTurn(() -> owner.equals(s11.sgw()) && sessions.ebis().contains(ebi)
                ? Step.done()
                : sessions.deleteAtSgw(owner, ebi));
    }

    private Step<Created> adopt(CreateSessionRequest request, CreateSessionResponse response) {
        if (response.sender() != null) {
            s11.setSgw(response.sender().endpoint());
        }
        BearerToCreate asked = request.bearers().getFirst();
        BearerCreated created = response.bearers().stream()
                .filter(bearer -> bearer.ebi().equals(asked.ebi()))
                .findFirst()
                .orElse(null);
        UeAddress address = response.paa() == null ? null : response.paa().address();
        if (s11.sgw() == null || created == null || created.s1uSgw() == null || address == null) {
            return sessions.deleteAtSgw(s11.sgw(), asked.ebi())
                    .then(() -> Step.failed(
                            new Failure("the S-GW's Create Session Response lacks a tunnel or an address")));
        }
        Bearer bearer = new Bearer(
                asked.ebi(),
                requireNonNullElse(created.qos(), asked.qos()),
                created.s1uSgw().endpoint(),
                created.s5uPgw());
        Pdn pdn = new Pdn(
                request.apn().networkIdentifier(),
                address,
                requireNonNullElse(response.ambr(), request.ambr()),
                requireNonNullElse(response.pgw(), request.pgw()));
        pdn.bearers().add(bearer);
        pdn.setReporting(response.reporting());
        sessions.add(pdn);
        return Step.of(new Created(pdn, response));
    }
}
