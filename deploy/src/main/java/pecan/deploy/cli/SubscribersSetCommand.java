package pecan.deploy.cli;

import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Imsi;
import pecan.runtime.config.Config;
import pecan.runtime.document.BadInputException;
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
        amendments(store).change(imsi, apns -> options.spec(imsi, apns));
    }
}
