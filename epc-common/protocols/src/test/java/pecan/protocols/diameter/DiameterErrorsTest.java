package pecan.protocols.diameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pecan.protocols.diameter.base.CapabilitiesExchangeAnswer;
import pecan.protocols.diameter.base.CapabilitiesExchangeRequest;
import pecan.protocols.diameter.credit.TerminationCause;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.diameter.s6a.AuthenticationInformationAnswer;
import pecan.protocols.diameter.s6a.AuthenticationInformationRequest;
import pecan.protocols.diameter.s6a.PurgeUeAnswer;
import pecan.protocols.diameter.s6a.UpdateLocationAnswer;
import pecan.protocols.diameter.s6a.UpdateLocationRequest;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.AuthVector;

/** The error handling of RFC 6733 §7. */
class DiameterErrorsTest {
    private static final Imsi IMSI = new Imsi("001010000000001");
    private static final UpdateLocationRequest UPDATE =
            UpdateLocationRequest.forAttach(IMSI, null, Plmn.parse("311/280"));
    private static final DiameterPdu SOUND = Diameter.request(UPDATE, Exchange.ENVELOPE, 1, 2);
    private static final int VM = Avp.VENDOR_SPECIFIC | Avp.MANDATORY;

    @Test
    void avpsThatNoRecordHoldsAreIgnoredUnlessUnknownAndMandatory() {
        Avp srvccCapability = new Avp(1615, VM, AvpCode.VENDOR_3GPP, Octets.zeros(4));
        Avp foreignHint = new Avp(7, Avp.VENDOR_SPECIFIC, 99999, Octets.of(1));
        Avp foreignDemand = new Avp(7, VM, 99999, Octets.of(1));

        assertThat(Diameter.decodeRequest(plus(plus(SOUND, srvccCapability), foreignHint)))
                .isEqualTo(UPDATE);
        assertRefused(plus(SOUND, foreignDemand), Result.AVP_UNSUPPORTED, foreignDemand);
        Avp terminal = AvpCode.tgpp("Terminal-Information", 1401).grouped().avp(List.of(foreignDemand));
        assertRefused(plus(SOUND, terminal), Result.AVP_UNSUPPORTED, foreignDemand);
    }

    @Test
    void aMissingAvpIsShownByAnExample() {
        assertRefused(
                without(SOUND, 1407), Result.MISSING_AVP, new Avp(1407, VM, AvpCode.VENDOR_3GPP, Octets.zeros(3)));
        assertRefused(without(SOUND, 263), Result.MISSING_AVP, new Avp(263, Avp.MANDATORY, 0, Octets.EMPTY));
    }

    @Test
    void aWrongValueOrLengthIsSentBack() {
        Avp name = AvpCode.ietf("User-Name", 1).text().avp("nobody");
        Avp flags = new Avp(1405, VM, AvpCode.VENDOR_3GPP, Octets.of(2));

        assertRefused(plus(without(SOUND, 1), name), Result.INVALID_AVP_VALUE, name);
        assertRefused(plus(without(SOUND, 1405), flags), Result.INVALID_AVP_LENGTH, flags);
    }

    @Test
    void anAvpThatRunsPastTheMessageLeavesEnoughToAnswer() {
        Octets octets = SOUND.encode();
        Octets overrun = new OctetWriter()
                .octets(octets)
                .set(octets.length() - 11, 3, 200)
                .toOctets();
        DiameterException fault = catchThrowableOfType(DiameterException.class, () -> DiameterPdu.decode(overrun));
        DiameterPdu answer = Diameter.error(fault.readablePart().orElseThrow(), fault, "hss.example", "example");

        assertThat(answer.result()).contains(Result.INVALID_AVP_LENGTH);
        assertThat(answer.sessionId()).isEqualTo(SOUND.sessionId());
        assertThat(fault.failedAvp()).map(Avp::code).contains(1407);
    }

    @Test
    void anUnknownCommandOrApplicationIsAProtocolError() {
        DiameterPdu notify = new DiameterPdu(SOUND.flags(), 323, SOUND.applicationId(), 1, 2, SOUND.avps());
        DiameterPdu sh = new DiameterPdu(SOUND.flags(), 306, 16777217, 1, 2, SOUND.avps());

        assertThat(refusal(notify).result()).isEqualTo(Result.COMMAND_UNSUPPORTED);
        assertThat(refusal(sh).result()).isEqualTo(Result.APPLICATION_UNSUPPORTED);
        assertThat(Diameter.error(sh, refusal(sh), "hss.example", "example").flags())
                .isEqualTo(DiameterPdu.PROXIABLE | DiameterPdu.ERROR);
    }

    @Test
    void anAnswerRepeatsWhatRoutesItBack() {
        Avp proxy = BaseAvps.PROXY_INFO.avp(
                List.of(AvpCode.ietf("Proxy-Host", 280).text().avp("dra.example")));
        DiameterPdu answer = Diameter.answer(
                plus(SOUND, proxy), UpdateLocationAnswer.failed(Result.ERROR_USER_UNKNOWN), "hss.example", "example");

        assertThat(answer.avps()).startsWith(SOUND.avps().getFirst()).endsWith(proxy);
        assertThat(List.of(answer.flags(), answer.hopByHop(), answer.endToEnd()))
                .containsExactly(DiameterPdu.PROXIABLE, 1, 2);
        assertThat(Envelope.of(answer))
                .isEqualTo(new Envelope("mme.example;1;2", "hss.example", "example", null, null));
    }

    @Test
    void aCreditControlAnswerRepeatsTypeAndNumberEvenInAnError() {
        DiameterPdu request =
                Diameter.request(CreditControlRequest.termination(3, TerminationCause.LOGOUT), Exchange.ENVELOPE, 1, 2);
        DiameterPdu answer = Diameter.error(request, Result.UNKNOWN_SESSION_ID, "pcrf.example", "example");

        assertThat(answer.avps())
                .contains(
                        AvpCode.ietf("CC-Request-Type", 416).number().avp(3),
                        AvpCode.ietf("CC-Request-Number", 415).number().avp(3));
    }

    @Test
    void aBareErrorStillGivesItsResultAndABareSuccessDoesNot() {
        DiameterPdu request = Exchange.of(CapabilitiesExchangeRequest.class, Exchange.records(1))
                .requestPdu();
        DiameterPdu refusal = Diameter.error(request, Result.UNKNOWN_PEER, "hss.example", "example");
        DiameterPdu success = Diameter.error(request, Result.SUCCESS, "hss.example", "example");

        assertThat(Diameter.decodeAnswer(refusal, CapabilitiesExchangeAnswer.class)
                        .result())
                .isEqualTo(Result.UNKNOWN_PEER);
        assertThatThrownBy(() -> Diameter.decodeAnswer(success, CapabilitiesExchangeAnswer.class))
                .hasMessage("no Host-IP-Address: DIAMETER_MISSING_AVP (5005)");
        assertThatThrownBy(() -> Diameter.decodeAnswer(refusal, PurgeUeAnswer.class))
                .isInstanceOf(DiameterException.class);
    }

    @Test
    void aStreamIsFramedByItsFirstFourOctets() {
        assertThat(DiameterPdu.frameLength(SOUND.encode().slice(0, 4)))
                .isEqualTo(SOUND.encode().length());
        for (String start : List.of("47455420", "01000000", "01000015", "01fffffc", "0100")) {
            assertThatThrownBy(() -> DiameterPdu.frameLength(Octets.parse(start)))
                    .isInstanceOf(DiameterException.class);
        }
    }

    @Test
    void aPduDoesNotPrintTheKeysInIt() {
        Exchange exchange = Exchange.of(AuthenticationInformationRequest.class, Exchange.records(1));
        AuthVector vector =
                ((AuthenticationInformationAnswer) exchange.answer()).vectors().getFirst();

        assertThat(exchange.toString())
                .doesNotContain(
                        vector.kasme().octets().toString(),
                        vector.xres().octets().toString());
    }

    private static void assertRefused(DiameterPdu request, Result result, Avp failed) {
        DiameterPdu answer = Diameter.error(request, refusal(request), "hss.example", "example");
        assertThat(Diameter.decodeAnswer(answer, UpdateLocationAnswer.class).result())
                .isEqualTo(result);
        assertThat(answer.isError()).isFalse();
        assertThat(BaseAvps.FAILED_AVP.require(answer.avps()).members()).containsExactly(failed);
    }

    private static DiameterException refusal(DiameterPdu request) {
        return catchThrowableOfType(DiameterException.class, () -> Diameter.decodeRequest(request));
    }

    private static DiameterPdu plus(DiameterPdu pdu, Avp avp) {
        return pdu.with(
                pdu.flags(), Stream.concat(pdu.avps().stream(), Stream.of(avp)).toList());
    }

    private static DiameterPdu without(DiameterPdu pdu, int code) {
        return pdu.with(
                pdu.flags(),
                pdu.avps().stream().filter(avp -> avp.code() != code).toList());
    }
}
