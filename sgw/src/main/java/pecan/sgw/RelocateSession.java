package pecan.sgw;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.gtpc.BearerCreated;
import pecan.protocols.gtpc.BearerToCreate;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.CreateSessionRequest;
import pecan.protocols.gtpc.CreateSessionResponse;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.identity.Teid;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;

/** Takes over a PDN connection that another S-GW has had, TS 23.401 §5.3.3.1, §5.5.1.1.3 and §5.5.1.2.2. */
final class RelocateSession {
    private final Sgw sgw;
    private final CreateSessionRequest request;

    RelocateSession(Sgw sgw, CreateSessionRequest request) {
        this.sgw = sgw;
        this.request = request;
    }

    /** A request that knows the P-GW's TEID is for a connection that exists. */
    static boolean isAskedBy(CreateSessionRequest request) {
        return request.pgw() != null && !request.pgw().teid().equals(Teid.ZERO);
    }

    /**
     * What is left here from an earlier visit of the UE may still be passing packets on, and its MME will delete it. The
     * P-GW is told at once under the Operation Indication, and otherwise when the UE has arrived.
     */
    Step<CreateSessionResponse> run(@Nullable UeContext known) {
        request.bearers().forEach(bearer -> Rejection.require(bearer.s5uPgw(), "S5-U P-GW F-TEID"));
        if (known == null) {
            sgw.dropUnclaimed(request.sender().endpoint());
        }
        UeContext ue = known != null
                ? known
                : new UeContext(
                        sgw,
                        Rejection.require(request.imsi(), "IMSI"),
                        request.sender().endpoint());
        Connection connection = ue.open(request);
        connection.borrow(
                requireNonNull(request.pgw()).endpoint(),
                request.paa() == null ? null : request.paa().address());
        List<BearerCreated> created = new ArrayList<>();
        for (BearerToCreate asked : request.bearers()) {
            Bearer bearer = requireNonNull(connection.bearer(asked.ebi()));
            bearer.leadToPgw(requireNonNull(asked.s5uPgw()).endpoint());
            bearer.grant(null);
            if (asked.s1uEnb() != null) {
                bearer.leadToEnb(asked.s1uEnb().endpoint());
            }
            created.add(new BearerCreated(asked.ebi(), Cause.REQUEST_ACCEPTED, bearer.s1u(), null, null, null));
        }
        boolean now = request.indication().has(Indication.Flag.OI);
        if (now && ue.bearers().stream().allMatch(bearer -> bearer.enb() == null)) {
            ue.downlink().becameIdle();
        }
        return sgw.tunnels()
                .inForce()
                .then(() -> now ? connection.claim(request.location()) : Step.done())
                .map(done -> new CreateSessionResponse(
                        Cause.REQUEST_ACCEPTED,
                        ue.s11(),
                        null,
                        null,
                        null,
                        null,
                        null,
                        created,
                        sgw.gtp().restartCounter()))
                .onFailure(failure -> {
                    if (failure instanceof Timeout) {
                        // The P-GW may have switched, and then only this S-GW can end its session.
                        connection.closeWithPgw(null);
                    }
                    connection.close(ClosingCause.ABNORMAL_RELEASE);
                    return Step.failed(failure);
                });
    }
}
