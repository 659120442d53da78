package pecan.protocols.rrc;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.STmsi;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.Mutations;
import pecan.protocols.per.UnknownValueException;
import pecan.protocols.ran.EstablishmentCause;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;
import pecan.testing.Reference;
import pecan.testing.Tshark;

class RrcTest {
    private static final Plmn VISITED = Plmn.parse("311/280");
    private static final Octets NAS = Octets.parse("075501");

    /** A message, and what tshark should show for it: fields and their values, as "name=first,second". */
    private record Sample(RrcMessage message, String fields) {}

    private static final List<Sample> SAMPLES = List.of(
            new Sample(
                    new SystemInformationBlockType1(VISITED, 0x1234, 0xabcdef1),
                    "MCC_MNC_Digit=3,1,1,2,8,0 trackingAreaCode=1234 cellIdentity=abcdef10 cellBarred=1 freqBandIndicator=7"),
            new Sample(
                    new RrcConnectionRequest(new STmsi(0x81, 0xc0ffee01), EstablishmentCause.MT_ACCESS),
                    "mmec=81 m_TMSI=c0ffee01 establishmentCause=2"),
            new Sample(
                    new RrcConnectionRequest(-2, EstablishmentCause.MO_VOICE_CALL),
                    "randomValue=fffffffffe establishmentCause=6"),
            new Sample(
                    new RrcConnectionSetup(1),
                    "rrc_TransactionIdentifier=1 srb_Identity=1 rlc_Config=1 mac_MainConfig=1"),
            new Sample(new RrcConnectionReject(Duration.ofSeconds(16)), "waitTime=16"),
            new Sample(new RrcConnectionSetupComplete(1, null, NAS), "selectedPLMN_Identity=1 dedicatedInfoNAS=075501"),
            new Sample(
                    new RrcConnectionSetupComplete(2, new Gummei(Plmn.parse("001/01"), 0x8001, 3), NAS),
                    "MCC_MNC_Digit=0,0,1,0,1 mmegi=8001 mmec=03 dedicatedInfoNAS=075501"),
            new Sample(new UlInformationTransfer(NAS), "dedicatedInfoNAS=075501"),
            new Sample(new DlInformationTransfer(NAS), "dedicatedInfoNAS=075501"),
            new Sample(
                    new RrcSecurityModeCommand(3, Ciphering.EEA3, Integrity.EIA2),
                    "rrc_TransactionIdentifier=3 cipheringAlgorithm=3 integrityProtAlgorithm=2"),
            new Sample(new RrcSecurityModeComplete(3), "rrc_TransactionIdentifier=3"),
            new Sample(new RrcSecurityModeFailure(2), "rrc_TransactionIdentifier=2"),
            new Sample(new UeCapabilityEnquiry(1, List.of(Rat.EUTRA, Rat.NR)), "RAT_Type=0,5"),
            new Sample(
                    new UeCapabilityInformation(1, RadioCapability.MINIMAL),
                    "ue_Category=4 halfDuplex=0 interFreqNeedForGaps=1"),
            new Sample(new UeCapabilityInformation(1, RadioCapability.ofAbout(40_000)), "rat_Type=0,4 ue_Category=4"),
            new Sample(
                    new RrcConnectionReconfiguration(
                            2,
                            List.of(NAS, NAS),
                            List.of(new Drb(new Ebi(5), 1), new Drb(new Ebi(15), 11)),
                            List.of(2, 32)),
                    "DedicatedInfoNAS=075501,075501 eps_BearerIdentity=5,15 drb_Identity=1,11 logicalChannelIdentity=3"
                            + " t_PollRetransmit=8,8 logicalChannelGroup=3,3 DRB_Identity=2,32"),
            new Sample(new RrcConnectionReconfiguration(0, List.of(), List.of(), List.of(4)), "DRB_Identity=4"),
            new Sample(
                    new RrcConnectionReconfiguration(0, List.of(NAS), List.of(), List.of()), "DedicatedInfoNAS=075501"),
            new Sample(new RrcConnectionReconfigurationComplete(2), "rrc_TransactionIdentifier=2"),
            new Sample(new RrcConnectionRelease(), "releaseCause=1"));

    @ParameterizedTest
    @EnumSource
    void tsharkReadsOurMessagesAsWeMeantThem(Channel channel) {
        List<Sample> samples = SAMPLES.stream()
                .filter(sample -> sample.message().channel() == channel)
                .toList();
        List<Tshark.Packet> packets = Tshark.dissect(
                channel.dissector(),
                samples.stream()
                        .map(sample -> Rrc.encode(sample.message()).toString())
                        .toList());
        for (int i = 0; i < samples.size(); i++) {
            Tshark.Packet packet = packets.get(i);
            String name = samples.get(i).message().name();
            assertThat(packet.complaints()).as(name).isEmpty();
            assertThat(packet.fields()).as(name).anyMatch(field -> field.label().equalsIgnoreCase(name));
            for (String field : samples.get(i).fields().split(" ", -1)) {
                String key = field.substring(0, field.indexOf('='));
                assertThat(key + "="
                                + String.join(",", packet.values("lte-rrc." + key))
                                        .replace(":", ""))
                        .as(name)
                        .isEqualTo(field);
            }
        }
    }

    @Test
    void everyKindOfMessageComesBack() {
        Set<Class<?>> kinds = new HashSet<>();
        for (Sample sample : SAMPLES) {
            comesBack(sample.message());
            kinds.add(sample.message().getClass());
        }
        assertThat(kinds).containsExactlyInAnyOrder(RrcMessage.class.getPermittedSubclasses());
    }

    @Test
    void otherImplementationsMessagesDecodeWhereTheyStayWithinOurSubset() {
        List<RrcMessage> decoded = new ArrayList<>();
        for (Channel channel : Channel.values()) {
            for (Reference.Pdu pdu : Reference.pdus(channel.dissector().replace("lte-", ""))) {
                try {
                    decoded.add(Rrc.decode(channel, Octets.parse(pdu.hex())));
                    assertThat(decoded.getLast().name()).isEqualTo(pdu.message());
                } catch (UnknownValueException _) {
                    assertThat(pdu.message())
                            .isIn(
                                    "SystemInformation",
                                    "RRCConnectionSetup",
                                    "RRCConnectionReconfiguration",
                                    "UEInformationRequest-r9",
                                    "MeasurementReport");
                }
            }
        }
        assertThat(decoded)
                .contains(
                        new SystemInformationBlockType1(Plmn.parse("262/02"), 0xc097, 0x02d3b09),
                        new RrcConnectionRequest(new STmsi(1, 0x2f6fbe2c), EstablishmentCause.MO_SIGNALLING),
                        new UeCapabilityEnquiry(0),
                        new RrcSecurityModeComplete(2),
                        new RrcConnectionReconfigurationComplete(0));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 16_384, 65_536})
    void aCapabilityOfAnySizeIsWrappedForS1ap(int size) {
        UeCapabilityInformation information = new UeCapabilityInformation(0, RadioCapability.ofAbout(size));
        Octets wrapped = RadioCapability.wrap(information);
        assertThat(wrapped.length()).isBetween(size, size + 20);
        assertThat(RadioCapability.unwrap(wrapped)).isEqualTo(information);
    }

    @Property(seed = "1", tries = 200)
    void anyValuesComeBack(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        int transaction = random.nextInt(4);
        Octets nas = Octets.random(random, random.nextInt(300));
        Gummei mme = new Gummei(VISITED, random.nextInt(1 << 16), random.nextInt(1 << 8));
        List<Drb> drbs = random.ints(random.nextInt(12), 1, 33)
                .mapToObj(id -> new Drb(new Ebi(id % 16), id))
                .toList();
        List<Integer> released = random.ints(random.nextInt(12), 1, 33).boxed().toList();
        comesBack(new SystemInformationBlockType1(VISITED, random.nextInt(1 << 16), random.nextInt(1 << 28)));
        comesBack(new RrcConnectionRequest(random.nextLong(), EstablishmentCause.MO_DATA));
        comesBack(new RrcConnectionRequest(new STmsi(mme.code(), random.nextInt()), EstablishmentCause.EMERGENCY));
        comesBack(new RrcConnectionSetupComplete(transaction, mme, nas));
        comesBack(new UlInformationTransfer(nas));
        comesBack(new RrcConnectionReconfiguration(
                transaction, Collections.nCopies(random.nextInt(12), nas), drbs, released));
    }

    @Property(seed = "1", tries = 300)
    void damagedMessagesDecodeOrAreMalformed(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        for (Sample sample : SAMPLES) {
            RrcMessage decoded;
            try {
                decoded =
                        Rrc.decode(sample.message().channel(), Mutations.mutate(Rrc.encode(sample.message()), random));
            } catch (MalformedException _) {
                continue;
            }
            comesBack(decoded);
        }
    }

    private static void comesBack(RrcMessage message) {
        assertThat(Rrc.decode(message.channel(), Rrc.encode(message))).isEqualTo(message);
    }
}
