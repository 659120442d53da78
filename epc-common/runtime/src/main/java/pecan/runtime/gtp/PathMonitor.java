package pecan.runtime.gtp;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.admin.Metrics;
import pecan.runtime.config.GtpConfig;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;

/** Sends echoes to each peer that has tunnels with this node, and says when one has long been silent (TS 23.007 §20). */
public final class PathMonitor {
    private static final Logger LOG = LoggerFactory.getLogger(PathMonitor.class);

    private final Environment env;
    private final GtpConfig config;
    private final String plane;
    private final Function<Ipv4Address, Step<?>> echo;
    private final Consumer<Ipv4Address> failed;
    private final Map<Ipv4Address, Path> paths = new LinkedHashMap<>();

    private static final class Path {
        int users;
        boolean echoing;
        boolean silent;
        long silentSinceNanos;
        Timer next = Timer.NONE;
    }

    /**
     * @param echo sends an Echo Request, with its retransmissions
     * @param failed is told of a peer that has been silent for {@code gtp.path-failure}
     */
    public PathMonitor(
            Environment env,
            GtpConfig config,
            String plane,
            Function<Ipv4Address, Step<?>> echo,
            Consumer<Ipv4Address> failed) {
        this.env = env;
        this.config = config;
        this.plane = plane;
        this.echo = echo;
        this.failed = failed;
    }

    /** Moves one tunnel from a peer to another. Null stands for none. */
    public void move(@Nullable TunnelEndpoint from, @Nullable TunnelEndpoint to) {
        if (to != null) {
            Path path = paths.get(to.address());
            if (path == null) {
                path = new Path();
                paths.put(to.address(), path);
                scheduleEcho(to.address(), path);
            }
            path.users++;
        }
        if (from != null) {
            Path path = requireNonNull(paths.get(from.address()));
            if (--path.users == 0) {
                path.next.cancel();
                paths.remove(from.address());
            }
        }
    }

    /** Sends a peer's next echo now, if it has tunnels here and echoes are on. */
    void probe(Ipv4Address peer) {
        Path path = paths.get(peer);
        if (path != null && !path.echoing && config.echo().isPresent()) {
            path.next.cancel();
            sendEcho(peer, path);
        }
    }

    public void report(Metrics metrics) {
        paths.forEach((peer, path) -> metrics.gauge(
                "gtp_path_up",
                "Whether a GTP peer answered its last echo",
                path.silent ? 0 : 1,
                "plane",
                plane,
                "peer",
                peer.toString()));
    }

    private void scheduleEcho(Ipv4Address peer, Path path) {
        config.echo().ifPresent(interval -> path.next = env.schedule(interval, () -> sendEcho(peer, path)));
    }

    private void sendEcho(Ipv4Address peer, Path path) {
        path.echoing = true;
        echo.apply(peer).whenEnded(answer -> echoEnded(peer, path, false), timeout -> echoEnded(peer, path, true));
    }

    private void echoEnded(Ipv4Address peer, Path path, boolean silent) {
        path.echoing = false;
        if (path.users == 0) {
            return;
        }
        if (silent && !path.silent) {
            LOG.warn("{} peer {} does not answer echoes; set gtp.echo=off if it never does", plane, peer);
            path.silentSinceNanos = env.nanoTime();
        } else if (!silent && path.silent) {
            LOG.info("{} peer {} answers again", plane, peer);
        }
        path.silent = silent;
        scheduleEcho(peer, path);
        if (silent
                && config.pathFailure()
                        .filter(limit -> env.nanoTime() - path.silentSinceNanos >= limit.toNanos())
                        .isPresent()) {
            path.silentSinceNanos = env.nanoTime();
            failed.accept(peer);
        }
    }
}
