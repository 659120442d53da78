package pecan.sgw;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.gtpc.BearerToUpdate;
import pecan.protocols.gtpc.BearerUpdated;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.CreateBearerRequest;
import pecan.protocols.gtpc.CreateBearerResponse;
import pecan.protocols.gtpc.DedicatedBearerCreated;
import pecan.protocols.gtpc.DedicatedBearerToCreate;
import pecan.protocols.gtpc.DeleteBearerRequest;
import pecan.protocols.gtpc.DeleteBearerResponse;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.GtpcMessage;
import pecan.protocols.gtpc.GtpcRequest;
import pecan.protocols.gtpc.GtpcResponse;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.gtpc.UpdateBearerRequest;
import pecan.protocols.gtpc.UpdateBearerResponse;
import pecan.protocols.identity.Ebi;
import pecan.runtime.gtp.Exchange;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.gtp.Undo;
import pecan.runtime.step.Step;

/** What a P-GW asks of a PDN connection, TS 23.401 §5.4: the S-GW passes it on to the MME, and follows the outcome. */
final class S5Requests {
    private final Sgw sgw;
    private final Connection connection;
    private final @Nullable Exchange command;

    /** @param command the MME's, if this request answers one */
    S5Requests(Sgw sgw, Connection connection, @Nullable Exchange command) {
        this.sgw = sgw;
        this.connection = connection;
        this.command = command;
    }

    Step<? extends GtpcResponse> serve(GtpcMessage message) {
        if (!connection.isEstablished()) {
            throw new Rejection(Cause.TEMPORARILY_REJECTED, "it has overtaken the Create Session Response");
        }
        return switch (message) {
            case CreateBearerRequest request -> create(request);
            case UpdateBearerRequest request -> update(request);
            case DeleteBearerRequest request -> delete(request);
            default -> throw new Rejection(Cause.SERVICE_NOT_SUPPORTED, "an S-GW does not serve it");
        };
    }

    /** §5.4.4.1. The bearers end here unless the MME asks for the request to be made again. */
    private Step<DeleteBearerResponse> delete(DeleteBearerRequest request) {
        boolean whole = request.linkedEbi() != null;
        if (whole && !connection.defaultBearer().ebi().equals(request.linkedEbi())) {
            throw new Rejection(Cause.CONTEXT_NOT_FOUND, "the connection has another default bearer");
        }
        List<Bearer> named = connection.dedicated(request.ebis());
        if (!whole && named.isEmpty()) {
            // The identity may be another connection's by now.
            throw new Rejection(Cause.CONTEXT_NOT_FOUND, "the connection has no such bearer");
        }
        Runnable end = whole ? connection::close : () -> named.forEach(connection::remove);
        return toMme(request, Undo.nothing())
                .map(response -> {
                    if (!response.cause().is(Cause.TEMPORARILY_REJECTED)) {
                        end.run();
                    }
                    return response;
                })
                .onFailure(silence -> {
                    end.run();
                    connection.ue().deleteAtMme(request);
                    return Step.failed(silence);
                });
    }

    /** §5.4.1. The uplink works before the MME is asked, since the UE may use the bearer as soon as it has it. */
    private Step<CreateBearerResponse> create(CreateBearerRequest request) {
        request.bearers().forEach(asked -> Rejection.require(asked.s5uPgw(), "S5-U P-GW F-TEID"));
        List<DedicatedBearerCreated> earlier = createdBefore(request);
        if (!earlier.isEmpty()) {
            return Step.of(new CreateBearerResponse(Cause.REQUEST_ACCEPTED, earlier, null));
        }
        List<Bearer> pending = new ArrayList<>();
        List<DedicatedBearerToCreate> onward = new ArrayList<>();
        for (DedicatedBearerToCreate asked : request.bearers()) {
            Bearer bearer = new Bearer(sgw, connection, Ebi.NONE, asked.qos());
            bearer.meter().identify(asked.chargingId());
            bearer.leadToPgw(requireNonNull(asked.s5uPgw()).endpoint());
            pending.add(bearer);
            onward.add(new DedicatedBearerToCreate(
                    Ebi.NONE, asked.tft(), bearer.s1u(), asked.s5uPgw(), asked.qos(), null));
        }
        CreateBearerRequest passedOn =
                new CreateBearerRequest(request.pti(), request.linkedEbi(), onward, request.reporting());
        return sgw.tunnels()
                .inForce()
                .then(() -> toMme(passedOn, new Undo<>(this::undo, () -> inquire(passedOn))))
                .map(response -> adopt(pending, response))
                .then(response -> sgw.tunnels().inForce().map(done -> response))
                .always(() -> pending.stream()
                        .filter(bearer -> bearer.ebi().equals(Ebi.NONE))
                        .forEach(bearer -> bearer.close(ClosingCause.ABNORMAL_RELEASE)));
    }

    /** A P-GW that has missed the response asks again, with the same tunnels. */
    private List<DedicatedBearerCreated> createdBefore(CreateBearerRequest request) {
        return request.bearers().stream()
                .map(asked -> requireNonNull(asked.s5uPgw()))
                .flatMap(pgw -> connection.bearers().stream()
                        .filter(bearer -> pgw.endpoint().equals(bearer.pgw()))
                        .map(bearer -> new DedicatedBearerCreated(
                                bearer.ebi(), Cause.REQUEST_ACCEPTED, null, null, bearer.s5u(), pgw)))
                .toList();
    }

    private CreateBearerResponse adopt(List<Bearer> pending, CreateBearerResponse response) {
        if (connection.isClosed()) {
            throw new Rejection(Cause.CONTEXT_NOT_FOUND, "the connection has ended meanwhile");
        }
        List<DedicatedBearerCreated> outcomes = new ArrayList<>();
        for (Bearer bearer : pending) {
            Fteid pgw = new Fteid(InterfaceType.S5U_PGW, requireNonNull(bearer.pgw()));
            DedicatedBearerCreated created = response.bearers().stream()
                    .filter(answer -> answer.s1uSgw() == null
                            ? pending.size() == 1
                            : answer.s1uSgw().teid().equals(bearer.s1u().teid()))
                    .findFirst()
                    .orElse(null);
            if (created == null || !created.cause().isAccepted() || created.s1uEnb() == null) {
                Cause cause =
                        created == null || created.cause().isAccepted() ? Cause.REQUEST_REJECTED : created.cause();
                outcomes.add(new DedicatedBearerCreated(Ebi.NONE, cause, null, null, null, pgw));
                continue;
            }
            connection.add(created.ebi(), bearer);
            bearer.grant(null);
            bearer.leadToEnb(created.s1uEnb().endpoint());
            outcomes.add(new DedicatedBearerCreated(created.ebi(), created.cause(), null, null, bearer.s5u(), pgw));
        }
        return new CreateBearerResponse(relayed(response.cause()), outcomes, response.location());
    }

    /** An MME that has the bearer already answers as it did before, and so names what there is to delete. */
    private void inquire(CreateBearerRequest unanswered) {
        sgw.gtp()
                .insist()
                .pursue(connection.ue()::mme, unanswered, () -> !connection.isClosed())
                .map(Rejection::unlessAccepted)
                .thenDo(this::undo);
    }

    /** A UE that answered paging too late has bearers that no gateway has. */
    private void undo(CreateBearerResponse late) {
        List<Ebi> ebis =
                late.bearers().stream().map(DedicatedBearerCreated::ebi).toList();
        connection.ue().deleteAtMme(new DeleteBearerRequest(null, ebis, null));
    }

    /** §5.4.2 and §5.4.3. */
    private Step<UpdateBearerResponse> update(UpdateBearerRequest request) {
        return connection.updateInTurn(() -> toMme(request, Undo.nothing()).map(response -> follow(request, response)));
    }

    private UpdateBearerResponse follow(UpdateBearerRequest request, UpdateBearerResponse response) {
        List<BearerUpdated> outcomes = response.bearers().stream()
                .map(done -> connection.bearer(done.ebi()) == null
                        ? new BearerUpdated(done.ebi(), Cause.CONTEXT_NOT_FOUND)
                        : done)
                .toList();
        for (BearerToUpdate change : request.bearers()) {
            if (outcomes.stream()
                    .anyMatch(done ->
                            done.ebi().equals(change.ebi()) && done.cause().isAccepted())) {
                requireNonNull(connection.bearer(change.ebi())).grant(change.qos());
                connection.setAmbr(request.ambr());
            }
        }
        Cause cause = outcomes.equals(response.bearers())
                ? relayed(response.cause())
                : Rejection.overall(outcomes.stream().map(BearerUpdated::cause).toList());
        return new UpdateBearerResponse(cause, outcomes, response.location());
    }

    private <R extends GtpcResponse> Step<R> toMme(GtpcRequest<R> request, Undo<R> undo) {
        return sgw.gtp().request(connection.ue().mme(), request, undo, command);
    }

    private static Cause relayed(Cause cause) {
        return cause.isAccepted() ? cause : cause.relayed();
    }
}
