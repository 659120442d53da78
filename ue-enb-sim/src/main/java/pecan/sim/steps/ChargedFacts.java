package pecan.sim.steps;

import java.time.Duration;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.Cdr;
import pecan.runtime.admin.OfcsApi;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

/** What the OFCS is expected to have stored of a UE's bearers in this run. */
public record ChargedFacts(
        @Doc("The kind of record.") @Default("pgw") Cdr.Type type,
        @Doc("How many records.") @Nullable Count records,
        @Doc("The uplink bytes in them.") @Nullable Count uplinkBytes,
        @Doc("The downlink bytes in them.") @Nullable Count downlinkBytes) {

    public ChargedFacts {
        if (records == null && uplinkBytes == null && downlinkBytes == null) {
            throw new IllegalArgumentException("charged needs records, uplink-bytes or downlink-bytes");
        }
    }

    Step<String> check(Stage stage, Ue ue, Duration within) {
        OfcsApi.Filter filter = stage.recordsOfThisRun(type, ue.profile().imsi());
        return Mismatch.retried(
                stage,
                within,
                () -> stage.admin()
                        .call(NodeKind.OCS_OFCS.key(), OfcsApi.SUM, filter)
                        .map(sum -> {
                            StringJoiner wrong = new StringJoiner(", ");
                            Count.check(records, sum.records(), "records", wrong);
                            Count.check(uplinkBytes, sum.uplinkBytes(), "bytes up", wrong);
                            Count.check(downlinkBytes, sum.downlinkBytes(), "bytes down", wrong);
                            String found = sum.records() + " " + type + "-CDRs with " + sum.uplinkBytes()
                                    + " bytes up and " + sum.downlinkBytes() + " down";
                            if (wrong.length() > 0) {
                                throw new Mismatch(wrong, found);
                            }
                            return found;
                        }));
    }
}
