package pecan.sim.steps;

import pecan.runtime.admin.OcsApi;
import pecan.runtime.config.Money;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

@Name("top-up")
@Doc("Adds to a subscriber's balance at the OCS, and opens its account if need be.")
public record TopUpStep(
        @Doc("The UE.") Located<String> ue,
        @Doc("How much.") Money amount) implements UeAction {
    public TopUpStep {
        if (amount.isNegative()) {
            throw new IllegalArgumentException("a top-up cannot be negative");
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
                        NodeKind.OCS_OFCS.key(),
                        OcsApi.TOP_UP,
                        new OcsApi.TopUp(device.profile().imsi(), amount))
                .map(account -> "balance " + account.balance());
    }
}
