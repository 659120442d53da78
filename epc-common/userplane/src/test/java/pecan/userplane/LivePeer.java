package pecan.userplane;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.PortGroup;

/** A real UDP port that the test's own thread serves. */
final class LivePeer implements AutoCloseable {
    private static final Duration PATIENCE = ofSeconds(30);

    private final PortGroup ports;
    private final DatagramPort port;
    private final Deque<Octets> received = new ArrayDeque<>();

    LivePeer(PacketIo io, Endpoint local) {
        ports = io.openPorts();
        port = ports.bind(local);
    }

    void send(Endpoint to, List<Octets> datagrams) {
        for (Octets datagram : datagrams) {
            port.send(to.address().bits(), to.port(), ByteBuffer.wrap(datagram.toArray()), 0, datagram.length());
        }
        port.flush();
    }

    /** Waits for the next so many datagrams. */
    List<Octets> take(int count) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (received.size() < count) {
            assertThat(deadline - System.nanoTime())
                    .as("time left, with %d of %d datagrams", received.size(), count)
                    .isPositive();
            ports.await(deadline - System.nanoTime());
            port.receive((_, _, buffer, offset, length) -> {
                received.add(Octets.copyOf(buffer, offset, length));
            });
        }
        return Stream.generate(received::remove).limit(count).toList();
    }

    @Override
    public void close() {
        ports.close();
    }
}
