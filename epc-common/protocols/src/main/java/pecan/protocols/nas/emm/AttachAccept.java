package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.ATTACH_ACCEPT;
import static pecan.protocols.nas.ie.Codings.ESM_CONTAINER;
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
import pecan.protocols.nas.ie.AttachResult;
import pecan.protocols.nas.ie.Edrx;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.GprsTimer;
import pecan.protocols.nas.ie.GprsTimer2;
import pecan.protocols.nas.ie.GprsTimer3;
import pecan.protocols.nas.ie.NetworkFeatureSupport;
import pecan.protocols.nas.ie.TaiList;
import pecan.protocols.nas.layout.Layout;
import pecan.protocols.octets.Octets;

/**
 * TS 24.301 §8.2.1.
 *
 * @param t3412 the periodic update timer, or zero for none
 * @param cause why a combined attach succeeded for EPS only
 * @param t3412Extended takes the place of T3412
 * @param t3324 the active time, which grants power saving mode
 */
public record AttachAccept(
        AttachResult result,
        Duration t3412,
        List<Tai> taiList,
        Octets esmContainer,
        @Nullable Guti guti,
        @Nullable EmmCause cause,
        @Nullable NetworkFeatureSupport features,
        @Nullable Duration t3412Extended,
        @Nullable Duration t3324,
        @Nullable Edrx edrx)
        implements EmmMessage {
    static final Layout<AttachAccept> LAYOUT = layout(
            ATTACH_ACCEPT,
            AttachAccept.class,
            mandatory(AttachResult.CODING),
            spareHalfOctet(),
            mandatory(GprsTimer.CODING),
            mandatory(TaiList.CODING),
            mandatory(ESM_CONTAINER),
            optional(0x50, GUTI),
            optional(0x53, EmmCause.CODING),
            optional(0x64, NetworkFeatureSupport.CODING),
            optional(0x5E, GprsTimer3.CODING),
            optional(0x6A, GprsTimer2.CODING),
            optional(0x6E, Edrx.CODING));

    public AttachAccept {
        taiList = List.copyOf(taiList);
    }
}
