package pecan.sim.load.data;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.security.Direction;
import pecan.runtime.config.Config;
import pecan.runtime.config.PgwConfig;
import pecan.runtime.document.BadInputException;
import pecan.sim.load.Bounds;

/**
 * What a data load test is to do. Bad values throw {@link BadInputException}, in the command line's words.
 *
 * @param sizes each is measured by itself
 * @param duration of the measurement in each direction, or of each trial of a search
 * @param warmUp the most time to spend on warming up, in each direction
 * @param rate packets a second over all UEs; null for as many as get through
 * @param search whether to look for the highest rate without loss
 */
public record DataPlan(
        int ues,
        List<PacketSizes> sizes,
        List<Direction> directions,
        Duration duration,
        Duration warmUp,
        @Nullable Long rate,
        boolean search) {
    static final long HIGHEST_RATE = 100_000_000;

    public DataPlan {
        directions = List.copyOf(directions);
        sizes = List.copyOf(sizes);
        Bounds.checkUes(ues);
        Bounds.checkDuration(duration);
        Bounds.checkRate(rate, HIGHEST_RATE, "packets");
        if (search && rate != null) {
            throw new BadInputException("--search chooses its own rates; leave out --rate");
        }
    }

    /** Throws {@link BadInputException} unless a core with this configuration can carry the plan out. */
    public void check(Config config) {
        if (config.pgw().sgi() == PgwConfig.SgiKind.UDP && directions.contains(Direction.UPLINK)) {
            config.pgw().routes().forEach((prefix, via) -> {
                if (prefix.contains(GreEnd.SERVER) && !via.equals(GreEnd.local(config))) {
                    throw new BadInputException("pgw.routes would send the uplink load for " + GreEnd.SERVER + " to "
                            + via + "; add a route for " + GreEnd.SERVER + "/32 to " + GreEnd.local(config));
                }
            });
        }
    }
}
