package pecan.userplane.charging;

import static java.time.Duration.ofMillis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.rf.AccountingAnswer;
import pecan.protocols.diameter.rf.AccountingRequest;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.diameter.DiameterSession;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/**
 * A gateway's end of Diameter accounting, TS 32.299 §6.1. It is a Diameter node of its own, {@code rf.<gateway>}, since
 * two nodes may have only one connection and a P-GW has one to the same peer for Gy.
 */
final class RfLink implements OfcsLink {
    private final Environment env;
    private final NodeConfig node;
    private final String host;
    private final DiameterNode diameter;

    RfLink(Environment env, NodeConfig node) {
        this.env = env;
        this.node = node;
        host = node.accountingHost();
        diameter = new DiameterNode(env, node, host, Set.of(Application.RF), (_, _) -> DiameterNode.unsupported());
    }

    @Override
    public void connect() {
        diameter.start();
    }

    @Override
    public Step<Void> send(List<Spool.Entry> records, long sentUpTo) {
        return env.within(
                        node.config().diameter().timeout(),
                        "there is no Diameter connection to the OFCS at "
                                + node.config().ocsOfcs().address() + "; \"epc node ocs-ofcs\" starts one",
                        env.until(() -> diameter.hasServer(Application.RF), ofMillis(50)))
                .then(() -> {
                    List<Step<Void>> answers = new ArrayList<>();
                    records.forEach(record -> send(record, record.number() <= sentUpTo, answers));
                    return Step.all(answers);
                });
    }

    @Override
    public Step<Void> stop() {
        return diameter.stop();
    }

    /** The Session-Id comes from the spool alone, so that it is the same after a restart. */
    private void send(Spool.Entry record, boolean again, List<Step<Void>> answers) {
        Cdr cdr = Cdr.decode(record.ber());
        DiameterSession session =
                new DiameterSession(host + ";" + cdr.chargingId() + ";" + record.firstOfBearer(), null);
        for (AccountingRequest request : AccountingRequest.carrying(cdr)) {
            answers.add((again ? diameter.requestAgain(request, session) : diameter.request(request, session))
                    .thenDo(RfLink::check));
        }
    }

    private static void check(AccountingAnswer answer) {
        if (!answer.result().isSuccess()) {
            throw new Failure("the OFCS refuses them with " + answer.result() + "; see its log");
        }
    }
}
