package pecan.sim.traffic;

import java.time.Duration;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Packet;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRate;
import pecan.runtime.world.Environment;

/** Numbered UDP packets at a steady rate in one direction, and the tally of what became of them. */
public final class Flow {
    /** The IP and UDP headers, the flow's mark and the packet's number. */
    public static final int SMALLEST = Ipv4Packet.HEADER_LENGTH + Ipv4Packet.UDP_HEADER_LENGTH + 8;

    /** The most that one late timer makes up for, so that a stall is not followed by a flood. */
    private static final int LARGEST_BURST = 16;

    /** One end of a flow. */
    public record End(IpHost host, Ipv4Address address) {}

    /** @param reordered how many came after one with a higher number */
    public record Tally(int sent, int received, int reordered, int duplicated) {
        public int lost() {
            return sent - received;
        }

        public Tally plus(Tally other) {
            return new Tally(
                    sent + other.sent,
                    received + other.received,
                    reordered + other.reordered,
                    duplicated + other.duplicated);
        }

        @Override
        public String toString() {
            return sent + " sent, " + lost() + " lost, " + reordered + " reordered, " + duplicated + " duplicated";
        }
    }

    private final Environment env;
    private final End source;
    private final End sink;
    private final BooleanSupplier connected;
    private final int mark;
    private final int size;
    private final long intervalNanos;
    private final BitSet received = new BitSet();
    private int limit;
    private int sent;
    private int reordered;
    private int duplicated;
    private long dueNanos;

    /** Starts to send: up to the limit of packets, and for as long as the UE has the connection. */
    public Flow(Environment env, End source, End sink, BitRate rate, int size, int limit, BooleanSupplier connected) {
        this.connected = connected;
        this.env = env;
        this.source = source;
        this.sink = sink;
        this.size = size;
        this.limit = limit;
        // A first octet of zero, and numbers that are sent inverted, keep Wireshark from guessing at a protocol.
        mark = env.random().nextInt(1 << 24);
        intervalNanos = Math.max(1, size * 8_000_000_000L / rate.bitsPerSecond());
        dueNanos = env.nanoTime();
        sink.host().listen(this::arrived);
        sendWhatIsDue();
    }

    public int sent() {
        return sent;
    }

    public int packetSize() {
        return size;
    }

    public long receivedBytes() {
        return (long) received.cardinality() * size;
    }

    /** Whether it has a limit, and has not reached it yet. */
    public boolean isUnfinished() {
        return limit != Integer.MAX_VALUE && sent < limit;
    }

    public void stop() {
        limit = sent;
    }

    /** The tally of the first so many packets. */
    public Tally tally(int packets) {
        return new Tally(packets, received.get(0, packets).cardinality(), reordered, duplicated);
    }

    private void sendWhatIsDue() {
        if (!connected.getAsBoolean()) {
            stop();
        }
        dueNanos = Math.max(dueNanos, env.nanoTime() - LARGEST_BURST * intervalNanos);
        for (; sent < limit && dueNanos <= env.nanoTime(); dueNanos += intervalNanos) {
            Octets data = new OctetWriter()
                    .i32(mark)
                    .i32(~sent++)
                    .zeros(size - SMALLEST)
                    .toOctets();
            source.host()
                    .send(Ipv4Packet.udp(
                            source.address().port(PdnHost.FLOW_PORT),
                            sink.address().port(PdnHost.FLOW_PORT),
                            data));
        }
        if (sent < limit) {
            env.schedule(Duration.ofNanos(dueNanos - env.nanoTime()), this::sendWhatIsDue);
        }
    }

    private void arrived(Ipv4Packet packet) {
        OctetReader in = packet.payload().reader();
        if (packet.protocol() != Ipv4Packet.UDP
                || in.remaining() != size - Ipv4Packet.HEADER_LENGTH
                || !packet.source().equals(source.address())) {
            return;
        }
        in.skip(Ipv4Packet.UDP_HEADER_LENGTH);
        int number = in.i32() == mark ? ~in.i32() : -1;
        if (number < 0 || number >= sent) {
            return;
        }
        if (received.get(number)) {
            duplicated++;
        } else if (number < received.length()) {
            reordered++;
        }
        received.set(number);
    }
}
