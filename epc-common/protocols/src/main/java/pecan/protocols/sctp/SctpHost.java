package pecan.protocols.sctp;

import java.time.Duration;
import java.util.random.RandomGenerator;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;

/** What an endpoint needs from the world around it. None of these may call the endpoint before it returns. */
public interface SctpHost {
    /** A task that has not run yet. Once cancelled, it never does. */
    @FunctionalInterface
    interface Timer {
        void cancel();
    }

    long nanoTime();

    Timer schedule(Duration delay, Runnable task);

    /** The source of every tag, initial TSN, nonce and key. */
    RandomGenerator random();

    /** Sends a packet to the peer's IP address and UDP port (RFC 6951), or loses it. */
    void transmit(Endpoint carrier, Octets packet);
}
