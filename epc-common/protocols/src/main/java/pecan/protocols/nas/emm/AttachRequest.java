package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.ATTACH_REQUEST;
import static pecan.protocols.nas.ie.Codings.ESM_CONTAINER;
import static pecan.protocols.nas.ie.Codings.TAI;
import static pecan.protocols.nas.ie.Identities.EPS_MOBILE_IDENTITY;
import static pecan.protocols.nas.layout.Coding.octetsFrom;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.optional;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Tai;
import pecan.protocols.nas.ie.AttachType;
import pecan.protocols.nas.ie.Edrx;
import pecan.protocols.nas.ie.GprsTimer2;
import pecan.protocols.nas.ie.GprsTimer3;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.nas.ie.UeNetworkCapability;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.Octets;

/**
 * TS 24.301 §8.2.4.
 *
 * @param t3324 the active time that a UE asks for to use power saving mode
 */
public record AttachRequest(
        AttachType type,
        Ksi ksi,
        MobileIdentity identity,
        UeNetworkCapability ueNetworkCapability,
        Octets esmContainer,
        @Nullable Tai lastVisitedTai,
        @Nullable Octets msNetworkCapability,
        @Nullable Duration t3324,
        @Nullable Duration t3412Extended,
        @Nullable Edrx edrx)
        implements EmmMessage {
    static final Layout<AttachRequest> LAYOUT = layout(
            ATTACH_REQUEST,
            AttachRequest.class,
            mandatory(AttachType.CODING),
            mandatory(Ksi.CODING),
            mandatory(EPS_MOBILE_IDENTITY),
            mandatory(UeNetworkCapability.CODING),
            mandatory(ESM_CONTAINER),
            optional(0x52, TAI),
            optional(0x31, octetsFrom(1)),
            optional(0x6A, GprsTimer2.CODING),
            optional(0x5E, GprsTimer3.CODING),
            optional(0x6E, Edrx.CODING));

    /** From a UE that asks for no power saving. */
    public AttachRequest(
            AttachType type,
            Ksi ksi,
            MobileIdentity identity,
            UeNetworkCapability ueNetworkCapability,
            Octets esmContainer,
            @Nullable Tai lastVisitedTai,
            @Nullable Octets msNetworkCapability) {
        this(
                type,
                ksi,
                identity,
                ueNetworkCapability,
                esmContainer,
                lastVisitedTai,
                msNetworkCapability,
                null,
                null,
                null);
    }

    @Override
    public String toString() {
        return LAYOUT.describeWithoutOctets(this);
    }
}
