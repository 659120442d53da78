package pecan.protocols.s1ap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pecan.protocols.per.Variant.ALIGNED;
import static pecan.protocols.ran.CommonTypes.PLMN;
import static pecan.protocols.ran.CommonTypes.TUNNEL_ENDPOINT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.Mutations;
import pecan.protocols.per.UnknownValueException;
import pecan.protocols.rrc.RadioCapability;
import pecan.protocols.rrc.UeCapabilityInformation;
import pecan.protocols.security.Key;
import pecan.testing.Reference;
import pecan.testing.Tshark;

class S1apTest {
    private static final MmeUeId MME = new MmeUeId(1);
    private static final EnbUeId ENB = new EnbUeId(2);

    /** Parts of an IE that our records leave out, so that we encode that IE differently. */
    private static final Set<String> PASSED_OVER =
            Set.of("s1ap.uL_GTP_TEID", "s1ap.transportLayerAddressIPv6", "s1ap.Data_Forwarding_Not_Possible");

    @Test
    void otherImplementationsMessagesAreReadAsTsharkReadsThem() {
        List<Reference.Pdu> references = Reference.pdus("s1ap");
        List<Tshark.Packet> packets = Tshark.dissect(
                "s1ap", references.stream().map(Reference.Pdu::hex).toList());
        Set<String> modelled =
                new Samples(1).oneOfEach().stream().map(S1apMessage::name).collect(Collectors.toSet());
        assertThat(packets).isNotEmpty().hasSameSizeAs(references);
        for (int i = 0; i < references.size(); i++) {
            Reference.Pdu reference = references.get(i);
            Decoded decoded = S1ap.decode(Octets.parse(reference.hex()));
            assertThat(decoded.pdu().name()).isEqualTo(reference.message());
            assertThat(decoded.pdu().encode()).as("%s", reference).hasToString(reference.hex());
            if (modelled.contains(reference.message())) {
                assertThat(decoded).as("%s", reference).isInstanceOf(Decoded.Understood.class);
                assertThat(decoded.report()).isNull();
                S1apMessage message = ((Decoded.Understood) decoded).message();
                TsharkView.assertAgrees(message, packets.get(i));
                comesBack(message);
                if (packets.get(i).fields().stream().noneMatch(field -> PASSED_OVER.contains(field.name()))) {
                    assertThat(values(decoded.pdu())).as("%s", reference).containsAll(values(S1ap.pdu(message)));
                }
            } else {
                assertThat(decoded).isInstanceOf(Decoded.Unmodelled.class);
            }
        }
    }

    @Test
    void tsharkReadsOurMessagesAsWeMeantThem() {
        List<S1apMessage> messages = new ArrayList<>();
        for (int seed = 0; seed < 10; seed++) {
            messages.addAll(new Samples(seed).oneOfEach());
        }
        for (Cause cause : Cause.values()) {
            messages.add(new ErrorIndication(cause));
        }
        for (int bits : List.of(18, 20, 21, 28)) {
            Plmn plmn = Plmn.parse("001/01");
            messages.add(new S1SetupRequest(
                    new GlobalEnbId(plmn, 0x2_abcd, bits), null, List.of(new Tai(plmn, 1)), PagingDrx.V32));
        }
        for (int size : List.of(16_384, 40_000, 65_536)) {
            messages.add(new UeCapabilityInfoIndication(MME, ENB, capability(size)));
        }
        List<Tshark.Packet> packets = Tshark.dissect(
                "s1ap",
                messages.stream()
                        .map(message -> S1ap.encode(message).toString())
                        .toList());
        for (int i = 0; i < messages.size(); i++) {
            assertThat(packets.get(i).complaints()).as(messages.get(i).name()).isEmpty();
            assertThat(TsharkView.name(packets.get(i)))
                    .isEqualTo(messages.get(i).name());
            TsharkView.assertAgrees(messages.get(i), packets.get(i));
        }
    }

    @Test
    void theSamplesCoverEveryMessage() {
        assertThat(new Samples(1).oneOfEach())
                .hasSize(S1apMessage.class.getPermittedSubclasses().length
                        - 1
                        + UeAssociated.class.getPermittedSubclasses().length);
    }

    @Test
    void aThreeDigitMncIsOrderedOtherwiseThanInNas() {
        Plmn plmn = Plmn.parse("311/280");
        assertThat(ALIGNED.encode(PLMN, plmn)).hasToString("132108");
        assertThat(ALIGNED.decode(PLMN, Octets.parse("132108"))).isEqualTo(plmn);
        assertThat(plmn.encode()).hasToString("130182");
    }

    @ParameterizedTest
    @ValueSource(ints = {16_360, 16_384, 32_768, 65_536})
    void aLargeRadioCapabilityComesBackWhole(int size) {
        for (int length = size - 8; length <= size + 8; length++) {
            comesBack(new UeCapabilityInfoIndication(MME, ENB, Octets.random(new SplittableRandom(length), length)));
        }
    }

    @Test
    void aTransportAddressOfBothKindsYieldsItsIpv4() {
        Octets both = Octets.parse("4f80" + "0a000001" + "20010db8000000000000000000000001" + "0000002a");
        assertThat(ALIGNED.decode(TUNNEL_ENDPOINT, both)).hasToString("10.0.0.1 TEID 0x0000002a");
        Octets ipv6 = Octets.parse("3f80" + "20010db8000000000000000000000001" + "0000002a");
        assertThatThrownBy(() -> ALIGNED.decode(TUNNEL_ENDPOINT, ipv6)).isInstanceOf(UnknownValueException.class);
    }

    @Test
    void aPrivateMessageIsKeptWhole() {
        Octets octets = Octets.parse("0027400a" + "000000" + "000001" + "40" + "02abcd");
        assertThat(S1apPdu.decode(octets).name()).isEqualTo("PrivateMessage");
        assertThat(S1apPdu.decode(octets).encode()).isEqualTo(octets);
    }

    @Test
    void namesAndCausesAreReadable() {
        assertThat(S1apPdu.ieName(8)).isEqualTo("eNB-UE-S1AP-ID");
        assertThat(S1apPdu.ieName(999)).isEqualTo("IE-999");
        assertThat(Cause.USER_INACTIVITY).hasToString("user inactivity (radio network 20)");
        assertThat(Cause.NAS_UNSPECIFIED).hasToString("unspecified (nas 3)");
    }

    @Test
    void keysAreNeverPrinted() {
        for (S1apMessage message : new Samples(1).oneOfEach()) {
            Key key = switch (message) {
                case InitialContextSetupRequest request -> request.key();
                case HandoverRequest request -> request.nextHop().key();
                case PathSwitchRequestAcknowledge acknowledge ->
                    acknowledge.nextHop().key();
                default -> null;
            };
            if (key != null) {
                assertThat(S1ap.decode(S1ap.encode(message)).toString())
                        .doesNotContain(key.octets().toString());
            }
        }
    }

    @Test
    void aBearerIsNotAddedWithoutItsNasMessage() {
        List<ErabToSetUp> erabs = new Samples(1).one(HandoverRequest.class).erabs();
        assertThatThrownBy(() -> new ErabSetupRequest(MME, ENB, null, erabs))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("needs a NAS message");
    }

    @Property(seed = "1", tries = 100)
    void everyMessageComesBack(@ForAll long seed) {
        new Samples(seed).oneOfEach().forEach(S1apTest::comesBack);
    }

    @Property(seed = "1", tries = 100)
    void damagedMessagesAreJudgedOrMalformed(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        for (S1apMessage message : new Samples(seed).oneOfEach()) {
            Octets octets = S1ap.encode(message);
            for (int i = 0; i < 10; i++) {
                Decoded decoded;
                try {
                    decoded = S1ap.decode(Mutations.mutate(octets, random));
                } catch (MalformedException _) {
                    continue;
                }
                assertThat(S1apPdu.decode(decoded.pdu().encode())).isEqualTo(decoded.pdu());
                if (decoded.report() != null) {
                    comesBack(decoded.report());
                }
            }
        }
    }

    /** Without their criticalities or that of an E-RABItem (id 0x23), which some senders get wrong. */
    private static List<String> values(S1apPdu pdu) {
        return pdu.ies().stream()
                .map(ie -> ie.id() + "=" + ie.value().toString().replace("002300", "002340"))
                .toList();
    }

    private static Octets capability(int size) {
        return RadioCapability.wrap(new UeCapabilityInformation(0, RadioCapability.ofAbout(size)));
    }

    private static void comesBack(S1apMessage message) {
        assertThat(S1ap.decode(S1ap.encode(message)))
                .isEqualTo(new Decoded.Understood(S1ap.pdu(message), message, List.of()));
    }
}
