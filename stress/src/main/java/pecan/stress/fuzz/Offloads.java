package pecan.stress.fuzz;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.TcpSegment;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.userplane.packet.Ipv4Header;
import pecan.userplane.packet.Ipv6Header;
import pecan.userplane.packet.Joiner;
import pecan.userplane.packet.Splitter;
import pecan.userplane.packet.VirtioHeader;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.PacketDevice;

/** Packets as a TUN device with offloads takes and gives them. */
final class Offloads {
    private static final Splitter SPLITTER = new Splitter();
    private static final int PAYLOAD_LENGTH_6 = 4;
    private static final int CHECKSUM_4 = 10;

    private Offloads() {}

    /** As a port lends it: with headroom, but with nothing after it. */
    static ByteBuffer lend(Octets packet) {
        return ByteBuffer.wrap(
                Octets.zeros(DatagramPort.HEADROOM).concat(packet).toArray());
    }

    static void split(Octets frame, PacketDevice.Receiver receiver) {
        SPLITTER.split(lend(frame), DatagramPort.HEADROOM, frame.length(), receiver);
    }

    /** With the IP header's length and checksum put right, if it has room for them. */
    static Octets sound(Octets packet) {
        int length = packet.length();
        OctetWriter out = new OctetWriter().octets(packet);
        if (length >= Ipv6Header.LENGTH && packet.get(0) >> 4 == 6) {
            out.set(PAYLOAD_LENGTH_6, 2, length - Ipv6Header.LENGTH);
        } else if (length >= Ipv4Header.SHORTEST) {
            Octets header = out.set(2, 2, length)
                    .set(CHECKSUM_4, 2, 0)
                    .toOctets()
                    .slice(0, Math.min(length, 4 * (packet.get(0) & 0xf)));
            out.set(CHECKSUM_4, 2, IpPacket.checksum(header));
        }
        return out.toOctets();
    }

    static List<Octets> samples() {
        Octets data = Octets.zeros(8);
        List<Octets> samples = new ArrayList<>();
        for (IpAddress host : List.of(IpAddress.parse("192.0.2.1"), IpAddress.parse("2001:db8::1"))) {
            Move datagram = new Move(0, IpPacket.udp(host, 1, host, 2, data).encode());
            samples.add(Move.encode(datagram, datagram, datagram));
            samples.add(Move.encode(IntStream.range(0, 3)
                    .mapToObj(i -> new TcpSegment(1, 2, i * data.length(), 1, TcpSegment.ACK, data))
                    .map(segment -> new Move(0, segment.packet(host, host).encode()))
                    .toArray(Move[]::new)));
        }
        return samples;
    }

    /** Packets that are joined and then split must be what they were. A move of even kind gets a right checksum. */
    static Object joinAndSplit(Octets input) {
        ByteBuffer runs = ByteBuffer.allocate(4 * input.length());
        Joiner joiner = new Joiner(runs, true);
        List<IpPacket> given = new ArrayList<>();
        List<Integer> starts = new ArrayList<>();
        int end = 0;
        for (Move move : Move.listIn(input)) {
            Octets packet = sound(move.data());
            if (!isSound(packet)) {
                continue;
            }
            packet = move.kind() % 2 == 0 ? withChecksum(packet) : packet;
            given.add(essence(packet));
            int joined = joiner.join(lend(packet), DatagramPort.HEADROOM, packet.length());
            if (joined == 0) {
                starts.add(end);
                runs.put(end + VirtioHeader.LENGTH, packet.toArray());
                joiner.begin(end + VirtioHeader.LENGTH, packet.length());
            }
            end += joined > 0 ? joined : VirtioHeader.LENGTH + packet.length();
        }
        joiner.seal();
        starts.add(end);
        List<IpPacket> again = new ArrayList<>();
        for (int i = 1; i < starts.size(); i++) {
            split(
                    Octets.copyOf(runs, starts.get(i - 1), starts.get(i) - starts.get(i - 1)),
                    (buffer, at, length) -> again.add(essence(Octets.copyOf(buffer, at, length))));
        }
        Parser.requireSame(given, again);
        return again;
    }

    private static boolean isSound(Octets packet) {
        ByteBuffer buffer = ByteBuffer.wrap(packet.toArray());
        return Ipv4Header.isSound(buffer, 0, packet.length())
                || (Ipv6Header.isSound(buffer, 0, packet.length()) && Ipv6Header.isClaimed(buffer, 0));
    }

    /** Without the identification, which a run may renumber, and with one of the two forms of a checksum of zero. */
    private static IpPacket essence(Octets octets) {
        IpPacket packet;
        try {
            packet = IpPacket.decode(octets);
        } catch (MalformedException e) {
            throw new AssertionError("a run has been split into " + octets, e);
        }
        int field = checksumField(packet);
        OctetWriter payload = new OctetWriter().octets(packet.payload());
        if (field >= 0) {
            payload.set(
                    field, 2, packet.payload().slice(field, field + 2).reader().u16() % 0xffff);
        }
        return new IpPacket(
                packet.source(), packet.destination(), packet.protocol(), packet.dscp(), payload.toOctets());
    }

    private static Octets withChecksum(Octets octets) {
        IpPacket packet = IpPacket.decode(octets);
        int field = checksumField(packet);
        if (field < 0) {
            return octets;
        }
        Octets segment =
                new OctetWriter().octets(packet.payload()).set(field, 2, 0).toOctets();
        OctetWriter covered = new OctetWriter()
                .octets(packet.source().encode())
                .octets(packet.destination().encode())
                .u16(packet.protocol().number())
                .u16(segment.length())
                .octets(segment);
        return new OctetWriter()
                .octets(octets)
                .set(octets.length() - segment.length() + field, 2, IpPacket.checksum(covered.toOctets()))
                .toOctets();
    }

    /** In the payload; negative if it has none. */
    private static int checksumField(IpPacket packet) {
        int field = packet.protocol().equals(IpProtocol.TCP)
                ? 16
                : packet.protocol().equals(IpProtocol.UDP) ? 6 : -1;
        return field + 2 <= packet.payload().length() ? field : -1;
    }
}
