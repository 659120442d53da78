package pecan.protocols.rrc;

import static org.assertj.core.api.Assertions.assertThat;
import static pecan.protocols.rrc.RrcTest.HANDOVER;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.Mutations;
import pecan.testing.Tshark;

class InterNodeTest {
    private static final Octets CAPABILITY =
            RadioCapability.wrap(new UeCapabilityInformation(0, RadioCapability.ofAbout(300)));

    @Test
    void tsharkReadsAHandoverPreparation() {
        Tshark.Packet packet = dissect("lte_rrc.handover_prep_info", InterNode.handoverPreparation(CAPABILITY));
        assertThat(packet.values("lte-rrc.rat_Type")).containsExactly("0", "4");
        assertThat(packet.number("lte-rrc.ue_Category")).isEqualTo(4);
    }

    /** Wireshark has no dissector for it alone, so it goes in the RRC container of an X2 Handover Request Acknowledge. */
    @Test
    void tsharkReadsAHandoverCommand() {
        Octets command = InterNode.handoverCommand(HANDOVER);
        int length = command.length();
        Octets acknowledge = Octets.of(0x20, 0, 0, length + 8, 0, 0, 1, 0, 12, 0x40, length + 1, length)
                .concat(command);
        Tshark.Packet packet = dissect("x2ap", acknowledge);
        assertThat(packet.number("lte-rrc.targetPhysCellId")).isEqualTo(503);
        assertThat(packet.number("lte-rrc.nextHopChainingCount")).isEqualTo(6);
    }

    @Test
    void whatGoesInComesOut() {
        assertThat(InterNode.radioCapabilityOf(InterNode.handoverPreparation(CAPABILITY)))
                .isEqualTo(CAPABILITY);
        assertThat(InterNode.reconfigurationOf(InterNode.handoverCommand(HANDOVER)))
                .isEqualTo(HANDOVER);
    }

    @Property(seed = "1", tries = 500)
    void damagedMessagesDecodeOrAreMalformed(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        readDamaged(InterNode.handoverPreparation(CAPABILITY), InterNode::radioCapabilityOf, random);
        readDamaged(InterNode.handoverCommand(HANDOVER), InterNode::reconfigurationOf, random);
    }

    private static void readDamaged(Octets message, Function<Octets, Object> reader, RandomGenerator random) {
        try {
            assertThat(reader.apply(Mutations.mutate(message, random))).isNotNull();
        } catch (MalformedException refused) {
            assertThat(refused.getMessage()).isNotEmpty();
        }
    }

    private static Tshark.Packet dissect(String dissector, Octets message) {
        Tshark.Packet packet =
                Tshark.dissect(dissector, List.of(message.toString())).getFirst();
        assertThat(packet.complaints()).isEmpty();
        return packet;
    }
}
