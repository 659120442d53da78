package pecan.deploy.subscribers;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.protocols.ip.PdnType;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.Qci;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.PcrfConfig;
import pecan.runtime.config.RatePair;
import pecan.runtime.config.RuleConfig;
import pecan.runtime.subscriber.Subscriber;
import pecan.runtime.subscriber.SubscriberSpec;

/** A whole subscription to one APN. Its JSON is in exported files, which later releases must read. */
record ListedApn(
        Apn apn,
        PdnType type,
        Qci qci,
        Arp arp,
        RatePair ambr,
        @Nullable Ipv4Address address,
        @Nullable Ipv6Prefix prefix,
        @Nullable Ipv4Address pgw,
        List<RuleConfig> rules) {
    ListedApn {
        for (RuleConfig rule : rules) {
            PcrfConfig.checkDynamic("own", rule);
        }
        if (arp.priority() == 0) {
            throw new IllegalArgumentException("expected an ARP priority from 1 to 15");
        }
        if (apn.equals(Apn.WILDCARD) && (address != null || prefix != null)) {
            throw new IllegalArgumentException("the APN * has no pool, and so no static address");
        }
    }

    static ListedApn of(Subscriber.Access access, List<PcrfApi.OwnRule> rules) {
        return new ListedApn(
                access.apn(),
                access.type(),
                access.qci(),
                access.arp(),
                new RatePair(access.ambr()),
                access.address(),
                access.prefix(),
                access.pgw(),
                rules.stream()
                        .filter(own -> own.apn().equals(access.apn()))
                        .map(PcrfApi.OwnRule::rule)
                        .toList());
    }

    /** Throws {@link IllegalArgumentException} for what no subscriber may have. */
    SubscriberSpec.AccessSpec spec() {
        return new SubscriberSpec.AccessSpec(apn, type, qci, arp.priority(), ambr, address, prefix, pgw);
    }

    Subscriber.Access access() {
        return spec().appliedTo(new Subscriber.Access(apn, type, qci, arp, ambr.rates(), null, null, null));
    }
}
