package pecan.sim.ue;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.nas.ie.UeNetworkCapability;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Credentials;
import pecan.protocols.security.Sqn;

/**
 * A device and its SIM.
 *
 * @param sqn the highest that the SIM has seen
 * @param guti one that the SIM holds from an earlier life, without any keys
 * @param radioCapability roughly how many octets its radio capability has; 0 for the smallest
 */
public record UeProfile(
        Imsi imsi,
        Credentials credentials,
        Sqn sqn,
        Imeisv imeisv,
        @Nullable Guti guti,
        UeNetworkCapability capability,
        @Nullable Octets msCapability,
        int radioCapability,
        PowerSaving powerSaving) {
    /** The same device, with a SIM that has these keys and has seen this sequence number. */
    public UeProfile withCard(Credentials keys, Sqn highest) {
        return new UeProfile(imsi, keys, highest, imeisv, guti, capability, msCapability, radioCapability, powerSaving);
    }
}
