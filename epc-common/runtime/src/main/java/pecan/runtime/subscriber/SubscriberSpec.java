package pecan.runtime.subscriber;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.protocols.ip.PdnType;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;
import pecan.protocols.security.AkaAlgorithm;
import pecan.protocols.security.Credentials;
import pecan.protocols.security.Key;
import pecan.protocols.security.Sqn;
import pecan.runtime.config.ApnConfig;
import pecan.runtime.config.Config;
import pecan.runtime.config.Password;
import pecan.runtime.config.RatePair;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;
import pecan.runtime.document.Shorthand;

/** What a person says about a subscriber. What is left out stays as it is, or for a new one is as on a test SIM. */
public record SubscriberSpec(
        @Doc("The subscriber's IMSI.") @Shorthand Imsi imsi,
        @Doc("The key K, in hex.") @Nullable Key k,
        @Doc("Milenage's OPc, in hex.") @Nullable Key opc,

        @Doc("Milenage's OP, from which OPc is derived.") @Nullable
        Key op,

        @Doc("The authentication algorithm.") @Nullable AkaAlgorithm algorithm,

        @Doc("The authentication management field, as four hex digits.") @Nullable
        Octets amf,

        @Doc("The last sequence number used.") @Nullable Sqn sqn,
        @Doc("The telephone number.") @Nullable Msisdn msisdn,

        @Doc("Whether the operator bars all packet service.") @Nullable
        Boolean barred,

        @Doc("The UE-AMBR: one rate for both ways, or uplink/downlink.") @Nullable
        RatePair ambr,

        @Doc("The APNs that it may use, the default one first. * stands for any.")
        List<AccessSpec> apns,

        @Doc("The password of a SIP phone that has no SIM. An empty one removes it.") @Nullable
        Password sipPassword) {
    public SubscriberSpec {
        if (op != null && opc != null) {
            throw new IllegalArgumentException("give op or opc, not both");
        }
        if (amf != null && amf.length() != 2) {
            throw new IllegalArgumentException("amf needs four hex digits, such as 8000");
        }
        requireUsable(apns);
    }

    public static void requireUsable(List<AccessSpec> apns) {
        if (apns.stream().map(AccessSpec::name).distinct().count() < apns.size()) {
            throw new IllegalArgumentException("an APN is named twice");
        }
        if (!apns.isEmpty() && apns.getFirst().name().equals(Apn.WILDCARD)) {
            throw new IllegalArgumentException("the first APN is the default one, so it cannot be *");
        }
    }

    public record AccessSpec(
            @Doc("The APN.") @Shorthand Apn name,

            @Doc("The IP versions that it may have: ipv4, ipv6 or, at first, ipv4v6.") @Nullable
            PdnType type,

            @Doc("The default bearer's QCI; 9 at first.") @Nullable
            Qci qci,

            @Doc("Its ARP priority; 8 at first.") @Range(min = 1, max = 15) @Nullable
            Integer priority,

            @Doc("The APN-AMBR; the UE-AMBR at first.") @Nullable
            RatePair ambr,

            @Doc("A static IPv4 address inside the APN's pool, or 0.0.0.0 for none.") @Nullable
            Ipv4Address address,

            @Doc("A static /64 inside the APN's IPv6 pool, or ::/0 for none.") @Nullable
            Ipv6Prefix prefix,

            @Doc("The address of the one P-GW that may serve it, or 0.0.0.0 for any.") @Nullable
            Ipv4Address pgw) {

        public AccessSpec {
            if (type != null) {
                ApnConfig.requireIp(type);
            }
            if (prefix != null && prefix.length() != 0 && prefix.length() != Long.SIZE) {
                throw new IllegalArgumentException("a static prefix must be a /64");
            }
            if (priority != null && (priority < 1 || priority > 15)) {
                throw new IllegalArgumentException("priority must be from 1 to 15");
            }
            if (qci != null) {
                qci.requireDefaultBearerClass();
            }
        }

        public Subscriber.Access appliedTo(Subscriber.Access base) {
            Arp arp = base.arp();

            return new Subscriber.Access(
                    name,
                    requireNonNullElse(type, base.type()),
                    requireNonNullElse(qci, base.qci()),
                    new Arp(requireNonNullElse(priority, arp.priority()), arp.mayPreempt(), arp.preemptable()),
                    ambr == null ? base.ambr() : ambr.rates(),
                    change(base.address(), address),
                    prefix == null ? base.prefix() : prefix.length() == 0 ? null : prefix,
                    change(base.pgw(), pgw));
        }

        private static @Nullable Ipv4Address change(@Nullable Ipv4Address base, @Nullable Ipv4Address given) {
            return given == null ? base : given.equals(Ipv4Address.ANY) ? null : given;
        }
    }

    /** A new subscriber. Its APNs get its UE-AMBR unless they say otherwise. */
    public Subscriber create(Config config) {
        Subscriber lab = Subscriber.lab(imsi, config);
        BitRates rates = ambr == null ? lab.ambr() : ambr.rates();
        List<Subscriber.Access> standard = lab.apns().stream()
                .map(access -> Subscriber.Access.standard(access.apn(), rates))
                .toList();
        return appliedTo(
                new Subscriber(imsi, lab.credentials(), lab.amf(), lab.sqn(), null, false, rates, standard, null));
    }

    public Subscriber appliedTo(Subscriber base) {
        BitRates rates = ambr == null ? base.ambr() : ambr.rates();
        List<Subscriber.Access> accesses = apns.stream()
                .map(spec -> spec.appliedTo(base.apns().stream()
                        .filter(access -> access.apn().equals(spec.name()))
                        .findFirst()
                        .orElse(Subscriber.Access.standard(spec.name(), rates))))
                .toList();
        return new Subscriber(
                imsi,
                change(base.credentials(), algorithm, k, op, opc),
                amf == null ? base.amf() : amf.reader().u16(),
                requireNonNullElse(sqn, base.sqn()),
                msisdn == null ? base.msisdn() : msisdn,
                requireNonNullElse(barred, base.barred()),
                rates,
                accesses.isEmpty() ? base.apns() : accesses,
                sipPassword == null ? base.sipPassword() : sipPassword.text().isEmpty() ? null : sipPassword);
    }

    /** The credentials with whichever parts are given in place of their own. */
    public static Credentials change(
            Credentials base, @Nullable AkaAlgorithm algorithm, @Nullable Key k, @Nullable Key op, @Nullable Key opc) {
        Key key = requireNonNullElse(k, base.k());
        Key operatorKey = op != null ? AkaAlgorithm.opc(key, op) : opc != null ? opc : base.opc();
        return new Credentials(requireNonNullElse(algorithm, base.algorithm()), key, operatorKey);
    }
}
