package pecan.deploy.cli;

import picocli.CommandLine.Command;

@Command(
        name = "load",
        description = "Load tests.",
        subcommands = {LoadAttachCommand.class, LoadCallsCommand.class, LoadDataCommand.class, LoadSoakCommand.class})
final class LoadCommand extends EpcCommand {
    @Override
    public Integer call() {
        return showCommands();
    }
}
