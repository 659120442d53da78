package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.TRACKING_AREA_UPDATE_ACCEPT;
import static pecan.protocols.nas.ie.Identities.GUTI;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.optional;
import static pecan.protocols.nas.layout.Row.spareHalfOctet;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Tai;
import pecan.protocols.nas.ie.BearerContextStatus;
import pecan.protocols.nas.ie.Edrx;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.GprsTimer;
import pecan.protocols.nas.ie.GprsTimer2;
import pecan.protocols.nas.ie.GprsTimer3;
import pecan.protocols.nas.ie.TaiList;
import pecan.protocols.nas.ie.UpdateResult;
import pecan.protocols.nas.layout.Layout;

/**
 * TS 24.301 §8.2.26.
 *
 * @param t3412 the periodic update timer, or zero for none
 * @param cause why a combined update succeeded for EPS only
 * @param t3412Extended takes the place of T3412
 * @param t3324 the active time, which grants power saving mode
 */
public record TrackingAreaUpdateAccept(
        UpdateResult result,
        @Nullable Duration t3412,
        @Nullable Guti guti,
        @Nullable List<Tai> taiList,
        @Nullable BearerContextStatus bearers,
        @Nullable EmmCause cause,
        @Nullable Duration t3412Extended,
        @Nullable Duration t3324,
        @Nullable Edrx edrx)
        implements EmmMessage {
    static final Layout<TrackingAreaUpdateAccept> LAYOUT = layout(
            TRACKING_AREA_UPDATE_ACCEPT,
            TrackingAreaUpdateAccept.class,
            mandatory(UpdateResult.CODING),
            spareHalfOctet(),
            optional(0x5A, GprsTimer.CODING),
            optional(0x50, GUTI),
            optional(0x54, TaiList.CODING),
            optional(0x57, BearerContextStatus.CODING),
            optional(0x53, EmmCause.CODING),
            optional(0x5E, GprsTimer3.CODING),
            optional(0x6A, GprsTimer2.CODING),
            optional(0x6E, Edrx.CODING));

    public TrackingAreaUpdateAccept {
        taiList = taiList == null ? null : List.copyOf(taiList);
    }
}
