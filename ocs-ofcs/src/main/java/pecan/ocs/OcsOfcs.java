package pecan.ocs;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.ofcs.Ofcs;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.gy.CreditRequest;
import pecan.protocols.diameter.rf.AccountingRequest;
import pecan.runtime.admin.CoreNode;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.Operations;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.step.Step;
import pecan.runtime.store.Storage;
import pecan.runtime.world.Environment;

/** The charging node: an OCS and an OFCS behind one Diameter port. */
public final class OcsOfcs implements CoreNode {
    private final DiameterNode diameter;
    private final Ofcs ofcs;
    private final Ocs ocs;

    public OcsOfcs(Environment env, NodeConfig node, Storage storage) {
        diameter = new DiameterNode(env, node, Set.of(Application.GY, Application.RF), this::handle);

        ofcs = new Ofcs(env, node, storage);
        ocs = new Ocs(env, node.config().ocsOfcs(), diameter, storage);
    }

    private Step<? extends DiameterAnswer> handle(DiameterRequest<?> request, Envelope envelope) {
        return switch (request) {
            case CreditRequest credit -> ocs.answer(credit, envelope);
            case AccountingRequest accounting -> ofcs.answer(accounting);
            default -> DiameterNode.unsupported();
        };
    }

    @Override
    public void start() {
        diameter.start();
        ofcs.start();
        ocs.start();
    }

    @Override
    public @Nullable String waitingFor() {
        return ocs.waitingFor();
    }

    @Override
    public void serve(Operations operations) {
        ofcs.serve(operations);
        ocs.serve(operations);
    }

    @Override
    public Step<Void> report(Metrics metrics) {
        diameter.report(metrics);
        return Step.all(List.of(ofcs.report(metrics), ocs.report(metrics)));
    }

    @Override
    public Step<Void> stop() {
        return ofcs.stop().then(ocs::stop).then(diameter::stop);
    }
}
