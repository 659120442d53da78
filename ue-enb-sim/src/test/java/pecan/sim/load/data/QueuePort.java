package pecan.sim.load.data;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.Receipt;

/** A port whose datagrams stay in a queue, for a test to carry, change or lose. */
final class QueuePort implements DatagramPort {
    record Datagram(Endpoint to, Octets octets) {}

    final Deque<Datagram> sent = new ArrayDeque<>();

    @Override
    public void send(
            int address, int port, int dscp, ByteBuffer buffer, int offset, int length, Receipt receipt, int amount) {
        sent.add(new Datagram(new Ipv4Address(address).port(port), Octets.copyOf(buffer, offset, length)));
    }

    @Override
    public void flush() {}

    @Override
    public int receive(Receiver receiver) {
        return 0;
    }

    @Override
    public boolean isReadable() {
        return false;
    }

    @Override
    public String description() {
        return "a queue";
    }
}
