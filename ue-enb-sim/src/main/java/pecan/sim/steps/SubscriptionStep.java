package pecan.sim.steps;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.runtime.admin.HssApi;
import pecan.runtime.config.NodeKind;
import pecan.runtime.config.RatePair;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.step.Step;
import pecan.runtime.subscriber.SubscriberSpec;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

@Name("subscription")
@Doc("The operator changes a subscription at the HSS, which tells the UE's MME.")
public record SubscriptionStep(
        @Doc("The UE.") Located<String> ue,

        @Doc("Whether all packet service is barred.") @Nullable
        Boolean barred,

        @Doc("The UE-AMBR.") @Nullable RatePair ambr,

        @Doc("All the APNs that it may use from now on, the default one first.")
        List<SubscriberSpec.AccessSpec> apns)
        implements UeAction {
    public SubscriptionStep {
        SubscriberSpec.requireUsable(apns);
        if (barred == null && ambr == null && apns.isEmpty()) {
            throw new IllegalArgumentException("subscription needs barred, ambr or apns");
        }
    }

    @Override
    public void check(Cast cast) {
        cast.requireUe(ue);
        cast.requireOwnCore();
    }

    @Override
    public Step<String> perform(Stage stage, Ue device) {
        return stage.admin()
                .call(
                        NodeKind.HSS.key(),
                        HssApi.CHANGE,
                        new HssApi.Change(device.profile().imsi(), barred, ambr, apns))
                .map(done -> "changed");
    }
}
