package pecan.deploy.cli;

import pecan.deploy.core.LiveCore;
import pecan.ocs.AccountStore;
import pecan.runtime.config.Deployment;
import picocli.CommandLine.Command;

@Command(
        name = "account",
        description = "Shows and tops up the OCS's prepaid accounts, whether or not the core is up.",
        subcommands = {AccountListCommand.class, AccountShowCommand.class, AccountTopUpCommand.class})
final class AccountCommand extends EpcCommand {
    @Override
    public Integer call() {
        return showCommands();
    }

    /** With the running core's tariffs, if there is one. */
    static AccountStore store(EpcCommand command) {
        Deployment core = LiveCore.of(command.state(), command.configured()).deployment();
        return new AccountStore(
                command.state().storage(core.config()), core.config().ocsOfcs());
    }
}
