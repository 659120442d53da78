package pecan.protocols.nas;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static pecan.protocols.security.Direction.DOWNLINK;
import static pecan.protocols.security.Direction.UPLINK;

import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.PdnType;
import pecan.protocols.nas.emm.AttachRequest;
import pecan.protocols.nas.emm.EmmInformation;
import pecan.protocols.nas.emm.SecurityModeComplete;
import pecan.protocols.nas.esm.EsmInformationResponse;
import pecan.protocols.nas.esm.PdnConnectivityRequest;
import pecan.protocols.nas.ie.AttachType;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Ksi;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.nas.ie.RequestType;
import pecan.protocols.nas.ie.UeNetworkCapability;
import pecan.protocols.octets.Octets;
import pecan.protocols.pco.Pap;
import pecan.protocols.pco.Pco;
import pecan.protocols.security.Direction;

/** TS 24.301 §7. */
class ErrorHandlingTest {
    private static final String ATTACH = "074171" + "080910100000000010" + "02e060" + "00040201d011";
    private static final String LAST_TAI = "5200f1100007";
    private static final Tai TAI = new Tai(Plmn.parse("001/01"), 7);

    @ParameterizedTest
    @ValueSource(strings = {"b7", "a1", "4703525252", "4700", "7002ffff", "7d00035200f1", "19525252", "5c5252", "1752"})
    void anOptionalIeThatWeDoNotModelIsSkippedByItsFormat(String ie) {
        assertThat(attach(ie + LAST_TAI).lastVisitedTai()).isEqualTo(TAI);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0501ff", "0000", "7e0001ff", "7f0000"})
    void anUnknownIeThatRequiresComprehensionIsAnError(String ie) {
        NasException error = refusal(ATTACH + ie, UPLINK);

        assertThat(error.emmCause()).isEqualTo(EmmCause.INVALID_MANDATORY_INFORMATION);
        assertThat(error.concerns(NasMessageType.ATTACH_REQUEST)).isTrue();
    }

    @Test
    void aSyntacticallyIncorrectOptionalIeIsAbsent() {
        AttachRequest request = attach("52aaaaaa0007" + "3102e5e0");

        assertThat(request.lastVisitedTai()).isNull();
        assertThat(request.msNetworkCapability()).isEqualTo(Octets.parse("e5e0"));
    }

    @Test
    void anOptionalIeThatIsCutShortIsAbsent() {
        AttachRequest request = attach(LAST_TAI + "3108e5");

        assertThat(request.lastVisitedTai()).isEqualTo(TAI);
        assertThat(request.msNetworkCapability()).isNull();
    }

    @Test
    void ofRepeatedIesTheFirstCounts() {
        assertThat(attach(LAST_TAI + "5200f1100008").lastVisitedTai()).isEqualTo(TAI);
    }

    @Test
    void aDeactivatedActiveTimeIsAbsentAndOneOfZeroIsNot() {
        assertThat(attach("6a01e5").t3324()).isNull();
        assertThat(attach("6a0100").t3324()).isZero();
    }

    @Test
    void anEmptyApnIsNoApn() {
        assertThat(Nas.decode(Octets.parse("0201da2800"), UPLINK))
                .isEqualTo(new EsmInformationResponse(Ebi.NONE, new Pti(1), null, null));
    }

    @Test
    void anImpossibleDateIsNoDate() {
        assertThat(Nas.decode(Octets.parse("0761" + "4752201300000000"), DOWNLINK))
                .isEqualTo(new EmmInformation(null, null, null, null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"074171", "0741710809101000", "074171080a1010000000001002e06000040201d011", "075302ffff", "0760"
            })
    void aMissingOrIncorrectMandatoryIeGivesCause96(String hex) {
        NasException error = refusal(hex, UPLINK);

        assertThat(error.protocol()).isEqualTo(NasProtocol.EMM);
        assertThat(error.emmCause()).isEqualTo(EmmCause.INVALID_MANDATORY_INFORMATION);
    }

    @Test
    void aFaultyEsmMessageLeavesItsAttachRequestReadableAndNamesItsTransaction() {
        AttachRequest request =
                (AttachRequest) Nas.decode(Octets.parse(ATTACH.replace("0201d011", "0209d071")), UPLINK);
        NasException error = refusal(request.esmContainer().toString(), UPLINK);

        assertThat(error.protocol()).isEqualTo(NasProtocol.ESM);
        assertThat(error.esmCause()).isEqualTo(EsmCause.INVALID_MANDATORY_INFORMATION);
        assertThat(error.header().pti()).isEqualTo(new Pti(9));
        assertThat(error).hasMessage("PDN connectivity request: pdnType: the value 7 is reserved");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0747", "07c1", "020141", "0201ff00", "0752", "0201e9"})
    void aTypeThatIsUnknownOrNotForThisDirectionGivesCause97(String hex) {
        assertThat(refusal(hex, UPLINK).emmCause()).isEqualTo(EmmCause.MESSAGE_TYPE_NOT_IMPLEMENTED);
    }

    @Test
    void anUnknownTypeKeepsItsBody() {
        PlainPdu pdu = (PlainPdu) NasPdu.decode(Octets.parse("0747c0ffee"), UPLINK);

        assertThat(pdu.name()).isEqualTo("Unknown EMM message 0x47");
        assertThat(pdu.opaque()).isEqualTo(Octets.parse("c0ffee"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "07", "0201", "0841", "170000000000", "c70000", "670000000000074a"})
    void whatHasNoMessageTypeIsNotToBeAnswered(String hex) {
        assertThat(refusal(hex, UPLINK).header()).isNull();
        assertThatThrownBy(() -> NasPdu.decode(Octets.parse(hex), UPLINK)).isInstanceOf(NasException.class);
    }

    @Test
    void aPasswordInAPcoStaysOutOfAMessagesText() {
        Octets pco = Pco.of(new Pap.Request(1, "meter", "secret").container()).encode();
        NasMessage request =
                new PdnConnectivityRequest(Ebi.NONE, new Pti(1), RequestType.INITIAL, PdnType.IPV4, false, null, pco);
        AttachRequest attach = new AttachRequest(
                AttachType.EPS,
                Ksi.NONE,
                MobileIdentity.of(new Imsi("001010000000001")),
                UeNetworkCapability.of(Set.of(), Set.of()),
                Nas.encode(request),
                null,
                null);

        assertThat(List.of(
                                request,
                                attach,
                                new EsmInformationResponse(Ebi.NONE, new Pti(1), null, pco),
                                new SecurityModeComplete(null, Nas.encode(attach)))
                        .toString())
                .contains("001010000000001")
                .doesNotContain(HexFormat.of().formatHex("secret".getBytes(US_ASCII)));
    }

    private static AttachRequest attach(String optionalIes) {
        return (AttachRequest) Nas.decode(Octets.parse(ATTACH + optionalIes), UPLINK);
    }

    private static NasException refusal(String hex, Direction direction) {
        return catchThrowableOfType(NasException.class, () -> Nas.decode(Octets.parse(hex), direction));
    }
}
