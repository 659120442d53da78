package pecan.protocols.nas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import pecan.protocols.nas.emm.AttachRequest;
import pecan.protocols.nas.emm.SecurityModeCommand;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.nas.ie.UeSecurityCapability;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Direction;
import pecan.protocols.security.Integrity;
import pecan.testing.Reference;
import pecan.testing.Tshark;

/** Other implementations' messages, and Wireshark's reading of theirs and ours. */
class InteroperationTest {
    @Test
    void everyReferenceMessageKeepsItsOctetsAndHasWiresharksName() {
        assertThat(Reference.pdus("nas-eps")).isNotEmpty().allSatisfy(reference -> {
            Octets octets = Octets.parse(reference.hex());
            NasPdu pdu = NasPdu.decode(octets, directionOf(reference));
            assertThat(pdu.name()).isEqualTo(reference.message());
            assertThat(pdu.encode()).isEqualTo(octets);
            assertThat(NasPdu.decode(octets)).isEqualTo(pdu);
            if (pdu instanceof PlainPdu plain) {
                assertThat(plain.opaque()).isEqualTo(Octets.EMPTY);
            }
        });
    }

    @Test
    void modelledReferenceMessagesHaveTheFieldsThatWiresharkShows() {
        List<String> modelled =
                new Samples(0).oneOfEach().stream().map(NasMessage::name).toList();
        List<Reference.Pdu> references = Reference.pdus("nas-eps").stream()
                .filter(pdu -> modelled.contains(pdu.message()))
                .toList();
        List<Tshark.Packet> packets = Tshark.dissect(
                "nas-eps_plain", references.stream().map(Reference.Pdu::hex).toList());

        assertThat(packets).hasSameSizeAs(references).hasSizeGreaterThan(30);
        for (int i = 0; i < packets.size(); i++) {
            Reference.Pdu reference = references.get(i);
            WiresharkReading.assertAgrees(
                    packets.get(i), Nas.decode(Octets.parse(reference.hex()), directionOf(reference)));
        }
    }

    @Test
    void wiresharkReadsOurMessagesAsWeMeanThem() {
        List<NasMessage> messages = LongStream.range(0, 20)
                .boxed()
                .flatMap(seed -> new Samples(seed).oneOfEach().stream())
                .toList();
        List<Tshark.Packet> packets = Tshark.dissect(
                "nas-eps_plain",
                messages.stream().map(message -> Nas.encode(message).toString()).toList());

        assertThat(packets).hasSameSizeAs(messages);
        for (int i = 0; i < packets.size(); i++) {
            assertThat(packets.get(i).complaints()).as("%s", messages.get(i)).isEmpty();
            assertThat(packets.get(i).named("nas_eps.extraneous_data"))
                    .as("%s", messages.get(i))
                    .isEmpty();
            WiresharkReading.assertAgrees(packets.get(i), messages.get(i));
        }
    }

    /** The capture holds a handset's Attach Request and the Security Mode Command that it accepted. */
    @Test
    void replayedCapabilitiesAndHashMmeAreThoseOfAnotherMme() {
        Octets request = fromCapture("Attach request");
        AttachRequest attach = (AttachRequest) Nas.decode(request, Direction.UPLINK);

        SecurityModeCommand command = new SecurityModeCommand(
                Ciphering.EEA0,
                Integrity.EIA2,
                new Ksi(0),
                UeSecurityCapability.replay(attach.ueNetworkCapability(), attach.msNetworkCapability()),
                true,
                HashMme.of(request));

        assertThat(Nas.encode(command)).isEqualTo(fromCapture("Security mode command"));
    }

    private static Octets fromCapture(String message) {
        return Reference.pdus("nas-eps").stream()
                .filter(pdu -> pdu.message().equals(message) && pdu.source().endsWith("srsenb.pcapng"))
                .map(pdu -> Octets.parse(pdu.hex()))
                .findFirst()
                .orElseThrow();
    }

    private static Direction directionOf(Reference.Pdu pdu) {
        return pdu.uplink() ? Direction.UPLINK : Direction.DOWNLINK;
    }
}
