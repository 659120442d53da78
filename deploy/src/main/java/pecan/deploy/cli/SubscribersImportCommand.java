package pecan.deploy.cli;

import java.nio.file.Path;
import pecan.deploy.subscribers.Amendments;
import pecan.deploy.subscribers.OwnRules;
import pecan.deploy.subscribers.SubscriberFile;
import pecan.deploy.subscribers.SubscriberImport;
import pecan.hss.store.SubscriberStore;
import pecan.runtime.config.Config;
import pecan.runtime.document.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Adds and changes the subscribers of a file: all of them, or none. No SQN is lowered.")
final class SubscribersImportCommand extends StoreCommand {
    @Parameters(
            paramLabel = "FILE",
            description =
                    "srsEPC's user_db.csv, an Open5GS mongoexport, a SIM vendor's or pySim's CSV, a YAML list, or an export.")
    private Path path = Path.of("");

    @Option(names = "--dry-run", description = "Checks the file and says what would change, but changes nothing.")
    private boolean dryRun;

    @Override
    void run(SubscriberStore store, Config config) {
        SubscriberFile file = new SubscriberFile(path, config.network().plmn());
        Amendments amendments = amendments(store);
        amendments.deliverRules();
        try (OwnRules rules = ownRules()) {
            SubscriberImport work = new SubscriberImport(file, store, rules, config);
            String summary;
            try {
                summary = work.prepare();
                if (!dryRun) {
                    work.commit();
                }
            } catch (BadInputException e) {
                throw new BadInputException(e.getMessage() + "\nNothing was imported.");
            }
            file.warnings().forEach(err()::println);
            out().println((dryRun ? "Would import " : "Imported ") + summary + ".");
            if (!dryRun) {

                amendments.offerRules();
                amendments.announceEach(work::forEachRegistered);
            }
        }
    }
}
