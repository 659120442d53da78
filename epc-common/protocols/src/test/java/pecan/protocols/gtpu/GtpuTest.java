package pecan.protocols.gtpu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pecan.protocols.gtpc.ShownFields.letters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pecan.protocols.gtpc.RandomRecords;
import pecan.protocols.gtpc.ShownFields;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.testing.Reference;
import pecan.testing.Tshark;

class GtpuTest {
    /** An IPv4 packet that holds an empty UDP datagram. */
    private static final Octets PACKET = Octets.parse("4500001c00000000401166750a2d00020a2d00010009000900080000");

    @Test
    void otherImplementationsMessagesAreNamedReadAndReencoded() {
        List<Reference.Pdu> references = Reference.pdus("gtpu");
        List<Tshark.Packet> packets = Tshark.dissect(
                "gtp", references.stream().map(Reference.Pdu::hex).toList());
        List<String> refused = new ArrayList<>();
        assertThat(packets).isNotEmpty().hasSameSizeAs(references);
        for (int i = 0; i < references.size(); i++) {
            Reference.Pdu reference = references.get(i);
            GtpuPdu pdu = GtpuPdu.decode(Octets.parse(reference.hex()));
            // Wireshark calls a G-PDU after the T-PDU that it carries.
            assertThat(letters(pdu.name()))
                    .isEqualTo(letters(reference.message().replace("T-PDU", "G-PDU")));
            assertThat(pdu.encode()).hasToString(reference.hex());
            try {
                assertAgree(pdu, Gtpu.decode(pdu), packets.get(i));
            } catch (MalformedException e) {
                refused.add(e.getMessage());
            }
        }
        // One comes over IPv6, and one has 5G's PDU Session Container.
        assertThat(refused)
                .containsExactly(
                        "ErrorIndication names a peer address that is not IPv4",
                        "extension header 0x85 must be understood, and is not supported");
    }

    @Test
    void wiresharkReadsOurMessagesAsWeMeantThem() {
        TunnelEndpoint tunnel = new TunnelEndpoint(Ipv4Address.parse("127.0.0.3"), new Teid(0xcafe0001));
        List<GtpuMessage> messages = List.of(
                new GPdu(tunnel.teid(), PACKET),
                new GPdu(tunnel.teid(), 4000, PACKET),
                new GtpuEchoRequest(65535),
                new GtpuEchoResponse(7),
                new ErrorIndication(tunnel, 40000),
                new ErrorIndication(tunnel, null),
                SupportedExtensionHeadersNotification.OURS,
                new EndMarker(tunnel.teid()));
        List<Tshark.Packet> packets = Tshark.dissect(
                "gtp",
                messages.stream().map(message -> message.encode().toString()).toList());
        for (int i = 0; i < messages.size(); i++) {
            assertThat(packets.get(i).complaints()).as("%s", messages.get(i)).isEmpty();
            assertAgree(messages.get(i).toPdu(), messages.get(i), packets.get(i));
        }
    }

    private static void assertAgree(GtpuPdu pdu, GtpuMessage message, Tshark.Packet packet) {
        ShownFields fields = new ShownFields("gtp").add("message", pdu.type());
        switch (message) {
            case GtpuEchoRequest echo -> fields.add("seq_number", echo.sequence());
            case GtpuEchoResponse echo -> fields.add("seq_number", echo.sequence());
            case EndMarker marker -> fields.add("teid", marker.teid().value());
            case SupportedExtensionHeadersNotification supported ->
                supported.types().forEach(type -> fields.add("ext_hdr_type", type));
            case GPdu data -> {
                fields.add("teid", data.teid().value())
                        .add("/ip.version", data.packet().get(0) >> 4);
                Optional.ofNullable(data.pdcpNumber()).ifPresent(number -> fields.add("ext_hdr.pdcp_sn", number));
            }
            case ErrorIndication error -> {
                fields.add("teid_data", error.tunnel().teid().value())
                        .add("gsn_ipv4", error.tunnel().address());
                Optional.ofNullable(error.sourcePort()).ifPresent(port -> fields.add("ext_hdr.udp_port", port));
            }
        }
        fields.assertShownIn(packet, message);
    }

    @Test
    void anUnknownExtensionIsSkippedUnlessItMustBeUnderstood() {
        assertThat(Gtpu.decode(withExtension(0x20))).isEqualTo(new GPdu(Teid.ZERO, PACKET));
        assertThatThrownBy(() -> Gtpu.decode(withExtension(0x81)))
                .isInstanceOf(UnsupportedExtensionException.class)
                .hasMessageContaining("0x81");
    }

    private static GtpuPdu withExtension(int type) {
        return GtpuPdu.decode(
                GtpuPdu.of(GtpuPdu.G_PDU, Teid.ZERO, null, List.of(new ExtensionHeader(type, Octets.zeros(6))), PACKET)
                        .encode());
    }

    @Test
    void anOptionalFieldCountsOnlyUnderItsOwnFlag() {
        Octets octets = Octets.parse("31ff000500000001123456c045");
        GtpuPdu pdu = GtpuPdu.decode(octets);

        assertThat(pdu.nPduNumber()).contains(0x56);
        assertThat(pdu.sequence()).isEmpty();
        assertThat(pdu.payload()).hasToString("45");
        assertThat(pdu.encode()).isEqualTo(octets);
    }

    @Property(seed = "1", tries = 300)
    void aMessageComesBackAsItWasSent(@ForAll long seed) {
        GtpuMessage message = new RandomRecords(seed).next(GtpuMessage.class);
        assertThat(Gtpu.decode(GtpuPdu.decode(message.encode()))).isEqualTo(message);
    }

    @Property(seed = "1", tries = 300)
    void aDamagedMessageIsKeptWholeOrRefused(@ForAll long seed) {
        RandomRecords records = new RandomRecords(seed);
        Octets sound = records.next(GtpuMessage.class).encode();
        for (int i = 0; i < 50; i++) {
            Octets damaged = records.damaged(sound);
            try {
                GtpuPdu pdu = GtpuPdu.decode(damaged);
                assertThat(pdu.encode()).isEqualTo(damaged);
                Gtpu.decode(pdu);
            } catch (MalformedException refusal) {
                assertThat(refusal.getMessage()).isNotBlank();
            }
        }
    }
}
