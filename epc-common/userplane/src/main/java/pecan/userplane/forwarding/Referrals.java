package pecan.userplane.forwarding;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicInteger;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.world.Environment;

/**
 * Carries the rare cases from the worker to the {@link ControlPath}. Whatever a peer can provoke at will has an
 * allowance of its own, so that a flood of stray G-PDUs neither swamps the node's thread nor crowds out echoes.
 */
final class Referrals {
    private static final int BURST = 1000;
    private static final long NANOS_EACH = 200_000;

    private final Environment env;
    private final ControlPath control;
    private final Allowance messages;
    private final Allowance complaints;
    private final Allowance markers;
    private final Allowance packets;

    /** A token bucket, which also stays shut while the node's thread is a whole burst behind. */
    private final class Allowance {
        /** The only state that both threads write. */
        private final AtomicInteger waiting = new AtomicInteger();

        private long spentUntil = env.nanoTime();

        boolean admits() {
            long now = env.nanoTime();
            long ahead = Math.max(0, spentUntil - now);
            if (ahead >= BURST * NANOS_EACH || waiting.get() >= BURST) {
                return false;
            }
            spentUntil = now + ahead + NANOS_EACH;
            return true;
        }

        void refer(Runnable task) {
            waiting.incrementAndGet();
            env.execute(() -> {
                waiting.decrementAndGet();
                task.run();
            });
        }
    }

    Referrals(Environment env, ControlPath control) {
        this.env = env;
        this.control = control;
        messages = new Allowance();
        complaints = new Allowance();
        markers = new Allowance();
        packets = new Allowance();
    }

    void signalling(int address, int port, ByteBuffer buffer, int at, int length) {
        if (messages.admits()) {
            Octets message = Octets.copyOf(buffer, at, length);
            messages.refer(() -> control.signalling(new Ipv4Address(address).port(port), message));
        }
    }

    /** Says whether the P-GW will get the UE's packet. */
    boolean packet(PdnEvents events, ByteBuffer buffer, int at, int length) {
        boolean admitted = packets.admits();
        if (admitted) {
            Octets packet = Octets.copyOf(buffer, at, length);
            packets.refer(() -> events.addressed(packet));
        }
        return admitted;
    }

    void unknownTunnel(int address, int port, int teid) {
        if (complaints.admits()) {
            complaints.refer(() -> control.unknownTunnel(new Ipv4Address(address).port(port), new Teid(teid)));
        }
    }

    void unsupportedExtension(int address, int port) {
        if (complaints.admits()) {
            complaints.refer(() -> control.unsupportedExtension(new Ipv4Address(address).port(port)));
        }
    }

    void endMarkerSent(TunnelEndpoint to) {
        if (markers.admits()) {
            markers.refer(() -> control.endMarkerSent(to));
        }
    }

    /** It needs no allowance: it happens again only after the node's thread has acted on the tunnel. */
    void holding(int teid) {
        env.execute(() -> control.holding(new Teid(teid)));
    }
}
