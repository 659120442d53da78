package pecan.sim.steps;

import java.time.Duration;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.config.Money;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.Doc;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

/** What the OCS is expected to have of a UE's subscriber. */
public record AccountFacts(
        @Doc("The balance.") @Nullable Money balance,

        @Doc("The bytes that have been reported, in all rating groups and both ways together.") @Nullable
        Count usedBytes) {
    public AccountFacts {
        if (balance == null && usedBytes == null) {
            throw new IllegalArgumentException("account needs balance or used-bytes");
        }
    }

    Step<String> check(Stage stage, Ue ue, Duration within) {
        OcsApi.Holder holder = new OcsApi.Holder(ue.profile().imsi());
        return Mismatch.retried(
                stage,
                within,
                () -> stage.admin()
                        .call(NodeKind.OCS_OFCS.key(), OcsApi.ACCOUNT, holder)
                        .map(account -> {
                            long used = account.usage().stream()
                                    .mapToLong(usage -> usage.uplinkBytes() + usage.downlinkBytes())
                                    .sum();
                            String found = "a balance of " + account.balance() + " after " + used + " bytes";
                            StringJoiner wrong = new StringJoiner(", ");
                            Count.check(usedBytes, used, "bytes", wrong);
                            if (balance != null && !balance.equals(account.balance())) {
                                wrong.add("a balance of " + balance);
                            }
                            if (wrong.length() > 0) {
                                throw new Mismatch(wrong, found);
                            }
                            return found;
                        }));
    }
}
