package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.TRACKING_AREA_UPDATE_REQUEST;
import static pecan.protocols.nas.ie.Codings.TAI;
import static pecan.protocols.nas.ie.Identities.EPS_MOBILE_IDENTITY;
import static pecan.protocols.nas.layout.Coding.bit;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.flag;
import static pecan.protocols.nas.layout.Row.last;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.optional;
import static pecan.protocols.nas.layout.Row.sameIe;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Tai;
import pecan.protocols.nas.ie.BearerContextStatus;
import pecan.protocols.nas.ie.Edrx;
import pecan.protocols.nas.ie.GprsTimer2;
import pecan.protocols.nas.ie.GprsTimer3;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.nas.ie.UeNetworkCapability;
import pecan.protocols.nas.ie.UpdateType;
import pecan.protocols.nas.layout.Layout;

/**
 * TS 24.301 §8.2.29.
 *
 * @param active whether the UE wants its user plane set up as well
 * @param t3324 the active time that a UE asks for to use power saving mode
 * @param radioCapabilityUpdateNeeded whether the MME is to forget the radio capability that it has stored
 */
public record TrackingAreaUpdateRequest(
        UpdateType type,
        boolean active,
        Ksi ksi,
        MobileIdentity oldGuti,
        @Nullable UeNetworkCapability ueNetworkCapability,
        @Nullable Tai lastVisitedTai,
        @Nullable BearerContextStatus bearers,
        @Nullable Duration t3324,
        @Nullable Duration t3412Extended,
        @Nullable Edrx edrx,
        boolean radioCapabilityUpdateNeeded)
        implements EmmMessage {
    static final Layout<TrackingAreaUpdateRequest> LAYOUT = layout(
            TRACKING_AREA_UPDATE_REQUEST,
            TrackingAreaUpdateRequest.class,
            mandatory(UpdateType.CODING),
            sameIe(bit(4)),
            mandatory(Ksi.CODING),
            mandatory(EPS_MOBILE_IDENTITY),
            optional(0x58, UeNetworkCapability.CODING),
            optional(0x52, TAI),
            last(flag(0xA0, bit(1))),
            optional(0x57, BearerContextStatus.CODING),
            optional(0x6A, GprsTimer2.CODING),
            optional(0x5E, GprsTimer3.CODING),
            optional(0x6E, Edrx.CODING));

    /** From a UE whose radio capability has not changed. */
    public TrackingAreaUpdateRequest(
            UpdateType type,
            boolean active,
            Ksi ksi,
            MobileIdentity oldGuti,
            @Nullable UeNetworkCapability ueNetworkCapability,
            @Nullable Tai lastVisitedTai,
            @Nullable BearerContextStatus bearers,
            @Nullable Duration t3324,
            @Nullable Duration t3412Extended,
            @Nullable Edrx edrx) {
        this(
                type,
                active,
                ksi,
                oldGuti,
                ueNetworkCapability,
                lastVisitedTai,
                bearers,
                t3324,
                t3412Extended,
                edrx,
                false);
    }
}
