package pecan.mme.security;

import org.jspecify.annotations.Nullable;
import pecan.mme.context.UeContext;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.nas.NasSecurityContext;
import pecan.protocols.nas.ie.UeSecurityCapability;

/**
 * Who sent a request, as shown by keys from an earlier registration, here or at another MME.
 *
 * @param capability what the UE declared when those keys were made
 * @param count the request's uplink COUNT
 */
public record Proof(
        Imsi imsi,
        NasSecurityContext keys,
        UeSecurityCapability capability,
        @Nullable Imeisv imeisv,
        int count) {
    /** Null unless the context's keys verified the message. */
    public static @Nullable Proof of(@Nullable UeContext known, Uplink uplink) {
        NasSecurityContext keys = known == null ? null : known.nas().security();
        if (known == null || keys == null || uplink.count() == null) {
            return null;
        }
        return new Proof(
                known.imsi(),
                keys,
                known.device().replayedCapability(),
                known.device().imeisv(),
                uplink.count());
    }
}
