package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.TRACKING_AREA_UPDATE_COMPLETE;
import static pecan.protocols.nas.layout.Layout.layout;

import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.2.27. */
public record TrackingAreaUpdateComplete() implements EmmMessage {
    static final Layout<TrackingAreaUpdateComplete> LAYOUT =
            layout(TRACKING_AREA_UPDATE_COMPLETE, TrackingAreaUpdateComplete.class);
}
