package pecan.deploy.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import pecan.deploy.subscribers.SubscriberView;
import pecan.hss.store.SubscriberStore;
import pecan.runtime.config.Config;
import pecan.runtime.config.RatePair;
import pecan.runtime.document.Json;
import pecan.runtime.document.Names;
import pecan.runtime.subscriber.Subscriber;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "list", description = "Lists the subscribers in IMSI order, without their keys.")
final class SubscribersListCommand extends StoreCommand {
    private static final int PAGE = 500;

    /** The columns have fixed widths, since the first rows are printed before the last are read. */
    private static final String ROW = "%-15s  %-15s  %-6s  %-9s  %-17s  %s%n";

    @Option(names = "--json", description = "Prints a JSON array.")
    private boolean json;

    @Override
    void run(SubscriberStore store, Config config) {
        List<Subscriber> page = store.page(null, PAGE);
        if (page.isEmpty()) {
            out().println(json ? "[]" : "No subscribers; \"epc subscribers add IMSI\" adds one.");
            return;
        }
        out().print(json ? "[\n" : ROW.formatted("IMSI", "MSISDN", "BARRED", "ALGORITHM", "UE-AMBR", "APNS"));
        // A reader such as head may go away early.
        while (!page.isEmpty() && !out().checkError()) {
            List<Subscriber> next = store.page(page.getLast().imsi(), PAGE);
            out().print(json ? objects(page) + (next.isEmpty() ? "\n]\n" : ",\n") : rows(page));
            page = next;
        }
    }

    private static String objects(List<Subscriber> page) {
        return page.stream()
                .map(subscriber -> "  " + Json.write(SubscriberView.of(subscriber, null)))
                .collect(joining(",\n"));
    }

    private static String rows(List<Subscriber> page) {
        return page.stream()
                .map(subscriber -> ROW.formatted(
                        subscriber.imsi(),
                        Objects.toString(subscriber.msisdn(), "-"),
                        subscriber.barred() ? "yes" : "no",
                        Names.of(subscriber.credentials().algorithm()),
                        new RatePair(subscriber.ambr()),
                        subscriber.apns().stream()
                                .map(SubscribersListCommand::apn)
                                .collect(joining(", "))))
                .collect(joining());
    }

    private static String apn(Subscriber.Access access) {
        return access.apn() + (access.address() == null ? "" : " (" + access.address() + ")");
    }
}
