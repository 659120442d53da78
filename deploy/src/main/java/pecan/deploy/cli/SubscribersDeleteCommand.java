package pecan.deploy.cli;

import java.util.ArrayList;
import java.util.List;
import pecan.deploy.subscribers.OwnRules;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.HssApi;
import pecan.runtime.config.Config;
import pecan.runtime.live.AdminClient;
import pecan.runtime.step.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "delete", description = "Deletes subscribers, and detaches them. If one is unknown, none is deleted.")
final class SubscribersDeleteCommand extends StoreCommand {
    @Parameters(arity = "1..*", paramLabel = "IMSI", description = "The subscribers' IMSIs.")
    private List<String> arguments = new ArrayList<>();

    @Override
    void run(SubscriberStore store, Config config) {
        List<Imsi> imsis =
                arguments.stream().map(ImsiArgument::parse).distinct().toList();
        List<Imsi> registered = store.transaction(() -> deleteOrBar(store, imsis));
        if (!registered.isEmpty()) {
            runningHss().ifPresent(hss -> registered.forEach(imsi -> cancelLocation(hss, imsi)));
            registered.forEach(store::delete);
        }
        try (OwnRules rules = ownRules()) {
            boolean hadRules = false;
            for (Imsi imsi : imsis) {
                hadRules |= rules.remove(imsi);
            }
            if (hadRules) {
                announceRules();
            }
        }
        out().println("Deleted " + (imsis.size() == 1 ? "IMSI " + imsis.getFirst() : imsis.size() + " subscribers")
                + ".");
    }

    /**
     * Gives those that are registered. The HSS needs their records to find their MMEs, so they stay for now, barred so
     * that they cannot attach again in between.
     */
    private List<Imsi> deleteOrBar(SubscriberStore store, List<Imsi> imsis) {
        List<Imsi> registered = new ArrayList<>();
        for (Imsi imsi : imsis) {
            existing(store, imsi);
            if (store.servingMme(imsi).isPresent()) {
                store.bar(imsi);
                registered.add(imsi);
            } else {
                store.delete(imsi);
            }
        }
        return registered;
    }

    /** Has the HSS detach a registered UE. The change to the store stands even if its MME cannot be told. */
    private void cancelLocation(AdminClient hss, Imsi imsi) {
        try {
            hss.call(HssApi.CANCEL_LOCATION, new HssApi.CancelLocation(imsi, false));
            out().println("Cancelled the location of IMSI " + imsi + ", so its MME detaches it.");
        } catch (Failure e) {
            err().println("Warning: the location of IMSI " + imsi + " was not cancelled: " + e.getMessage()
                    + "; \"epc status\" shows whether it is still attached.");
        }
    }
}
