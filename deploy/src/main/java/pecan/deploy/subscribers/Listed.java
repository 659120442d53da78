package pecan.deploy.subscribers;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.qos.Qci;
import pecan.protocols.security.AkaAlgorithm;
import pecan.protocols.security.Key;
import pecan.protocols.security.Sqn;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Config;
import pecan.runtime.document.Origin;
import pecan.runtime.subscriber.Subscriber;
import pecan.runtime.subscriber.SubscriberSpec;

/**
 * What a file says about one subscriber. What it leaves out stays as it is.
 *
 * @param qci of the default APN, whichever that is
 * @param address on the default APN; 0.0.0.0 for none
 * @param apns unless empty, all of its APNs and their rules, in place of those that it has
 */
record Listed(
        Origin origin,
        SubscriberSpec spec,
        @Nullable Qci qci,
        @Nullable Ipv4Address address,
        List<ListedApn> apns) {
    Listed {
        if (!apns.isEmpty() && (qci != null || address != null || !spec.apns().isEmpty())) {
            throw new IllegalArgumentException("apns says all about the APNs, so leave apn, qci and the address empty");
        }
        SubscriberSpec.requireUsable(apns.stream().map(ListedApn::spec).toList());
        if (qci != null) {
            qci.requireDefaultBearerClass();
        }
    }

    /** @param before null for a new subscriber */
    Subscriber appliedTo(@Nullable Subscriber before, Config config) {
        requireKeys(before);
        Subscriber said = before == null ? spec.create(config) : spec.appliedTo(before);
        List<Subscriber.Access> accesses = new ArrayList<>(
                apns.isEmpty()
                        ? said.apns()
                        : apns.stream().map(ListedApn::access).toList());
        if (qci != null || address != null) {
            Subscriber.Access first = accesses.getFirst();
            accesses.set(
                    0,
                    new SubscriberSpec.AccessSpec(first.apn(), null, qci, null, null, address, null, null)
                            .appliedTo(first));
        }
        Sqn sqn = before != null && before.sqn().value() > said.sqn().value() ? before.sqn() : said.sqn();
        return new Subscriber(
                said.imsi(),
                said.credentials(),
                said.amf(),
                sqn,
                said.msisdn(),
                said.barred(),
                said.ambr(),
                accesses,
                said.sipPassword());
    }

    List<PcrfApi.OwnRule> rules() {
        return apns.stream()
                .flatMap(apn -> apn.rules().stream().map(rule -> new PcrfApi.OwnRule(apn.apn(), rule)))
                .toList();
    }

    /** A file's subscriber never gets the public test keys, nor keeps an OPc that went with another K. */
    private void requireKeys(@Nullable Subscriber before) {
        if (before == null && spec.k() == null) {
            throw new IllegalArgumentException(
                    "IMSI " + spec.imsi() + " is new, and has no key K; add a column k or ki, or export with --keys");
        }
        AkaAlgorithm former =
                before == null ? AkaAlgorithm.MILENAGE : before.credentials().algorithm();
        boolean keepsKeys = before != null
                && former == AkaAlgorithm.MILENAGE
                && (spec.k() == null || spec.k().equals(before.credentials().k()));
        if (requireNonNullElse(spec.algorithm(), former) == AkaAlgorithm.MILENAGE
                && spec.op() == null
                && spec.opc() == null
                && !keepsKeys) {
            throw new IllegalArgumentException("IMSI " + spec.imsi()
                    + " needs an OPc or an OP for Milenage; add a column opc or op, or algorithm with xor");
        }
    }

    /** Some files have both. Gives the OP only where there is no OPc. */
    static @Nullable Key soleOp(@Nullable Key k, @Nullable Key op, @Nullable Key opc) {
        if (k != null && op != null && opc != null && !AkaAlgorithm.opc(k, op).equals(opc)) {
            throw new IllegalArgumentException(
                    "the OPc does not follow from the K and the OP; keep the one that the SIM has");
        }
        return opc == null ? op : null;
    }
}
