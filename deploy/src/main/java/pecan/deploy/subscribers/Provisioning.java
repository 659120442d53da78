package pecan.deploy.subscribers;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.protocols.security.AkaAlgorithm;
import pecan.protocols.security.Credentials;
import pecan.runtime.config.ApnConfig;
import pecan.runtime.config.Config;
import pecan.runtime.config.LabConfig;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Located;
import pecan.runtime.document.Nearest;
import pecan.runtime.subscriber.Subscriber;
import pecan.runtime.subscriber.SubscriberSpec;

/**
 * Applies what a person said about a subscriber, and checks it against the configuration and the other subscribers.
 * Only what was said is checked, so that a subscriber whose pool has since moved can still be barred. Use it in the
 * transaction that stores the result.
 */
public final class Provisioning {
    private final SubscriberStore store;
    private final Config config;
    private final List<String> warnings = new ArrayList<>();

    public Provisioning(SubscriberStore store, Config config) {
        this.store = store;
        this.config = config;
    }

    public Subscriber created(SubscriberSpec spec) {
        check(spec, LabConfig.CREDENTIALS);
        return spec.create(config);
    }

    public Subscriber changed(Subscriber before, SubscriberSpec spec) {
        check(spec, before.credentials());
        return spec.appliedTo(before);
    }

    /** What was accepted, but may not work as meant. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void check(SubscriberSpec spec, Credentials before) {
        checkKeys(spec, before);
        for (SubscriberSpec.AccessSpec access : spec.apns()) {
            Located<ApnConfig> network = config.apns().get(access.name());
            if (network == null && !access.name().equals(Apn.WILDCARD)) {
                List<String> known =
                        config.apns().keySet().stream().map(Apn::name).toList();
                warnings.add("Warning: APN " + access.name() + " cannot be used until the configuration lists it under"
                        + " apns; " + Nearest.advice(access.name().name(), known));
            }
            Ipv4Address address = access.address();
            if (address != null && !address.equals(Ipv4Address.ANY)) {
                checkAddress(spec.imsi(), access.name(), address, network == null ? null : network.value());
            }
            Ipv6Prefix prefix = access.prefix();
            if (prefix != null && prefix.length() > 0) {
                checkAddress(spec.imsi(), access.name(), prefix.network(), network == null ? null : network.value());
            }
        }
    }

    /** OPc is derived from K (TS 35.206 §4.1), so the one that went with another K is of no use. */
    private static void checkKeys(SubscriberSpec spec, Credentials before) {
        if (requireNonNullElse(spec.algorithm(), before.algorithm()) != AkaAlgorithm.MILENAGE
                || spec.opc() != null
                || spec.op() != null) {
            return;
        }
        if (spec.k() != null) {
            throw refusal(spec.imsi(), "with Milenage, a K needs an OPc or an OP");
        }
        if (before.algorithm() != AkaAlgorithm.MILENAGE && !hasOpcOfItsK(before)) {
            throw refusal(spec.imsi(), "its K came without an OPc, which Milenage needs; give an OPc or an OP");
        }
    }

    /** A subscriber that was given only a K still has the test SIMs' OPc. */
    private static boolean hasOpcOfItsK(Credentials credentials) {
        Credentials lab = LabConfig.CREDENTIALS;
        return credentials.opc() != null
                && (credentials.k().equals(lab.k()) || !credentials.opc().equals(lab.opc()));
    }

    private void checkAddress(Imsi imsi, Apn apn, IpAddress address, @Nullable ApnConfig network) {
        boolean ipv4 = address instanceof Ipv4Address;
        IpPrefix block = address instanceof Ipv6Address ipv6 ? ipv6.link() : address.alone();
        Object shown = ipv4 ? address : block;
        if (apn.equals(Apn.WILDCARD)) {
            throw refusal(
                    imsi,
                    "the APN * has no pool, and so no static address; give it to the default APN in a change of its own");
        }
        if (network != null && !network.isForUes(address)) {
            String choice = ipv4
                    ? "an address in its pool " + network.pool() + " other than the first, the last and the gateway's "
                            + network.gatewayAddress()
                    : "a /64 in its pool " + network.ipv6Pool() + " other than the first";
            throw refusal(imsi, "a UE cannot have " + shown + " on APN " + apn + "; choose " + choice);
        }
        for (Imsi holder : store.holdersOf(address)) {
            if (!holder.equals(imsi)) {
                throw refusal(
                        imsi,
                        shown + " is the static address of IMSI " + holder
                                + "; choose another, or first set that one's to " + (ipv4 ? "0.0.0.0" : "::/0"));
            }
        }
        if (network != null && network.reserved().stream().noneMatch(reserved -> reserved.contains(address))) {
            warnings.add("Warning: the P-GW may give " + shown + " to another UE first; list " + block + " under apns."
                    + apn + ".reserved in the configuration.");
        }
    }

    private static BadInputException refusal(Imsi imsi, String problem) {
        return new BadInputException("IMSI " + imsi + ": " + problem);
    }
}
