package pecan.protocols.nas.ie;

import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.layout.Coding;
import pecan.protocols.octets.Octets;

/** UE security capability, TS 24.301 §9.9.3.36: the EEA and EIA octets, then perhaps UEA and UIA, then perhaps GEA. */
public record UeSecurityCapability(Octets octets) {
    public static final Coding<UeSecurityCapability> CODING =
            Coding.octetsFrom(2).as(UeSecurityCapability::new, UeSecurityCapability::octets);

    /** What the UE declared, as it expects to see it again. Modems compare the octets, and their number. */
    public static UeSecurityCapability replay(UeNetworkCapability capability, @Nullable Octets msNetworkCapability) {
        Octets ue = capability.octets();
        int uea = octetOrZero(ue, 2);
        // Bit 8 is UCS2 support in the network capability, and spare here.
        int uia = octetOrZero(ue, 3) & 0x7f;
        int gea = msNetworkCapability == null ? 0 : gea(msNetworkCapability);
        int length = gea != 0 ? 5 : (uea | uia) != 0 ? 4 : 2;
        return new UeSecurityCapability(
                Octets.of(ue.get(0), ue.get(1), uea, uia, gea).slice(0, length));
    }

    /** GEA/1 is bit 8 of the first octet, and GEA/2 to GEA/7 are bits 7 to 2 of the second (TS 24.008 §10.5.5.12). */
    private static int gea(Octets ms) {
        return ((octetOrZero(ms, 0) & 0x80) | (octetOrZero(ms, 1) & 0x7e)) >> 1;
    }

    private static int octetOrZero(Octets octets, int index) {
        return index < octets.length() ? octets.get(index) : 0;
    }
}
