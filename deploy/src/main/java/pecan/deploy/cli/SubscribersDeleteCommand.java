package pecan.deploy.cli;

import java.util.ArrayList;
import java.util.List;
import pecan.hss.store.SubscriberStore;
import pecan.runtime.config.Config;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "delete", description = "Deletes subscribers, and detaches them. If one is unknown, none is deleted.")
final class SubscribersDeleteCommand extends StoreCommand {
    @Parameters(arity = "1..*", paramLabel = "IMSI", description = "The subscribers' IMSIs.")
    private List<String> arguments = new ArrayList<>();

    @Override
    void run(SubscriberStore store, Config config) {
        amendments(store)
                .delete(arguments.stream().map(ImsiArgument::parse).distinct().toList());
    }
}
