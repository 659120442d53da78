package pecan.deploy.cli;

import java.util.List;
import pecan.ocs.AccountStore;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.document.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "list", description = "Lists the accounts in IMSI order.")
final class AccountListCommand extends EpcCommand {
    /** The columns have fixed widths, since the first rows are printed before the last are read. */
    private static final String ROW = "%-15s %14s %14s %15s %8s";

    @Option(names = "--json", description = "Prints a JSON array.")
    private boolean json;

    @Override
    public Integer call() {
        try (AccountStore store = AccountCommand.store(this)) {
            print(store);
        }
        return Epc.DONE;
    }

    private void print(AccountStore store) {
        List<OcsApi.Account> page = store.page(null);
        if (page.isEmpty()) {
            out().println(json ? "[]" : "No accounts; \"epc account top-up IMSI AMOUNT\" opens one.");
            return;
        }
        out().print(json ? "[" : ROW.formatted("IMSI", "BALANCE", "RESERVED", "BYTES USED", "SESSIONS"));
        String separator = "\n";
        // A reader such as head may go away early.
        while (!page.isEmpty() && !out().checkError()) {
            for (OcsApi.Account account : page) {
                out().print(separator + (json ? "  " + Json.write(account) : row(account)));
                separator = json ? ",\n" : "\n";
            }
            page = store.page(page.getLast().imsi());
        }
        out().print(json ? "\n]\n" : "\n");
    }

    private static String row(OcsApi.Account account) {
        long bytes = account.usage().stream()
                .mapToLong(used -> used.uplinkBytes() + used.downlinkBytes())
                .sum();
        return ROW.formatted(
                account.imsi(),
                account.balance(),
                account.reserved(),
                bytes,
                account.sessions().size());
    }
}
