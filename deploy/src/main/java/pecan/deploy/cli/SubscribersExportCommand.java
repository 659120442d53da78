package pecan.deploy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.FileErrors;
import pecan.deploy.subscribers.OwnRules;
import pecan.deploy.subscribers.SubscriberExport;
import pecan.hss.store.SubscriberStore;
import pecan.runtime.config.Config;
import pecan.runtime.document.BadInputException;
import pecan.runtime.world.UnavailableException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes the subscribers as CSV, which import reads and a spreadsheet can open.")
final class SubscribersExportCommand extends StoreCommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A new file, which only its owner can read. Default: standard output.")
    private @Nullable Path file;

    @Option(names = "--keys", description = "Includes K, OPc and SIP passwords, which another store needs.")
    private boolean keys;

    @Override
    void run(SubscriberStore store, Config config) {
        try (OwnRules rules = ownRules()) {
            long count = file == null ? write(store, rules, out()) : save(store, rules, file);
            err().println("Exported " + count + (count == 1 ? " subscriber" : " subscribers")
                    + (keys ? ", with keys." : ", without keys; --keys includes them.")
                    + " Assigned profiles, usage and balances are not part of an export.");
        } catch (IOException e) {
            throw new UnavailableException(
                    (file == null ? "standard output" : file) + " cannot be written: " + FileErrors.describe(e));
        }
    }

    /** It gets its name once it is whole. It replaces nothing, since that may be the only copy of the keys. */
    private long save(SubscriberStore store, OwnRules rules, Path target) throws IOException {
        if (Files.exists(target)) {
            throw new BadInputException(target + " is there already; remove it, or choose another name");
        }
        Path draft = Files.createTempFile(requireNonNull(target.toAbsolutePath().getParent()), ".export", null);
        try {
            long count;
            try (PrintWriter writer = new PrintWriter(Files.newBufferedWriter(draft, UTF_8))) {
                count = write(store, rules, writer);
            }
            Files.move(draft, target);
            return count;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private long write(SubscriberStore store, OwnRules rules, PrintWriter writer) throws IOException {
        long count = SubscriberExport.write(store, rules, keys, writer);
        if (writer.checkError()) {
            throw new IOException("the disk is full, or the reader has gone away");
        }
        return count;
    }
}
