package pecan.sgw;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpc.BearerCreated;
import pecan.protocols.gtpc.BearerToCreate;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.CreateSessionResponse;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.gtp.Undo;
import pecan.runtime.step.Step;

/** Opens a PDN connection and passes the request on to the P-GW, TS 23.401 §5.3.2.1 steps 12 to 16. */
final class CreateSession {
    private final Sgw sgw;
    private final CreateSessionRequest request;

    CreateSession(Sgw sgw, CreateSessionRequest request) {
        this.sgw = sgw;
        this.request = request;
    }

    /** @param known the UE that the request is addressed to, or null for its first connection */
    Step<CreateSessionResponse> run(@Nullable UeContext known) {
        TunnelEndpoint pgw = Rejection.require(request.pgw(), "P-GW F-TEID").endpoint();
        sgw.charging().requireSpool();
        Connection connection = (known == null ? newUe() : known).open(request);
        // The P-GW may send downlink as soon as it has our tunnels.
        return sgw.tunnels()
                .inForce()
                .then(() -> sgw.gtp()
                        .request(
                                new TunnelEndpoint(pgw.address(), Teid.ZERO),
                                towardsPgw(connection),
                                new Undo<>(
                                        this::undo,
                                        () -> sgw.gtp()
                                                .insist()
                                                .withdraw(pgw.address(), connection.s5c(), Indication.NONE))))
                .map(Rejection::unlessAccepted)
                .map(response -> accept(connection, response))
                .then(response -> sgw.tunnels().inForce().map(done -> response))
                .onFailure(failure -> {
                    connection.closeWithPgw(null);
                    return Step.failed(failure);
                });
    }

    /** A first connection means that whatever is left of the UE here is stale. */
    private UeContext newUe() {
        Imsi imsi = Rejection.require(request.imsi(), "IMSI");
        UeContext stale = sgw.find(imsi);
        if (stale != null) {
            stale.connections().forEach(Connection::discard);
        }
        return new UeContext(sgw, imsi, request.sender().endpoint());
    }

    private CreateSessionRequest towardsPgw(Connection connection) {
        List<BearerToCreate> bearers = request.bearers().stream()
                .map(asked -> new BearerToCreate(
                        asked.ebi(),
                        null,
                        requireNonNull(connection.bearer(asked.ebi())).s5u(),
                        null,
                        asked.qos()))
                .toList();
        return new CreateSessionRequest(
                connection.ue().imsi(),
                request.msisdn(),
                request.mei(),
                request.location(),
                request.servingNetwork(),
                request.ratType(),
                request.indication(),
                connection.s5c(),
                null,
                request.apn(),
                request.selectionMode(),
                request.pdnType(),
                request.paa(),
                request.ambr(),
                request.pco(),
                bearers,
                sgw.gtp().restartCounter());
    }

    private CreateSessionResponse accept(Connection connection, CreateSessionResponse response) {
        Fteid pgw = controlEndOf(response);
        if (pgw == null) {
            throw new Rejection(Cause.INVALID_REPLY_FROM_REMOTE_PEER, "the P-GW gave no control F-TEID");
        }
        if (connection.isClosed()) {
            undo(response);
            throw new Rejection(Cause.REQUEST_REJECTED, "a newer request has replaced it");
        }
        connection.established(
                pgw.endpoint(), response.paa() == null ? null : response.paa().address());
        connection.setReporting(response.reporting());
        connection.setAmbr(response.ambr());
        List<BearerCreated> bearers = new ArrayList<>();
        for (BearerCreated created : response.bearers()) {
            Bearer bearer = connection.bearer(created.ebi());
            if (bearer != null && created.s5uPgw() != null) {
                bearer.meter().identify(created.chargingId());
                bearer.leadToPgw(created.s5uPgw().endpoint());
                bearer.grant(created.qos());
                bearers.add(new BearerCreated(
                        created.ebi(), created.cause(), bearer.s1u(), created.s5uPgw(), created.qos(), null));
            }
        }
        if (bearers.isEmpty()) {
            throw new Rejection(Cause.INVALID_REPLY_FROM_REMOTE_PEER, "the P-GW created no bearer");
        }
        return new CreateSessionResponse(
                response.cause(),
                response.reporting(),
                connection.ue().s11(),
                pgw,
                response.paa(),
                response.apnRestriction(),
                response.ambr(),
                response.pco(),
                bearers,
                sgw.gtp().restartCounter());
    }

    /** Deletes a session that the P-GW has created and nobody wants any more. */
    private void undo(CreateSessionResponse response) {
        Fteid pgw = controlEndOf(response);
        if (pgw != null) {
            sgw.deleteAtPgw(pgw.endpoint(), request.bearers().getFirst().ebi(), null);
        }
    }

    private static @Nullable Fteid controlEndOf(CreateSessionResponse response) {
        return response.pgw() != null ? response.pgw() : response.sender();
    }
}
