package pecan.sim.audit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import pecan.runtime.admin.Admin;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.HssApi;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeKind;
import pecan.runtime.step.Step;

/** What every node of a core says of itself, by node name. */
public record CoreState(
        Map<String, MmeApi.State> mmes,
        Map<String, GatewayApi.State> sgws,
        Map<String, GatewayApi.State> pgws,
        HssApi.State hss,
        PcrfApi.State pcrf) {

    /** Asks the nodes one after another, so it is consistent only if the core is at rest. */
    public static Step<CoreState> of(Deployment core, Admin admin) {
        return ask(core, admin, NodeKind.MME, MmeApi.STATE)
                .then(mmes -> ask(core, admin, NodeKind.SGW, GatewayApi.STATE)
                        .then(sgws -> ask(core, admin, NodeKind.PGW, GatewayApi.STATE)
                                .then(pgws -> admin.ask(NodeKind.HSS.key(), HssApi.STATE)
                                        .then(hss -> admin.ask(NodeKind.PCRF.key(), PcrfApi.STATE)
                                                .map(pcrf -> new CoreState(mmes, sgws, pgws, hss, pcrf))))));
    }

    private static <S> Step<Map<String, S>> ask(
            Deployment core, Admin admin, NodeKind kind, Operation<Operation.Nothing, S> query) {
        Map<String, S> states = new LinkedHashMap<>();
        return Step.inTurn(
                        core.nodes(kind),
                        node -> admin.ask(node.name(), query).thenDo(state -> states.put(node.name(), state)))
                .map(done -> states);
    }

    public Stream<MmeApi.Ue> ues() {
        return mmes.values().stream().flatMap(mme -> mme.ues().stream());
    }
}
