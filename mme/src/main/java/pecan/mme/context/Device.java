package pecan.mme.context;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.nas.ie.UeNetworkCapability;
import pecan.protocols.nas.ie.UeSecurityCapability;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.SecurityCapabilities;

/** What a UE has said about its equipment. */
public final class Device {
    private @Nullable UeNetworkCapability networkCapability;
    private @Nullable Octets msNetworkCapability;
    private @Nullable Octets radioCapability;
    private @Nullable Imeisv imeisv;

    public void declare(UeNetworkCapability capability, @Nullable Octets msCapability) {
        networkCapability = capability;
        msNetworkCapability = msCapability;
    }

    public UeNetworkCapability networkCapability() {
        return requireNonNull(networkCapability);
    }

    public @Nullable Octets msNetworkCapability() {
        return msNetworkCapability;
    }

    /** For the Security Mode Command. */
    public UeSecurityCapability replayedCapability() {
        return UeSecurityCapability.replay(networkCapability(), msNetworkCapability);
    }

    /** For the eNB. */
    public SecurityCapabilities accessCapabilities() {
        return SecurityCapabilities.of(
                networkCapability().ciphering(), networkCapability().integrity());
    }

    public @Nullable Octets radioCapability() {
        return radioCapability;
    }

    public void setRadioCapability(@Nullable Octets capability) {
        radioCapability = capability;
    }

    public @Nullable Imeisv imeisv() {
        return imeisv;
    }

    public void setImeisv(@Nullable Imeisv identity) {
        imeisv = identity;
    }
}
