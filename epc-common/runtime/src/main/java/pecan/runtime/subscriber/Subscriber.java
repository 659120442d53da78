package pecan.runtime.subscriber;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.protocols.ip.PdnType;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;
import pecan.protocols.security.Credentials;
import pecan.protocols.security.Sqn;
import pecan.runtime.config.Config;
import pecan.runtime.config.LabConfig;
import pecan.runtime.config.Password;

/**
 * A SIM and what it may use.
 *
 * @param sqn the last one given out
 * @param apns the default one first
 */
public record Subscriber(
        Imsi imsi,
        Credentials credentials,
        int amf,
        Sqn sqn,
        @Nullable Msisdn msisdn,
        boolean barred,
        BitRates ambr,
        List<Access> apns,
        @Nullable Password sipPassword) {
    /** The separation bit alone, TS 33.401 §6.1.1. */
    private static final int EPS_AMF = 0x8000;

    /** The subscription to one APN. */
    public record Access(
            Apn apn,
            PdnType type,
            Qci qci,
            Arp arp,
            BitRates ambr,
            @Nullable Ipv4Address address,
            @Nullable Ipv6Prefix prefix,
            @Nullable Ipv4Address pgw) {
        public @Nullable UeAddress staticAddress() {
            return address == null && prefix == null
                    ? null
                    : new UeAddress(address, prefix == null ? null : prefix.network());
        }
        /** Best effort, at a middling priority. */
        public static Access standard(Apn apn, BitRates ambr) {
            return new Access(apn, PdnType.IPV4V6, new Qci(9), new Arp(8, false, true), ambr, null, null, null);
        }
    }

    /** A test SIM, with the public keys and every configured APN. */
    public static Subscriber lab(Imsi imsi, Config config) {
        BitRates ambr = config.lab().ambr().rates();
        List<Access> apns = config.apns().keySet().stream()
                .map(apn -> Access.standard(apn, ambr))
                .toList();
        return new Subscriber(imsi, LabConfig.CREDENTIALS, EPS_AMF, Sqn.ZERO, null, false, ambr, apns, null);
    }
}
