package pecan.hss;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.diameter.Result;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.identity.Plmn;
import pecan.runtime.config.Config;
import pecan.runtime.diameter.Refusal;
import pecan.runtime.subscriber.Subscriber;

/** A subscriber's identities in the IMS, which follow from its IMSI (TS 23.003 §13.3, §13.4B) and its MSISDN. */
final class ImsIdentities {
    /** Softphones leave the domain out. */
    private static final Pattern PRIVATE = Pattern.compile("(\\d{6,15})(?:@(.+))?");

    private static final Pattern BY_IMSI = Pattern.compile("sip:(\\d{6,15})@.+");
    private static final Pattern BY_MSISDN = Pattern.compile("(?:sip|tel):\\+(\\d{1,15})(?:@.+)?");

    private final SubscriberStore store;
    private final Config config;

    ImsIdentities(SubscriberStore store, Config config) {
        this.store = store;
        this.config = config;
    }

    /** That of the partner whose SIM it is, and otherwise this network's. */
    String domain(Imsi imsi) {
        Plmn own = config.network().plmn();
        return Stream.concat(Stream.of(own), config.partners().keySet().stream())
                .filter(plmn -> imsi.digits().startsWith(plmn.mcc() + plmn.mnc()))
                .findFirst()
                .orElse(own)
                .imsDomain();
    }

    List<String> publicOnes(Subscriber subscriber) {
        String domain = domain(subscriber.imsi());
        String first = "sip:" + subscriber.imsi() + "@" + domain;
        Msisdn number = subscriber.msisdn();
        return number == null ? List.of(first) : List.of(first, "sip:+" + number + "@" + domain, "tel:+" + number);
    }

    /** The subscriber that has both identities, or a refusal (TS 29.228 §6.1.1.1). */
    Subscriber owner(String user, String publicIdentity) {
        Matcher parts = PRIVATE.matcher(user);
        if (!parts.matches()
                || (parts.group(2) != null && !parts.group(2).equalsIgnoreCase(domain(new Imsi(parts.group(1)))))) {
            throw new Refusal(
                    Result.ERROR_USER_UNKNOWN,
                    "the private identity " + user + " is not an IMSI, alone or with its domain, such as @"
                            + config.network().plmn().imsDomain());
        }
        Subscriber subscriber = Hss.known(store, new Imsi(parts.group(1)));
        if (!publicOnes(subscriber).contains(canonical(publicIdentity))) {
            Imsi other = owner(publicIdentity).imsi();
            throw new Refusal(
                    Result.ERROR_IDENTITIES_DONT_MATCH,
                    "IMSI " + subscriber.imsi() + ": " + publicIdentity + " belongs to IMSI " + other);
        }
        return subscriber;
    }

    Subscriber owner(String publicIdentity) {
        String uri = canonical(publicIdentity);
        Matcher imsi = BY_IMSI.matcher(uri);
        Matcher msisdn = BY_MSISDN.matcher(uri);
        Optional<Subscriber> found = imsi.matches()
                ? store.find(new Imsi(imsi.group(1)))
                : msisdn.matches() ? store.find(new Msisdn(msisdn.group(1))) : Optional.empty();
        return found.filter(subscriber -> publicOnes(subscriber).contains(uri))
                .orElseThrow(() -> new Refusal(
                        Result.ERROR_USER_UNKNOWN, "no subscriber has the public identity " + publicIdentity));
    }

    /** Without parameters, such as user=phone. Nothing in our identities has a case that matters. */
    private static String canonical(String uri) {
        return uri.replaceAll(";[^@]*", "").toLowerCase(Locale.ROOT);
    }
}
