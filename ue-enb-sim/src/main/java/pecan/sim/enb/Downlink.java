package pecan.sim.enb;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpu.EndMarker;
import pecan.protocols.gtpu.GPdu;
import pecan.protocols.gtpu.GtpuMessage;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.octets.Octets;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/**
 * One E-RAB's downlink at an eNB, kept in order through handovers (TS 36.300 §10.1.2.2). Packets that the source
 * forwards go first, up to its End Marker, and those straight from the S-GW after them. They leave over the radio, or
 * towards the next target, or else wait.
 */
final class Downlink {
    private static final int MOST_WAITING = 65_536;
    /** For an End Marker that never comes. */
    private static final Duration PATIENCE = ofSeconds(2);

    private static final Duration LINGER = ofMillis(300);

    private final Environment env;
    private final TunnelPort tunnels;
    private final IntSupplier dscp;
    private final TunnelEndpoint fromSgw;
    private final Deque<GtpuMessage> behindForwarded = new ArrayDeque<>(0);
    private final Deque<GtpuMessage> waiting = new ArrayDeque<>(0);
    private @Nullable TunnelEndpoint fromSource;
    private @Nullable Consumer<GtpuMessage> outlet;
    private Step<Void> forwarded = Step.done();

    Downlink(Environment env, TunnelPort tunnels, IntSupplier dscp) {
        this.dscp = dscp;
        this.env = env;
        this.tunnels = tunnels;
        fromSgw = tunnels.allocate(message -> {
            if (fromSource == null) {
                pass(message);
            } else {
                keep(behindForwarded, message);
            }
        });
    }

    TunnelEndpoint fromSgw() {
        return fromSgw;
    }

    /** Opens the tunnel that a handover's source forwards into. */
    TunnelEndpoint acceptForwarding() {
        fromSource = tunnels.allocate(message -> {
            if (message instanceof EndMarker) {
                endForwarded();
            } else {
                pass(message);
            }
        });
        return fromSource;
    }

    void hold() {
        outlet = null;
    }

    void deliverTo(Consumer<Octets> radio) {
        if (fromSource != null) {
            env.schedule(PATIENCE, this::endForwarded);
        }
        lead(message -> {
            if (message instanceof GPdu packet) {
                radio.accept(packet.packet());
            }
        });
    }

    /** Without a tunnel to the target, what still comes here is lost. */
    void forwardTo(@Nullable TunnelEndpoint target) {
        Step<Void> done = new Step<>();
        forwarded = done;
        lead(message -> {
            if (target != null) {
                tunnels.send(
                        target.address(),
                        message instanceof GPdu packet
                                ? new GPdu(target.teid(), packet.packet())
                                : new EndMarker(target.teid()),
                        dscp.getAsInt());
            }
            if (message instanceof EndMarker) {
                done.succeed(null);
            }
        });
    }

    /** The core learns only later that the bearer has gone. An Error Indication before then would cost the UE its others. */
    void abandon() {
        outlet = message -> {};
        env.schedule(LINGER, this::close);
    }

    /** The tunnels stay until the End Marker has been passed on, since the release may have overtaken packets. */
    void close() {
        env.within(PATIENCE, "no End Marker", forwarded).always(() -> {
            tunnels.release(fromSgw);
            if (fromSource != null) {
                tunnels.release(fromSource);
                fromSource = null;
            }
        });
    }

    private void endForwarded() {
        if (fromSource != null) {
            tunnels.release(fromSource);
            fromSource = null;
            while (!behindForwarded.isEmpty()) {
                pass(behindForwarded.remove());
            }
        }
    }

    private void lead(Consumer<GtpuMessage> next) {
        outlet = next;
        while (!waiting.isEmpty()) {
            next.accept(waiting.remove());
        }
    }

    private void pass(GtpuMessage message) {
        if (outlet != null) {
            outlet.accept(message);
        } else {
            keep(waiting, message);
        }
    }

    private static void keep(Deque<GtpuMessage> queue, GtpuMessage message) {
        if (queue.size() < MOST_WAITING || message instanceof EndMarker) {
            queue.add(message);
        }
    }
}
