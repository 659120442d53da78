package pecan.deploy.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.Objects;
import pecan.deploy.subscribers.SubscriberView;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Imsi;
import pecan.runtime.config.Config;
import pecan.runtime.document.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "show", description = "Shows one subscriber, without its keys, and the MME that serves it.")
final class SubscribersShowCommand extends StoreCommand {
    @Mixin
    private ImsiArgument argument = new ImsiArgument();

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    void run(SubscriberStore store, Config config) {
        Imsi imsi = argument.imsi();
        SubscriberView subscriber = SubscriberView.of(
                amendments(store).existing(imsi), store.servingMme(imsi).orElse(null));
        if (json) {
            out().println(Json.pretty(subscriber));
        } else {
            print(subscriber);
        }
    }

    private void print(SubscriberView subscriber) {
        Table facts = new Table("IMSI", subscriber.imsi().toString());
        facts.add("MSISDN", subscriber.msisdn());
        facts.add("Barred", subscriber.barred() ? "yes" : "no");
        facts.add("Algorithm", subscriber.algorithm());
        facts.add("Keys", subscriber.testKeys() ? "the public test keys" : "its own");
        facts.add("SIP password", subscriber.hasSipPassword() ? "set" : "none");
        facts.add("AMF", subscriber.amf());
        facts.add("SQN", subscriber.sqn());
        facts.add("UE-AMBR", subscriber.ambr());
        facts.add("Serving MME", requireNonNullElse(subscriber.servingMme(), "none"));
        facts.print(out());
        out().println();
        Table apns = new Table("APN", "TYPE", "QCI", "PRIORITY", "APN-AMBR", "ADDRESS");
        for (SubscriberView.ApnView apn : subscriber.apns()) {
            apns.add(
                    apn.apn() + (apn.equals(subscriber.apns().getFirst()) ? " (default)" : ""),
                    apn.type(),
                    apn.qci(),
                    apn.arp().priority(),
                    apn.apnAmbr(),
                    Objects.toString(apn.address(), "from the pool")
                            + (apn.prefix() == null ? "" : ", " + apn.prefix())
                            + (apn.pgw() == null ? "" : " at P-GW " + apn.pgw()));
        }
        apns.print(out());
    }
}
