package pecan.mme.idle;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.mme.context.Services;
import pecan.protocols.identity.Tai;
import pecan.protocols.nas.ie.Edrx;
import pecan.protocols.nas.ie.GprsTimer;
import pecan.runtime.config.MmeConfig;

/**
 * What an attach or a tracking area update has granted.
 *
 * @param t3412Extended takes the place of T3412, for a UE that saves power
 * @param t3324 how long the UE stays reachable after it becomes idle; null without power saving mode
 */
public record Terms(
        List<Tai> area,
        Duration t3412,
        @Nullable Duration t3412Extended,
        @Nullable Duration t3324,
        @Nullable Edrx edrx) {
    /** TS 23.682 §4.5.4 and §4.5.13: what the UE asks for is granted, if the feature is on. */
    public static Terms grant(
            Services mme, Tai tai, @Nullable Duration t3324, @Nullable Duration t3412Extended, @Nullable Edrx edrx) {
        MmeConfig config = mme.config().mme();
        List<Tai> area = config.taiLists().stream()
                .filter(group -> group.contains(tai.tac()))
                .findFirst()
                .orElse(List.of(tai.tac()))
                .stream()
                .distinct()
                .filter(config::serves)
                .map(tac -> new Tai(tai.plmn(), tac))
                .toList();
        boolean psm = config.psm() && t3324 != null;
        Duration extended = psm && t3412Extended != null && t3412Extended.isPositive() ? t3412Extended : null;
        return new Terms(
                area,
                GprsTimer.rounded(config.timers().t3412()),
                extended,
                psm ? t3324 : null,
                config.edrx() ? edrx : null);
    }

    Duration periodic() {
        return t3412Extended != null ? t3412Extended : t3412;
    }
}
