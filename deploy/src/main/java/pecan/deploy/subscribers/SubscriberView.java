package pecan.deploy.subscribers;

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
import pecan.protocols.security.Sqn;
import pecan.runtime.config.LabConfig;
import pecan.runtime.subscriber.Subscriber;

/**
 * A subscriber as the commands show it: everything but its keys.
 *
 * @param testKeys whether its K is the public one of the test SIMs
 * @param apns the default one first
 * @param servingMme a Diameter identity; absent if the UE is not registered, and in lists
 */
public record SubscriberView(
        Imsi imsi,
        @Nullable Msisdn msisdn,
        boolean barred,
        AkaAlgorithm algorithm,
        boolean testKeys,
        boolean hasSipPassword,
        Octets amf,
        Sqn sqn,
        BitRates ambr,
        List<ApnView> apns,
        @Nullable String servingMme) {

    /** @param address absent unless it is static */
    public record ApnView(
            Apn apn,
            PdnType type,
            Qci qci,
            Arp arp,
            BitRates apnAmbr,
            @Nullable Ipv4Address address,
            @Nullable Ipv6Prefix prefix,
            @Nullable Ipv4Address pgw) {}

    public static SubscriberView of(Subscriber subscriber, @Nullable String servingMme) {
        return new SubscriberView(
                subscriber.imsi(),
                subscriber.msisdn(),
                subscriber.barred(),
                subscriber.credentials().algorithm(),
                subscriber.credentials().k().equals(LabConfig.CREDENTIALS.k()),
                subscriber.sipPassword() != null,
                Octets.of(subscriber.amf() >> 8, subscriber.amf()),
                subscriber.sqn(),
                subscriber.ambr(),
                subscriber.apns().stream()
                        .map(access -> new ApnView(
                                access.apn(),
                                access.type(),
                                access.qci(),
                                access.arp(),
                                access.ambr(),
                                access.address(),
                                access.prefix(),
                                access.pgw()))
                        .toList(),
                servingMme);
    }
}
