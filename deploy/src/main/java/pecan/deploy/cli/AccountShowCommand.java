package pecan.deploy.cli;

import pecan.ocs.AccountStore;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Shows one account: its balance, its usage by rating group and its sessions.")
final class AccountShowCommand extends EpcCommand {
    @Parameters(paramLabel = "IMSI", description = "Whose account.")
    private String imsi = "";

    @Option(names = "--json", description = "Prints a JSON object.")
    private boolean json;

    @Override
    public Integer call() {
        Imsi holder = ImsiArgument.parse(imsi);
        try (AccountStore store = AccountCommand.store(this)) {
            OcsApi.Account account =
                    store.find(holder).orElseThrow(() -> new BadInputException(AccountStore.noAccount(holder)));
            if (json) {
                out().println(Json.pretty(account));
            } else {
                print(account);
            }
        }
        return Epc.DONE;
    }

    private void print(OcsApi.Account account) {
        out().println("IMSI " + account.imsi() + ": balance " + account.balance() + ", of which " + account.reserved()
                + " is reserved");
        if (!account.usage().isEmpty()) {
            Table usage = new Table("RATING GROUP", "BYTES UP", "BYTES DOWN", "SECONDS");
            account.usage()
                    .forEach(used ->
                            usage.add(used.ratingGroup(), used.uplinkBytes(), used.downlinkBytes(), used.seconds()));
            out().println();
            usage.print(out());
        }
        if (!account.sessions().isEmpty()) {
            Table sessions = new Table("SESSION");
            account.sessions().forEach(session -> sessions.add(session.id()));
            out().println();
            sessions.print(out());
        }
    }
}
