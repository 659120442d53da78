package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.EMM_INFORMATION;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.optional;

import java.time.Duration;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.ie.NetworkName;
import pecan.protocols.nas.ie.NetworkTime;
import pecan.protocols.nas.layout.Layout;

/**
 * TS 24.301 §8.2.13.
 *
 * @param daylightSaving how much of the time's offset is daylight saving
 */
public record EmmInformation(
        @Nullable String fullName,
        @Nullable String shortName,
        @Nullable OffsetDateTime time,
        @Nullable Duration daylightSaving)
        implements EmmMessage {
    static final Layout<EmmInformation> LAYOUT = layout(
            EMM_INFORMATION,
            EmmInformation.class,
            optional(0x43, NetworkName.CODING),
            optional(0x45, NetworkName.CODING),
            optional(0x47, NetworkTime.TIME_AND_ZONE),
            optional(0x49, NetworkTime.DAYLIGHT_SAVING));
}
