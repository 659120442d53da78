package pecan.sim.load;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.security.Direction;
import pecan.runtime.config.ApnConfig;
import pecan.runtime.config.Config;
import pecan.runtime.config.PgwConfig;
import pecan.runtime.document.BadInputException;

/**
 * What a data load test is to do. Bad values throw {@link BadInputException}, in the command line's words.
 *
 * @param packetBytes the length of each IP packet
 * @param duration of the measurement, in each direction
 * @param warmUp the most time to spend on warming up, in each direction
 * @param rate packets a second over all UEs; null for as many as get through
 */
public record DataPlan(
        int ues,
        int packetBytes,
        List<Direction> directions,
        Duration duration,
        Duration warmUp,
        @Nullable Long rate) {
    private static final long HIGHEST_RATE = 100_000_000;

    public DataPlan {
        directions = List.copyOf(directions);
        if (ues < 1) {
            throw new BadInputException("--ues must be at least 1");
        }
        if (!duration.isPositive()) {
            throw new BadInputException("--duration must be longer than zero, such as 3s");
        }
        if (rate != null && (rate < 1 || rate > HIGHEST_RATE)) {
            throw new BadInputException("--rate must be from 1 to " + HIGHEST_RATE + " packets a second");
        }
        if (packetBytes < Probe.SHORTEST) {
            throw new BadInputException("--size must be at least " + Probe.SHORTEST
                    + " bytes, which hold the IP and UDP headers and a time stamp");
        }
    }

    /** The APN that the UEs use, which is the test SIMs' default. */
    public static Apn apn(Config config) {
        return config.apns().keySet().iterator().next();
    }

    static ApnConfig apnSettings(Config config) {
        return requireNonNull(config.apns().get(apn(config))).value();
    }

    /** Throws {@link BadInputException} unless a core with this configuration can carry the plan out. */
    public void check(Config config) {
        if (packetBytes > config.pgw().mtu()) {
            throw new BadInputException("--size " + packetBytes + " is over the MTU of "
                    + config.pgw().mtu() + "; choose a smaller size, or raise pgw.mtu");
        }
        checkPool(config);
        if (config.pgw().sgi() == PgwConfig.SgiKind.UDP && directions.contains(Direction.UPLINK)) {
            config.pgw().routes().forEach((prefix, via) -> {
                if (prefix.contains(GreEnd.SERVER) && !via.equals(GreEnd.local(config))) {
                    throw new BadInputException("pgw.routes would send the uplink load for " + GreEnd.SERVER + " to "
                            + via + "; add a route for " + GreEnd.SERVER + "/32 to " + GreEnd.local(config));
                }
            });
        }
    }

    private void checkPool(Config config) {
        ApnConfig apn = apnSettings(config);
        long room = IntStream.range(0, (int) apn.pool().size())
                .mapToObj(apn.pool().network()::plus)
                .filter(apn::isForUes)
                .filter(address -> apn.reserved().stream().noneMatch(reserved -> reserved.contains(address)))
                .limit(ues)
                .count();
        if (room < ues) {
            throw new BadInputException("the pool " + apn.pool() + " has addresses for " + room + " UEs, not " + ues
                    + "; lower --ues, or widen apns." + apn(config) + ".pool");
        }
    }
}
