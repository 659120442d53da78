package pecan.deploy.cli;

import java.util.List;
import pecan.deploy.subscribers.Provisioning;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;
import pecan.runtime.config.Config;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Spreadsheets;
import pecan.runtime.subscriber.Subscriber;
import pecan.runtime.subscriber.SubscriberSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "add", description = "Adds a subscriber, or a run of them. What is left out is as on a test SIM.")
final class SubscribersAddCommand extends StoreCommand {
    private static final int MOST = 10_000_000;
    private static final int BETWEEN_REPORTS = 100_000;

    @Mixin
    private ImsiArgument argument = new ImsiArgument();

    @Mixin
    private SubscriberOptions options = new SubscriberOptions();

    @Option(names = "--count", paramLabel = "N", description = "Adds N with consecutive IMSIs: all of them, or none.")
    private int count = 1;

    @Override
    void run(SubscriberStore store, Config config) {
        Imsi first = argument.imsi();
        requireLeadingZeros(first, config.network().plmn());
        Imsi last = last(first);
        SubscriberSpec spec = options.spec(first, List.copyOf(config.apns().keySet()));
        if (count > 1 && (spec.msisdn() != null || spec.apns().stream().anyMatch(apn -> apn.address() != null))) {
            throw new BadInputException("--count cannot go with --msisdn or --address, which belong to one subscriber;"
                    + " give them afterwards with \"epc subscribers set\"");
        }
        List<String> warnings = store.transaction(() -> {
            Provisioning provisioning = new Provisioning(store, config);
            Subscriber model = provisioning.created(spec);
            for (int added = 0; added < count; added++) {
                if (added > 0 && added % BETWEEN_REPORTS == 0) {
                    err().println(added + " of " + count + " ...");
                }
                add(store, model, first.plus(added));
            }
            return provisioning.warnings();
        });
        out().println("Added " + (count == 1 ? "IMSI " + first : count + " subscribers, IMSI " + first + " to " + last)
                + (spec.k() == null ? ", with the public test keys; --k and --opc give a SIM's own." : "."));
        warnings.forEach(err()::println);
    }

    private void add(SubscriberStore store, Subscriber model, Imsi imsi) {
        if (store.find(imsi).isPresent()) {
            throw new BadInputException("IMSI " + imsi + " is a subscriber already"
                    + (count == 1
                            ? "; \"epc subscribers set\" changes it"
                            : ", so none was added; choose a run of IMSIs that are free"));
        }
        store.put(new Subscriber(
                imsi,
                model.credentials(),
                model.amf(),
                model.sqn(),
                model.msisdn(),
                model.barred(),
                model.ambr(),
                model.apns(),
                model.sipPassword()));
    }

    private Imsi last(Imsi first) {
        if (count < 1 || count > MOST) {
            throw new BadInputException("--count is " + count + ": expected a whole number from 1 to " + MOST);
        }
        long room = Long.parseLong("9".repeat(first.digits().length())) - Long.parseLong(first.digits()) + 1;
        if (count > room) {
            throw new BadInputException("--count is " + count + ", but only " + room + " IMSIs of that length start at "
                    + first + "; start lower, or add fewer");
        }
        return first.plus(count - 1);
    }

    private static void requireLeadingZeros(Imsi imsi, Plmn plmn) {
        try {
            Spreadsheets.requireImsiKept(imsi.digits(), plmn, true);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("IMSI " + imsi + ": " + e.getMessage());
        }
    }
}
