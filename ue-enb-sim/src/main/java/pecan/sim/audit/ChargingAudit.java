package pecan.sim.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pecan.runtime.admin.Admin;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.OfcsApi;
import pecan.runtime.config.NodeKind;
import pecan.runtime.step.Step;

/** Every byte that a gateway's bearers have forwarded since it started is in one record, and in one only. */
final class ChargingAudit {
    private ChargingAudit() {}

    /** The OFCS is asked for just the records that a gateway knows it to have, so those under way count once. */
    static Step<List<String>> findings(CoreState state, Admin admin) {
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
                .map(done -> findings);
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
