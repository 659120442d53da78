package pecan.protocols.rrc;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
    static final RrcConnectionReconfiguration HANDOVER = new RrcConnectionReconfiguration(
            1,
            List.of(),
            List.of(new Drb(new Ebi(5), 1)),
            List.of(2),
            new MeasurementConfig(
                    3100, List.of(), List.of(new Measurement(1, new MeasurementEvent.A3(6), 2, ofMillis(40)))),
            new MobilityControl(503, 0xfe01, ofSeconds(1), Ciphering.EEA1, Integrity.EIA3, 6));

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
            new Sample(
                    new RrcPaging(List.of(new STmsi(0x81, 0xc0ffee01), new STmsi(2, 3))),
                    "mmec=81,02 m_TMSI=c0ffee01,00000003 cn_Domain=0,0"),
            new Sample(
                    measuring(new MeasurementConfig(
                            65_535,
                            List.of(7, 32),
                            List.of(
                                    new Measurement(1, new MeasurementEvent.A1(-43), 0, Duration.ZERO),
                                    new Measurement(2, new MeasurementEvent.A2(-140), 1, ofMillis(40)),
                                    new Measurement(3, new MeasurementEvent.A3(-6), 2, ofMillis(320)),
                                    new Measurement(4, new MeasurementEvent.A4(-100), 3, ofMillis(1024)),
                                    new Measurement(32, new MeasurementEvent.A5(-110, -95), 30, ofMillis(5120))))),
                    "carrierFreq=65535 ReportConfigId=7,32 MeasId=7,32 eventId=0,1,2,3,4 threshold_RSRP=97,0,40,30,45"
                            + " a3_Offset=-6 hysteresis=0,1,2,3,30 timeToTrigger=0,1,8,12,15 measId=1,2,3,4,32"
                            + " reportConfigId=1,2,3,4,32,1,2,3,4,32 measObjectId=1,1,1,1,1,1 reportInterval=4,4,4,4,4"
                            + " reportAmount=7,7,7,7,7 filterCoefficientRSRP=0"),
            new Sample(measuring(new MeasurementConfig(3100, List.of(1), List.of())), "MeasId=1 measId="),
            new Sample(
                    HANDOVER,
                    "carrierFreq=3100 targetPhysCellId=503 t304=5 newUE_Identity=fe01 ul_CyclicPrefixLength=0"
                            + " eps_BearerIdentity=5 DRB_Identity=2 cipheringAlgorithm=1 integrityProtAlgorithm=3"
                            + " keyChangeIndicator=0 nextHopChainingCount=6"),
            new Sample(
                    new MeasurementReport(
                            32, -100, List.of(new NeighbourResult(503, -10), new NeighbourResult(0, -200))),
                    "measId=32 physCellId=503,0 rsrpResult=41,97,0"),
            new Sample(new MeasurementReport(1, -150, List.of()), "measId=1 physCellId= rsrpResult=0"),
            new Sample(
                    new RrcConnectionReestablishmentRequest(0xfe01, 503, 0xbeef, ReestablishmentCause.HANDOVER_FAILURE),
                    "c_RNTI=fe01 physCellId=503 shortMAC_I=beef reestablishmentCause=1"),
            new Sample(
                    new RrcConnectionReestablishment(2, 7),
                    "rrc_TransactionIdentifier=2 srb_Identity=1 nextHopChainingCount=7"),
            new Sample(new RrcConnectionReestablishmentComplete(2), "rrc_TransactionIdentifier=2"),
            new Sample(new RrcConnectionReestablishmentReject(), "criticalExtensions=0"),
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
                                    "UEInformationRequest-r9");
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

    @Test
    void aReferencePageAndReportHaveTheFieldsThatTsharkShows() {
        String page = referenceHex(Channel.PCCH, "Paging");
        Tshark.Packet packet =
                Tshark.dissect(Channel.PCCH.dissector(), List.of(page)).getFirst();
        List<STmsi> ues = ((RrcPaging) Rrc.decode(Channel.PCCH, Octets.parse(page))).ues();
        assertThat(ues).map(ue -> "%02x".formatted(ue.mmeCode())).isNotEmpty().isEqualTo(packet.values("lte-rrc.mmec"));
        assertThat(ues)
                .map(ue -> "%08x".formatted(ue.mTmsi()))
                .isEqualTo(packet.values("lte-rrc.m_TMSI").stream()
                        .map(hex -> hex.replace(":", ""))
                        .toList());

        String hex = referenceHex(Channel.UL_DCCH, "MeasurementReport");
        packet = Tshark.dissect(Channel.UL_DCCH.dissector(), List.of(hex)).getFirst();
        MeasurementReport report = (MeasurementReport) Rrc.decode(Channel.UL_DCCH, Octets.parse(hex));
        assertThat(report.measurementId()).isEqualTo(packet.number("lte-rrc.measId"));
        assertThat(report.neighbours())
                .map(neighbour -> "" + neighbour.pci())
                .isEqualTo(packet.values("lte-rrc.physCellId"));
        assertThat(packet.named("lte-rrc.rsrpResult"))
                .map(Tshark.Field::label)
                .satisfiesExactly(
                        serving -> assertThat(serving).contains(report.servingDbm() + "dBm <= RSRP"),
                        neighbour -> assertThat(neighbour)
                                .contains(report.neighbours().getFirst().dbm() + "dBm <= RSRP"));
    }

    @Test
    void timesAndThresholdsAreThoseThatTsharkNames() {
        List<Measurement> measurements = Measurement.TIMES_TO_TRIGGER.stream()
                .map(time -> new Measurement(1, new MeasurementEvent.A2(-105), 0, time))
                .toList();
        MeasurementConfig config = new MeasurementConfig(3100, List.of(), measurements);
        List<Tshark.Packet> packets = Tshark.dissect(
                Channel.DL_DCCH.dissector(),
                MobilityControl.T304_VALUES.stream()
                        .map(t304 -> new MobilityControl(1, 1, t304, Ciphering.EEA0, Integrity.EIA2, 0))
                        .map(mobility -> Rrc.encode(new RrcConnectionReconfiguration(
                                        0, List.of(), List.of(), List.of(), config, mobility))
                                .toString())
                        .toList());
        assertThat(packets)
                .zipSatisfy(
                        MobilityControl.T304_VALUES,
                        (packet, t304) -> names(packet.named("lte-rrc.t304").getFirst(), t304));
        Tshark.Packet packet = packets.getFirst();
        assertThat(packet.named("lte-rrc.timeToTrigger")).zipSatisfy(Measurement.TIMES_TO_TRIGGER, RrcTest::names);
        names(packet.named("lte-rrc.reportInterval").getFirst(), Measurement.REPORT_INTERVAL);
        assertThat(packet.named("lte-rrc.threshold_RSRP").getFirst().label()).contains("-105dBm");
    }

    @Test
    void aTimeThatHasNoCodeIsNotSent() {
        Measurement odd = new Measurement(1, new MeasurementEvent.A3(0), 0, ofMillis(41));
        assertThatThrownBy(() -> Rrc.encode(measuring(new MeasurementConfig(3100, List.of(), List.of(odd)))))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageEndingWith("not PT0.041S");
    }

    @Test
    void theShortMacInputIsFiftyThreeBitsAndPadding() {
        assertThat(ShortMacInput.encode(0xabcdef1, 0b1_0000_0001, 0x8001)).hasToString("abcdef180c0008");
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
        comesBack(new RrcPaging(random.ints(random.nextInt(17))
                .mapToObj(tmsi -> new STmsi(mme.code(), tmsi))
                .toList()));
        comesBack(new MeasurementReport(
                random.nextInt(1, 33),
                random.nextInt(-200, 0),
                random.ints(random.nextInt(9), 0, 504)
                        .mapToObj(pci -> new NeighbourResult(pci, -pci / 3))
                        .toList()));
        comesBack(new RrcConnectionReestablishmentRequest(
                random.nextInt(1 << 16),
                random.nextInt(504),
                random.nextInt(1 << 16),
                ReestablishmentCause.OTHER_FAILURE));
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

    private static RrcConnectionReconfiguration measuring(MeasurementConfig config) {
        return new RrcConnectionReconfiguration(0, List.of(), List.of(), List.of(), config, null);
    }

    private static String referenceHex(Channel channel, String message) {
        return Reference.pdus(channel.dissector().replace("lte-", "")).stream()
                .filter(pdu -> pdu.message().equals(message))
                .findFirst()
                .orElseThrow()
                .hex();
    }

    private static void names(Tshark.Field field, Duration time) {
        assertThat(field.label()).containsPattern(": ms" + time.toMillis() + "\\b");
    }

    private static void comesBack(RrcMessage message) {
        assertThat(Rrc.decode(message.channel(), Rrc.encode(message))).isEqualTo(message);
    }
}
