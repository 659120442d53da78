package pecan.sim.ue;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.ie.Edrx;

/**
 * What a UE asks for to save power, or has been granted.
 *
 * @param active T3324, after which an idle UE sleeps; null without power saving mode
 * @param periodic the extended T3412
 */
public record PowerSaving(
        @Nullable Duration active,
        @Nullable Duration periodic,
        @Nullable Edrx edrx) {
    public static final PowerSaving NONE = new PowerSaving(null, null, null);
}
