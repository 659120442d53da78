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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.UnknownValueException;
import pecan.protocols.ran.CodecTest;
import pecan.protocols.ran.Criticality;
import pecan.protocols.ran.Pdu;
import pecan.protocols.ran.RawIe;
import pecan.protocols.rrc.RadioCapability;
import pecan.protocols.rrc.UeCapabilityInformation;
import pecan.protocols.security.Key;

class S1apTest extends CodecTest<S1apMessage> {
    private static final MmeUeId MME = new MmeUeId(1);
    private static final EnbUeId ENB = new EnbUeId(2);

    S1apTest() {
        super("s1ap", S1ap::encode, S1apMessage::name, TsharkView::assertAgrees);
    }

    @Override
    protected List<S1apMessage> oneOfEach(long seed) {
        return new Samples(seed).oneOfEach();
    }

    @Override
    protected List<S1apMessage> edgeCases() {
        List<S1apMessage> messages = new ArrayList<>();
        for (Cause cause : Cause.values()) {
            messages.add(new ErrorIndication(cause));
        }
        for (int bits : List.of(18, 20, 21, 28)) {
            Plmn plmn = Plmn.parse("001/01");
            messages.add(new S1SetupRequest(
                    new GlobalEnbId(plmn, 0x2_abcd, bits), null, List.of(new Tai(plmn, 1)), PagingDrx.V32));
        }
        for (OverloadAction action : OverloadAction.values()) {
            messages.add(new OverloadStart(action, 99));
        }
        for (int size : List.of(16_384, 40_000, 65_536)) {
            messages.add(new UeCapabilityInfoIndication(MME, ENB, capability(size)));
        }
        return messages;
    }

    @Override
    protected Set<String> passedOver() {
        return Set.of("s1ap.uL_GTP_TEID", "s1ap.transportLayerAddressIPv6", "s1ap.Data_Forwarding_Not_Possible");
    }

    @Override
    protected Received<S1apMessage> receive(Octets octets) {
        Decoded decoded = S1ap.decode(octets);
        S1apMessage message = decoded instanceof Decoded.Understood understood ? understood.message() : null;
        return new Received<>(
                decoded.pdu().name(), decoded.pdu().ies(), decoded.pdu().encode(), message, decoded.report());
    }

    /** Some senders get the criticality of an E-RAB's item (ids 0x23 and 0x25) wrong, and one pads its UE id. */
    @Override
    protected String comparable(RawIe ie) {
        return super.comparable(ie)
                .replace("002300", "002340")
                .replace("002500", "002540")
                .replace("0=80000001", "0=0001");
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
        assertThat(S1ap.readPdu(octets).name()).isEqualTo("PrivateMessage");
        assertThat(S1ap.readPdu(octets).encode()).isEqualTo(octets);
    }

    @Test
    void namesAndCausesAreReadable() {
        assertThat(S1ap.DICTIONARY.ieName(8)).isEqualTo("eNB-UE-S1AP-ID");
        assertThat(S1ap.DICTIONARY.ieName(999)).isEqualTo("IE-999");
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

    @Test
    void aChangeOfKeyIsRefusedWithTheProceduresOwnFailure() {
        Pdu plain = S1ap.pdu(new UeContextModificationRequest(MME, ENB, null));
        List<RawIe> ies = new ArrayList<>(plain.ies());
        ies.add(Ies.SECURITY_KEY.encode(Criticality.REJECT, new Key(Octets.zeros(32))));

        assertThat(S1ap.decode(new Pdu(S1ap.DICTIONARY, plain.kind(), plain.procedureCode(), plain.criticality(), ies))
                        .report())
                .isEqualTo(new UeContextModificationFailure(MME, ENB, Cause.ABSTRACT_SYNTAX_ERROR_REJECT));
    }

    private static Octets capability(int size) {
        return RadioCapability.wrap(new UeCapabilityInformation(0, RadioCapability.ofAbout(size)));
    }
}
