package pecan.deploy.cli;

import java.util.List;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.runtime.config.Config;
import pecan.runtime.document.BadInputException;
import pecan.runtime.subscriber.Subscriber;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "set",
        description = "Changes a subscriber, with effect from its next attach. Barring one detaches it at once.")
final class SubscribersSetCommand extends StoreCommand {
    @Mixin
    private ImsiArgument argument = new ImsiArgument();

    @Mixin
    private SubscriberOptions options = new SubscriberOptions();

    @Override
    void run(SubscriberStore store, Config config) {
        Imsi imsi = argument.imsi();
        if (options.isEmpty()) {
            throw new BadInputException(
                    "IMSI " + imsi + ": nothing to change; \"epc subscribers set --help\" lists the options");
        }
        Provisioning provisioning = new Provisioning(store, config);
        // One transaction, or an SQN that the HSS gives out meanwhile would be written over.
        boolean barredWhileRegistered = store.transaction(() -> {
            Subscriber before = existing(store, imsi);
            List<Apn> apns = before.apns().stream().map(Subscriber.Access::apn).toList();
            Subscriber after = provisioning.changed(before, options.spec(imsi, apns));
            store.put(after);
            return after.barred() && store.servingMme(imsi).isPresent();
        });
        out().println("Changed IMSI " + imsi + ".");
        provisioning.warnings().forEach(err()::println);
        if (barredWhileRegistered) {
            runningHss().ifPresent(hss -> cancelLocation(hss, imsi));
        }
    }
}
