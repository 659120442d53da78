package pecan.userplane;

import static org.assertj.core.api.Assertions.assertThat;
import static pecan.userplane.Packets.SERVER;
import static pecan.userplane.Packets.UE;
import static pecan.userplane.Packets.udp;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.protocols.ip.TcpSegment;
import pecan.protocols.octets.Octets;
import pecan.userplane.packet.Ipv4Header;
import pecan.userplane.packet.Joiner;
import pecan.userplane.packet.Splitter;
import pecan.userplane.packet.VirtioHeader;

class JoinerTest {
    private final ByteBuffer run = ByteBuffer.allocate(70_000);
    private final Joiner joiner = new Joiner(run, true);

    private static Octets datagram(int length, int number) {
        return udp(UE, SERVER, length, number);
    }

    private void begin(Octets packet) {
        joiner.seal();
        run.put(VirtioHeader.LENGTH, packet.toArray());
        joiner.begin(VirtioHeader.LENGTH, packet.length());
    }

    private int join(byte[] packet) {
        return joiner.join(ByteBuffer.wrap(packet), 0, packet.length);
    }

    /** Identifications count up, as they must for packets that may be fragmented. */
    private static byte[] numbered(Octets packet, int identification) {
        ByteBuffer bytes = ByteBuffer.wrap(packet.toArray());
        Ipv4Header.write(bytes, 0, packet.length(), (char) identification, 17, UE.bits(), SERVER.bits());
        return bytes.array();
    }

    @Test
    void aShorterDatagramEndsARunAndSplittingGivesThemAllBack() {
        List<Octets> packets = IntStream.range(0, 4)
                .mapToObj(n -> Octets.wrap(numbered(datagram(n == 3 ? 41 : 100, n), n)))
                .toList();
        begin(packets.getFirst());
        int added = packets.stream()
                .skip(1)
                .mapToInt(packet -> join(packet.toArray()))
                .sum();
        assertThat(join(numbered(datagram(41, 4), 4))).isZero();
        joiner.seal();

        List<Octets> parts = new ArrayList<>();
        new Splitter()
                .split(
                        run,
                        0,
                        VirtioHeader.LENGTH + 100 + added,
                        (_, at, length) -> parts.add(Octets.wrap(Arrays.copyOfRange(run.array(), at, at + length))));
        assertThat(parts).isEqualTo(packets);
    }

    @Test
    void noChangeToAnyOctetButTheIpChecksumAndLengthIsHiddenInARun() {
        for (int at = 0; at < 100; at++) {
            begin(Octets.wrap(numbered(datagram(100, 0), 0)));
            byte[] next = numbered(datagram(100, 1), 1);
            next[at] ^= 1;
            assertThat(join(next) > 0)
                    .as("octet %d", at)
                    .isEqualTo(Set.of(2, 3, 10, 11).contains(at));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0105 1c00 0000 1400 0600", // Segments without data.
                "0105 1c00 1000 0400 0600", // UDP inside the IP header.
                "0105 1c00 1000 5c00 0600", // No data after the headers.
                "0101 1c00 1000 6000 1000", // TCP past the end.
                "0100 0000 0000 1400 4f00" // A checksum past the end.
            })
    void aVirtioHeaderThatDoesNotFitItsPacketGivesOneEmptyPacket(String header) {
        byte[] frame =
                Octets.parse(header.replace(" ", "")).concat(datagram(100, 0)).toArray();
        List<Integer> lengths = new ArrayList<>();
        new Splitter().split(ByteBuffer.wrap(frame), 0, frame.length, (_, _, length) -> {
            assertThat(lengths).isEmpty();
            lengths.add(length);
        });
        assertThat(lengths).containsExactly(0);
    }

    @Test
    void aSegmentWithAnotherUrgentPointerGoesAlone() {
        Octets first = new TcpSegment(1, 2, 0, 1, TcpSegment.ACK, Octets.zeros(8))
                .packet(UE, SERVER)
                .encode();
        byte[] next = new TcpSegment(1, 2, 8, 1, TcpSegment.ACK, Octets.of(0, 1))
                .packet(UE, SERVER)
                .encode()
                .toArray();
        begin(first);
        assertThat(join(next)).isEqualTo(2);

        // The same words in another order have the same checksum.
        ByteBuffer.wrap(next).putInt(38, 0x0001_0000);
        begin(first);
        assertThat(join(next)).isZero();
    }
}
