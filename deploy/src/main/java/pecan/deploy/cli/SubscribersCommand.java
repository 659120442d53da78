package pecan.deploy.cli;

import picocli.CommandLine.Command;

@Command(
        name = "subscribers",
        description = "Reads and changes the subscriber store, whether or not the core is up.",
        subcommands = {
            SubscribersListCommand.class,
            SubscribersShowCommand.class,
            SubscribersAddCommand.class,
            SubscribersSetCommand.class,
            SubscribersDeleteCommand.class,
            SubscribersImportCommand.class,
            SubscribersExportCommand.class
        })
final class SubscribersCommand extends EpcCommand {
    @Override
    public Integer call() {
        return showCommands();
    }
}
