package pecan.deploy.subscribers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pecan.hss.store.Staging;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.security.Sqn;
import pecan.runtime.admin.HssApi;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.ApnConfig;
import pecan.runtime.config.Config;
import pecan.runtime.config.LabConfig;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Located;
import pecan.runtime.document.Origin;
import pecan.runtime.subscriber.Subscriber;

/** Takes a file's subscribers into the stores: first all are checked and staged, and then all are stored. */
public final class SubscriberImport {
    private final SubscriberFile file;
    private final SubscriberStore store;
    private final OwnRules rules;
    private final Config config;
    private final Staging staging;
    private long added;
    private long changed;
    private long unchanged;

    public SubscriberImport(SubscriberFile file, SubscriberStore store, OwnRules rules, Config config) {
        this.file = file;
        this.store = store;
        this.rules = rules;
        this.config = config;
        staging = store.staging();
    }

    /** Changes nothing, and gives in words what {@link #commit} would do. */
    public String prepare() {
        List<String> kind = new ArrayList<>();
        staging.gather(() -> kind.add(file.read(this::stage)));
        long all = added + changed + unchanged;
        if (all == 0) {
            throw new BadInputException(file.origin(), "this file lists no subscribers");
        }
        requireOwnAddresses();
        return all + (all == 1 ? " subscriber" : " subscribers") + " from " + kind.getFirst() + ": " + added + " new, "
                + changed + " changed, " + unchanged + " unchanged";
    }

    /** Its PCC rules are then owed to the PCRFs' stores. */
    public void commit() {
        // Another command may have given an address away in the meantime.
        staging.commit(this::requireOwnAddresses);
    }

    /** The changes that MMEs should hear of. */
    public void forEachRegistered(Consumer<HssApi.Changed> action) {
        staging.forEachRegistered(action);
    }

    private void stage(Listed listed) {
        Imsi imsi = listed.spec().imsi();
        staging.see(imsi, listed.origin().line()).ifPresent(line -> {
            throw new IllegalArgumentException("IMSI " + imsi + " is also on line " + line + "; keep one");
        });
        Subscriber before = store.find(imsi).orElse(null);
        Subscriber after = listed.appliedTo(before, config);
        Sqn sqn = listed.spec().sqn();
        if (sqn != null && !sqn.equals(after.sqn())) {
            warn(listed, "the store's SQN is higher than the file's, and stays");
        }
        if (before != null
                && !before.credentials().equals(after.credentials())
                && !before.credentials().equals(LabConfig.CREDENTIALS)) {
            warn(listed, "the file's keys or algorithm replace others that the subscriber had");
        }
        boolean hasOtherRules = stageRules(listed);
        if (!after.equals(before)) {
            after.apns().forEach(access -> check(listed, access));
            staging.put(before, after);
        }
        if (before == null) {
            added++;
        } else if (hasOtherRules || !after.equals(before)) {
            changed++;
        } else {
            unchanged++;
        }
    }

    private boolean stageRules(Listed listed) {
        List<PcrfApi.OwnRule> wanted = listed.rules();
        if (!wanted.isEmpty() && !rules.canHold()) {
            warn(listed, "the PCRF is external, so PCC rules are left out");
        }
        if (listed.apns().isEmpty() || !rules.differ(listed.spec().imsi(), wanted)) {
            return false;
        }
        staging.put(OwnRules.owed(listed.spec().imsi(), wanted));

        return true;
    }

    /** These are only warnings, since people bring their subscribers over before their configuration. */
    private void check(Listed listed, Subscriber.Access access) {
        String key = "apns." + access.apn();
        Located<ApnConfig> network = config.apns().get(access.apn());
        UeAddress fixed = access.staticAddress();
        if (network == null && !access.apn().equals(Apn.WILDCARD)) {
            warn(listed, "APN " + access.apn() + " cannot be used until the configuration lists it under apns");
        } else if (network != null && fixed != null) {
            fixed.keys().forEach(address -> {
                if (!network.value().isForUes(address)) {
                    warn(
                            listed,
                            "a static address cannot be used until it is one for UEs in " + key
                                    + (address instanceof Ipv4Address ? ".pool" : ".pool6"));
                } else if (network.value().reserved().stream().noneMatch(reserved -> reserved.contains(address))) {
                    warn(
                            listed,
                            "the P-GW may give a static address to another UE first; list it under " + key
                                    + ".reserved");
                }
            });
        }
    }

    private void requireOwnAddresses() {
        staging.clash().ifPresent(clash -> {
            throw new BadInputException(
                    new Origin(file.origin().source(), clash.line()),
                    clash.address() + " is also the static address of IMSI " + clash.other()
                            + "; give one of them another");
        });
    }

    private void warn(Listed listed, String warning) {
        file.findings().warn(listed.origin(), warning);
    }
}
