package pecan.runtime.config;

import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.security.AkaAlgorithm;
import pecan.protocols.security.Credentials;
import pecan.protocols.security.Key;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;

/** The section {@code lab}: test SIMs, whose keys are public. */
public record LabConfig(
        @Doc("How many test SIMs a new state folder starts with.") @Default("1000") @Range(min = 0, max = 10_000_000)
        int subscribers,

        @Doc("Their UE-AMBR and APN-AMBR: one rate for both ways, or uplink/downlink.") @Default("4Gbps")
        RatePair ambr) {

    public static final Credentials CREDENTIALS = new Credentials(
            AkaAlgorithm.MILENAGE,
            Key.parse("465B5CE8B199B49FAA5F0A2EE238A6BC"),
            Key.parse("E8ED289DEBA952E4283B54E88E6183CA"));

    /** The IMSI of a test SIM, counted from 1. */
    public static Imsi imsi(Plmn plmn, long number) {
        String prefix = plmn.mcc() + plmn.mnc();
        return new Imsi(prefix + "0".repeat(15 - prefix.length())).plus(number);
    }
}
