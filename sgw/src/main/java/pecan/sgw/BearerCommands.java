package pecan.sgw;

import java.util.List;
import pecan.protocols.gtpc.BearerResourceCommand;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.DeleteBearerCommand;
import pecan.protocols.gtpc.GtpcCommand;
import pecan.protocols.gtpc.ModifyBearerCommand;
import pecan.protocols.identity.Ebi;
import pecan.runtime.gtp.Exchange;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;

/** Commands on their way to a P-GW: an MME's, and the S-GW's own when the P-GW has lost a tunnel. */
final class BearerCommands {
    private final Sgw sgw;

    BearerCommands(Sgw sgw) {
        this.sgw = sgw;
    }

    /** Ends once the P-GW's request has been passed back. */
    Step<Void> relay(UeContext ue, GtpcCommand command, Exchange exchange) {
        Ebi named = switch (command) {
            case BearerResourceCommand request -> request.linkedEbi();
            case ModifyBearerCommand change -> change.bearer().ebi();
            case DeleteBearerCommand release -> release.ebis().getFirst();
        };
        Bearer bearer = ue.bearer(named);
        if (bearer == null || !exchange.peer().address().equals(ue.mme().address())) {
            throw new Rejection(Cause.CONTEXT_NOT_FOUND, "this MME has no bearer " + named + " here");
        }
        Connection connection = bearer.connection();
        if (command instanceof DeleteBearerCommand release) {
            connection.dedicated(release.ebis()).forEach(Bearer::forgetEnb);
        }
        return connection
                .claim(null)
                .then(() -> sgw.gtp().command(connection.pgw(), command, exchange))
                .then(exchange::answered);
    }

    /** TS 23.007 §21.7: an Error Indication on S5 ends that bearer alone, and with a default bearer its connection. */
    void lostAtPgw(Bearer bearer) {
        Connection connection = bearer.connection();
        if (bearer.isEnding() || bearer.ebi().equals(Ebi.NONE)) {
            return;
        }
        bearer.startToEnd();
        if (bearer.equals(connection.defaultBearer())) {
            connection.discard();
            connection.endAtMme(bearer);
        } else {
            List<Ebi> ebis = List.of(bearer.ebi());
            sgw.gtp()
                    .command(connection.pgw(), new DeleteBearerCommand(ebis, null), null)
                    .whenEnded(_ -> {}, failure -> {
                        if (!connection.isClosed() && bearer.equals(connection.bearer(bearer.ebi()))) {
                            connection.endAtMme(bearer);
                        }
                    });
        }
    }
}
