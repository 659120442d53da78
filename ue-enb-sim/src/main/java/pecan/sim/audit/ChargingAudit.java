package pecan.sim.audit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pecan.runtime.admin.Admin;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.admin.OfcsApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeKind;
import pecan.runtime.step.Step;

/** Every byte that a gateway's bearers have forwarded since it started is in one record only and, if it needed credit, in one report to the OCS. */
final class ChargingAudit {
    private ChargingAudit() {}

    /** The OFCS is asked for just the records that a gateway knows it to have, so those under way count once. */
    static Step<List<String>> findings(Deployment core, CoreState state, Admin admin) {
        if (!core.runs(NodeKind.OCS_OFCS.key())) {
            return Step.of(List.of());
        }
        Map<String, GatewayApi.State> gateways = new LinkedHashMap<>(state.sgws());
        gateways.putAll(state.pgws());
        List<String> findings = new ArrayList<>();
        return Step.inTurn(gateways.entrySet(), gateway -> {
                    GatewayApi.Charges charges = gateway.getValue().charges();
                    return charges == null
                            ? Step.done()
                            : stored(charges, admin).thenDo(stored -> {
                                if (charges.forwardedBytes() != stored + charges.openBytes() + charges.spooledBytes()) {
                                    findings.add(gateway.getKey() + "'s bearers forwarded " + charges.forwardedBytes()
                                            + " bytes, but its records have " + stored + " at the OFCS, "
                                            + charges.spooledBytes() + " in its spool and " + charges.openBytes()
                                            + " open");
                                }
                            });
                })
                .then(() -> ocsState(state, admin))
                .map(ocs -> {
                    state.pgws()
                            .forEach((name, pgw) -> findings.addAll(
                                    online(name, core.node(name).diameterHost(), requireNonNull(pgw.credit()), ocs)));
                    return findings;
                });
    }

    /** An OCS that is down is a fault only if a P-GW has needed it. */
    private static Step<OcsApi.State> ocsState(CoreState state, Admin admin) {
        boolean needed = state.pgws().values().stream()
                .map(pgw -> requireNonNull(pgw.credit()))
                .anyMatch(credit ->
                        credit.forwardedBytes() > 0 || !credit.sessions().isEmpty());
        return admin.ask(NodeKind.OCS_OFCS.key(), OcsApi.STATE)
                .onFailure(down -> needed ? Step.failed(down) : Step.of(new OcsApi.State(List.of(), List.of())));
    }

    /** The OCS may or may not have debited a report that it has not answered. */
    private static List<String> online(String pgw, String host, GatewayApi.Credit credit, OcsApi.State ocs) {
        Findings findings = new Findings();
        long debited = ocs.bytesOf(host, credit.run());
        if (credit.forwardedBytes() != credit.unreportedBytes() + credit.unansweredBytes() + credit.answeredBytes()
                || debited < credit.answeredBytes()
                || debited > credit.answeredBytes() + credit.unansweredBytes()) {
            findings.add(pgw + " forwarded " + credit.forwardedBytes() + " bytes on credit, but has "
                    + credit.unreportedBytes() + " to report, " + credit.unansweredBytes() + " unanswered and "
                    + credit.answeredBytes() + " answered, and the OCS has debited " + debited);
        }
        findings.compare(
                pgw,
                credit.sessions().stream().map(id -> "Gy session " + id),
                "the OCS",
                ocs.sessions().stream()
                        .filter(session -> session.id().startsWith(credit.run() + ";"))
                        .map(session -> "Gy session " + session.id()));
        return findings.list();
    }

    private static Step<Long> stored(GatewayApi.Charges charges, Admin admin) {
        OfcsApi.Series delivered = charges.delivered();
        if (delivered.last() < delivered.first()) {
            return Step.of(0L);
        }
        return admin.call(
                        NodeKind.OCS_OFCS.key(),
                        OfcsApi.SUM,
                        new OfcsApi.Filter(null, null, charges.since(), null, null, delivered))
                .map(sum -> sum.uplinkBytes() + sum.downlinkBytes());
    }
}
