package pecan.sim.traffic;

import java.time.Duration;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.Qci;
import pecan.runtime.step.Failure;
import pecan.runtime.world.Environment;

/** Numbered packets at a steady rate in one direction, and the tally of what became of them. */
public final class Flow {
    /** The flow's mark and the packet's number. */
    private static final int NUMBERING = 8;

    public static final int SMALLEST = IpPacket.IPV4_HEADER_LENGTH + IpPacket.UDP_HEADER_LENGTH + NUMBERING;

    /** The most that one late timer makes up for, so that a stall is not followed by a flood. */
    private static final int LARGEST_BURST = 16;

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
    private final Conversation conversation;
    private final boolean uplink;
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
    private @Nullable Qci qci;

    /** Starts to send: up to the limit of packets, and for as long as the UE has the connection. */
    public Flow(
            Environment env,
            Conversation conversation,
            boolean uplink,
            BitRate rate,
            int size,
            int limit,
            BooleanSupplier connected) {
        this.connected = connected;
        this.env = env;
        this.conversation = conversation;
        this.uplink = uplink;
        if (size < conversation.overhead() + NUMBERING) {
            throw new Failure(
                    "such packets have at least " + (conversation.overhead() + NUMBERING) + " bytes; raise size");
        }
        this.size = size;
        this.limit = limit;
        // A first octet of zero, and numbers that are sent inverted, keep Wireshark from guessing at a protocol.
        mark = env.random().nextInt(1 << 24);
        intervalNanos = Math.max(1, size * 8_000_000_000L / rate.bitsPerSecond());
        dueNanos = env.nanoTime();
        conversation.sink(uplink).host().listen(this::arrived);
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
                    .zeros(size - conversation.overhead() - NUMBERING)
                    .toOctets();
            conversation.send(uplink, data);
        }
        if (sent < limit) {
            env.schedule(Duration.ofNanos(dueNanos - env.nanoTime()), this::sendWhatIsDue);
        }
    }

    /** Notes the bearer that a packet has taken over the radio, if it is this flow's. */
    public void carried(IpPacket packet, Qci bearer) {
        qci = numberOf(packet) < 0 ? qci : bearer;
    }

    /** Of the bearer that has carried its latest packet. */
    public @Nullable Qci qci() {
        return qci;
    }

    /** Minus one for a packet that is not this flow's. */
    private int numberOf(IpPacket packet) {
        int ipHeader = IpPacket.headerLength(packet.source());
        if (ipHeader + packet.payload().length() != size || !conversation.has(packet, uplink)) {
            return -1;
        }
        OctetReader in = packet.payload().reader();
        in.skip(conversation.overhead() - ipHeader);
        return in.i32() == mark ? ~in.i32() : -1;
    }

    private void arrived(IpPacket packet) {
        int number = numberOf(packet);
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
