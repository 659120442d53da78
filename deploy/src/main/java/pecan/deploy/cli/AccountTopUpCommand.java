package pecan.deploy.cli;

import pecan.deploy.core.LiveCore;
import pecan.ocs.AccountStore;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.config.Money;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.BadInputException;
import pecan.runtime.live.Unanswered;
import pecan.runtime.step.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "top-up",
        description = "Adds to a balance, and opens the account if need be. Sessions that had run out go on.")
final class AccountTopUpCommand extends EpcCommand {
    @Parameters(index = "0", paramLabel = "IMSI", description = "Whose account.")
    private String imsi = "";

    @Parameters(index = "1", paramLabel = "AMOUNT", description = "In the currency of the tariffs, such as 5 or 0.25.")
    private String amount = "";

    @Override
    public Integer call() {
        OcsApi.TopUp topUp = topUp();
        OcsApi.Account account = apply(topUp);
        out().println("Added " + topUp.amount() + " to the account of IMSI " + account.imsi() + "; its balance is "
                + account.balance() + ".");
        return Epc.DONE;
    }

    private OcsApi.TopUp topUp() {
        Imsi holder = ImsiArgument.parse(imsi);
        try {
            return new OcsApi.TopUp(holder, Money.parse(amount));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("AMOUNT is not valid: " + e.getMessage());
        }
    }

    /** A running OCS does it itself, since it has to tell the gateways. */
    private OcsApi.Account apply(OcsApi.TopUp topUp) {
        LiveCore core = LiveCore.of(state(), configured());
        String ocs = NodeKind.OCS_OFCS.key();
        if (core.health(ocs, state()) != null) {
            try {
                return core.client(ocs).call(OcsApi.TOP_UP, topUp);
            } catch (Unanswered e) {
                throw new Failure(e.reason() + "; the top-up may have been made, so look at \"epc account show "
                        + topUp.imsi() + "\" before repeating it");
            }
        }
        try (AccountStore store = AccountCommand.store(this)) {
            return store.topUp(topUp);
        }
    }
}
