package pecan.sim.load;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.runtime.config.ApnConfig;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Yaml;

/** The APN that a load test's UEs use, which is the test SIMs' default. */
public final class LoadApn {
    /** The largest private block (RFC 1918), and the carriers' shared one (RFC 6598). */
    private static final List<Ipv4Prefix> LARGE_POOLS =
            List.of(Ipv4Prefix.parse("10.0.0.0/8"), Ipv4Prefix.parse("100.64.0.0/10"));

    /** A pool's first and last address, and the gateway's. */
    private static final int NOT_FOR_UES = 3;

    private LoadApn() {}

    public static Apn name(Config config) {
        return config.apns().keySet().iterator().next();
    }

    public static ApnConfig settings(Config config) {
        return requireNonNull(config.apns().get(name(config))).value();
    }

    /** How many UEs its pool has addresses for, counted no further than the number wanted. */
    public static long room(Config config, int wanted) {
        ApnConfig apn = settings(config);
        return IntStream.range(0, (int) apn.pool().size())
                .mapToObj(apn.pool().network()::plus)
                .filter(apn::isForUes)
                .filter(address -> apn.reserved().stream().noneMatch(reserved -> reserved.contains(address)))
                .limit(wanted)
                .count();
    }

    /** The same core with a pool for so many UEs. Throws {@link BadInputException} if other pools are in the way. */
    public static Deployment widened(Deployment core, int ues) {
        Apn apn = name(core.config());
        Ipv4Prefix own = settings(core.config()).pool();
        Ipv4Prefix pool = LARGE_POOLS.stream()
                .filter(large -> large.size() - NOT_FOR_UES >= ues)
                .filter(large -> core.networks().stream()
                        .map(network -> network.config().pool())
                        .noneMatch(other -> !other.equals(own) && other.overlaps(large)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("the pool " + own + " is too small for " + ues
                        + " UEs, and other pools are in the way of a larger one; lower --ues, or widen apns." + apn
                        + ".pool"));
        String layer = "apns: {'" + apn + "': {pool: " + pool + ", gateway: "
                + pool.network().plus(1) + ", reserved: []}}";
        return core.with(List.of(Yaml.parse(layer, "the load test's pool")));
    }
}
