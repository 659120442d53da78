package pecan.protocols.rtp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.testing.Tshark;

class RtpPacketTest {
    @Test
    void wiresharkReadsBothReportsWithNamesOfEachPadding() {
        Instant now = Instant.parse("2026-01-01T12:00:00.5Z");
        List<String> names = List.of("a", "ab", "abc", "abcd");
        List<Tshark.Packet> packets = Tshark.dissect(
                "rtcp",
                names.stream()
                        .map(name -> RtpPacket.report(7, now, 160, name.length() - 1, 320, name)
                                .toString())
                        .toList());
        assertThat(packets).flatMap(Tshark.Packet::complaints).isEmpty();
        assertThat(packets).extracting(packet -> packet.value("rtcp.sdes.text")).isEqualTo(names);
        assertThat(packets)
                .extracting(packet -> packet.value("rtcp.length_check"))
                .containsOnly("1");
        assertThat(packets.getFirst().values("rtcp.pt")).containsExactly("201", "202");
        Tshark.Packet sender = packets.getLast();
        assertThat(sender.value("rtcp.timestamp.ntp")).contains("Jan  1, 2026 12:00:00.500");
        assertThat(Stream.of("senderssrc", "timestamp.rtp", "sender.packetcount", "sender.octetcount")
                        .map(field -> sender.number("rtcp." + field)))
                .containsExactly(7L, 160L, 3L, 320L);
    }

    @Test
    void passesOverSourcesAnExtensionAndPadding() {
        RtpPacket packet = RtpPacket.decode(
                Octets.parse("b188ffff000000a000000007" + "00000009" + "bede000110aa0000" + "d5d5" + "0002"));
        assertThat(packet).isEqualTo(new RtpPacket(8, 65535, 160, 7, Octets.parse("d5d5")));
        assertThat(packet.encode()).isEqualTo(Octets.parse("8008ffff000000a000000007d5d5"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"8008", "400800010000000000000007", "810800010000000000000007", "a0080001000000000000000702"})
    void refusesOtherVersionsAndWhatIsCutShort(String hex) {
        assertThatThrownBy(() -> RtpPacket.decode(Octets.parse(hex))).isInstanceOf(MalformedException.class);
    }
}
