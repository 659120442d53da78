package pecan.deploy.cli;

import java.util.List;
import java.util.Optional;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.HssApi;
import pecan.runtime.config.Config;
import pecan.runtime.document.BadInputException;
import pecan.runtime.subscriber.Subscriber;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "set",
        description = "Changes a subscriber. An attached UE gets new rates and QoS at once, and barring detaches it.")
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
        Optional<HssApi.Changed> news = store.transaction(() -> {
            Subscriber before = existing(store, imsi);
            List<Apn> apns = before.apns().stream().map(Subscriber.Access::apn).toList();
            Subscriber after = provisioning.changed(before, options.spec(imsi, apns));
            store.put(after);
            return store.servingMme(imsi).map(mme -> HssApi.Changed.from(before));
        });
        out().println("Changed IMSI " + imsi + ".");
        provisioning.warnings().forEach(err()::println);
        if (news.isPresent()
                && runningHss().filter(hss -> announce(hss, news.get())).isPresent()) {
            out().println("Its MME has the change.");
        }
    }
}
