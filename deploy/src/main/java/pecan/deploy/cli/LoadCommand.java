package pecan.deploy.cli;

import picocli.CommandLine.Command;

@Command(
        name = "load",
        description = "Runs load tests of the signalling, calls and the user plane, and the soak.",
        subcommands = {LoadAttachCommand.class, LoadCallsCommand.class, LoadDataCommand.class, LoadSoakCommand.class})
final class LoadCommand extends EpcCommand {
    @Override
    public Integer call() {
        return showCommands();
    }
}
