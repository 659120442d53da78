package pecan.sim.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import pecan.runtime.admin.Admin;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.HssApi;
import pecan.runtime.admin.ImsApi;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.step.Step;

/** What every node that a core runs says of itself. Its HSSs share a store, and its PCRFs are taken together. */
public record CoreState(
        Map<String, MmeApi.State> mmes,
        Map<String, GatewayApi.State> sgws,
        Map<String, GatewayApi.State> pgws,
        HssApi.State hss,
        PcrfApi.State pcrf,
        Map<String, ImsApi.State> imses) {

    /** Asks the nodes one after another, so it is consistent only if the core is at rest. */
    public static Step<CoreState> of(Deployment core, Admin admin) {
        Map<String, MmeApi.State> mmes = new LinkedHashMap<>();
        Map<String, GatewayApi.State> sgws = new LinkedHashMap<>();
        Map<String, GatewayApi.State> pgws = new LinkedHashMap<>();
        Map<String, HssApi.State> hsses = new LinkedHashMap<>();
        Map<String, PcrfApi.State> pcrfs = new LinkedHashMap<>();
        Map<String, ImsApi.State> imses = new LinkedHashMap<>();
        return Step.inTurn(core.nodes().reversed(), node -> switch (node.kind()) {
                    case MME -> ask(admin, node, MmeApi.STATE, mmes);
                    case SGW -> ask(admin, node, GatewayApi.STATE, sgws);
                    case PGW -> ask(admin, node, GatewayApi.STATE, pgws);
                    case HSS -> ask(admin, node, HssApi.STATE, hsses);
                    case PCRF -> ask(admin, node, PcrfApi.STATE, pcrfs);
                    case IMS -> ask(admin, node, ImsApi.STATE, imses);
                    case DRA, OCS_OFCS -> Step.done();
                })
                .map(done -> new CoreState(
                        mmes,
                        sgws,
                        pgws,
                        hsses.values().stream().findFirst().orElse(new HssApi.State(0, List.of())),
                        new PcrfApi.State(
                                together(pcrfs, PcrfApi.State::sessions),
                                together(pcrfs, PcrfApi.State::applications),
                                together(pcrfs, PcrfApi.State::links),
                                together(pcrfs, PcrfApi.State::holdings)),
                        imses));
    }

    private static <S, T> List<T> together(Map<String, S> states, Function<S, List<T>> part) {
        return states.values().stream()
                .flatMap(state -> part.apply(state).stream())
                .toList();
    }

    private static <S> Step<Void> ask(
            Admin admin, NodeConfig node, Operation<Operation.Nothing, S> query, Map<String, S> states) {
        return admin.ask(node.name(), query).thenDo(state -> states.put(node.name(), state));
    }

    public Stream<MmeApi.Ue> ues() {
        return mmes.values().stream().flatMap(mme -> mme.ues().stream());
    }
}
