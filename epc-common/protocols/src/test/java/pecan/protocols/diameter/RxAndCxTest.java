package pecan.protocols.diameter;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.protocols.diameter.credit.TerminationCause;
import pecan.protocols.diameter.cx.Challenge;
import pecan.protocols.diameter.cx.LocationInfoAnswer;
import pecan.protocols.diameter.cx.LocationInfoRequest;
import pecan.protocols.diameter.cx.MultimediaAuthAnswer;
import pecan.protocols.diameter.cx.MultimediaAuthRequest;
import pecan.protocols.diameter.cx.MultimediaAuthRequest.Scheme;
import pecan.protocols.diameter.cx.ServerAssignmentAnswer;
import pecan.protocols.diameter.cx.ServerAssignmentRequest;
import pecan.protocols.diameter.cx.UserAuthorizationAnswer;
import pecan.protocols.diameter.cx.UserAuthorizationRequest;
import pecan.protocols.diameter.gx.IpFilterRule;
import pecan.protocols.diameter.rx.AaAnswer;
import pecan.protocols.diameter.rx.AaRequest;
import pecan.protocols.diameter.rx.AbortCause;
import pecan.protocols.diameter.rx.AbortSessionAnswer;
import pecan.protocols.diameter.rx.AbortSessionRequest;
import pecan.protocols.diameter.rx.FlowStatus;
import pecan.protocols.diameter.rx.MediaComponent;
import pecan.protocols.diameter.rx.MediaFlow;
import pecan.protocols.diameter.rx.MediaReAuthAnswer;
import pecan.protocols.diameter.rx.MediaReAuthRequest;
import pecan.protocols.diameter.rx.MediaType;
import pecan.protocols.diameter.rx.SessionTerminationAnswer;
import pecan.protocols.diameter.rx.SessionTerminationRequest;
import pecan.protocols.diameter.rx.SpecificAction;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRate;
import pecan.protocols.security.Key;
import pecan.testing.Reference;
import pecan.testing.Tshark;

/** The two applications of a call server. They share a run of tshark. */
class RxAndCxTest {
    private static final String USER = "001010000000001@ims.example";
    private static final String URI = "sip:" + USER;
    private static final String SERVER = "sip:scscf.example";
    private static final Challenge.Aka AKA = new Challenge.Aka(
            Octets.parse("11".repeat(16)),
            Octets.parse("22".repeat(16)),
            new Key(Octets.parse("33".repeat(8))),
            Key.parse("44".repeat(16)),
            Key.parse("55".repeat(16)));
    private static final Challenge.Digest DIGEST = new Challenge.Digest("ims.example", Key.parse("ab".repeat(16)));
    private static final ServerAssignmentRequest ASSIGNMENT =
            new ServerAssignmentRequest(USER, URI, SERVER, ServerAssignmentRequest.Type.RE_REGISTRATION);

    private static final MediaComponent VOICE = new MediaComponent(
            1,
            MediaType.AUDIO,
            BitRate.kbps(41),
            BitRate.kbps(42),
            new BitRate(600),
            new BitRate(2000),
            FlowStatus.ENABLED,
            List.of(
                    new MediaFlow(
                            1,
                            List.of(
                                    IpFilterRule.parse("permit out 17 from 192.0.2.1 5000 to 10.45.0.2 4000"),
                                    IpFilterRule.parse("permit in 17 from 10.45.0.2 4000 to 192.0.2.1 5000")),
                            FlowStatus.ENABLED_DOWNLINK,
                            MediaFlow.Usage.NO_INFORMATION,
                            null,
                            null),
                    new MediaFlow(2, List.of(), null, MediaFlow.Usage.RTCP, BitRate.kbps(3), BitRate.kbps(4))));

    /** @param shown what Wireshark shows in the request and the answer together */
    private record Case(DiameterRequest<?> request, DiameterAnswer answer, String shown) {}

    private static final List<Case> CASES = List.of(
            new Case(
                    new AaRequest(
                            "IMS Services",
                            UeAddress.parse("10.45.0.2+fd00:45:0:1::"),
                            List.of(
                                    VOICE,
                                    new MediaComponent(
                                            2, MediaType.OTHER, null, null, null, null, FlowStatus.REMOVED, List.of())),
                            true,
                            List.of(SpecificAction.LOSS_OF_BEARER, SpecificAction.FAILED_RESOURCES_ALLOCATION),
                            true),
                    AaAnswer.failed(Result.FILTER_RESTRICTIONS),
                    """
                    Command Code: AA (265)
                    ApplicationId: 3GPP Rx (16777236)
                    AF-Application-Identifier: "IMS Services"
                    Framed-IP-Address Address: 10.45.0.2
                    fd00:45:0:1::
                    Media-Type: AUDIO (0)
                    Media-Type: OTHER
                    Media-Component-Number: 2
                    Max-Requested-Bandwidth-UL: 41000
                    Max-Requested-Bandwidth-DL: 42000
                    RS-Bandwidth: 600
                    RR-Bandwidth: 2000
                    Flow-Status: ENABLED (2)
                    Flow-Status: ENABLED-DOWNLINK (1)
                    Flow-Status: REMOVED (4)
                    Flow-Description: permit in 17 from 10.45.0.2 4000 to 192.0.2.1 5000
                    Flow-Number: 2
                    Flow-Usage: RTCP (1)
                    Max-Requested-Bandwidth-UL: 3000
                    Service-Info-Status: PRELIMINARY_SERVICE_INFORMATION (1)
                    Specific-Action: INDICATION_OF_LOSS_OF_BEARER (2)
                    Specific-Action: INDICATION_OF_FAILED_RESOURCES_ALLOCATION (9)
                    Rx-Request-Type: UPDATE_REQUEST (1)
                    """),
            new Case(
                    new MediaReAuthRequest(
                            List.of(SpecificAction.RELEASE_OF_BEARER, SpecificAction.SUCCESSFUL_RESOURCES_ALLOCATION),
                            List.of(1, 3)),
                    new MediaReAuthAnswer(Result.SUCCESS),
                    """
                    Command Code: Re-Auth (258)
                    Specific-Action: INDICATION_OF_RELEASE_OF_BEARER (4)
                    Specific-Action: INDICATION_OF_SUCCESSFUL_RESOURCES_ALLOCATION (8)
                    AVP: Flows(510)
                    Media-Component-Number: 3
                    """),
            new Case(
                    new AbortSessionRequest(AbortCause.INSUFFICIENT_BEARER_RESOURCES),
                    new AbortSessionAnswer(Result.SUCCESS),
                    """
                    Command Code: Abort-Session (274)
                    Abort-Cause: INSUFFICIENT_BEARER_RESOURCES (2)
                    """),
            new Case(
                    new SessionTerminationRequest(TerminationCause.LOGOUT),
                    new SessionTerminationAnswer(Result.SUCCESS),
                    """
                    Command Code: Session-Termination (275)
                    Termination-Cause: DIAMETER_LOGOUT (1)
                    """),
            new Case(
                    new UserAuthorizationRequest(USER, URI, "ims.example", true),
                    new UserAuthorizationAnswer(Result.SUBSEQUENT_REGISTRATION, SERVER),
                    """
                    User-Authorization (300)
                    ApplicationId: 3GPP Cx (16777216)
                    Auth-Session-State: NO_STATE_MAINTAINED (1)
                    User-Name: 001010000000001@ims.example
                    Public-Identity: sip:001010000000001@ims.example
                    AVP: Visited-Network-Identifier(600)
                    User-Authorization-Type: DE_REGISTRATION (1)
                    Server-Name: sip:scscf.example
                    """),
            new Case(
                    new MultimediaAuthRequest(USER, URI, SERVER, Scheme.AKA, Octets.parse("66".repeat(30))),
                    new MultimediaAuthAnswer(Result.SUCCESS, AKA),
                    """
                    Multimedia-Auth (303)
                    SIP-Number-Auth-Items: 1
                    AVP: 3GPP-SIP-Auth-Data-Item(612)
                    SIP-Authentication-Scheme: Digest-AKAv1-MD5
                    SIP-Authorization: 66666666
                    SIP-Authenticate: 111111111111111111111111111111112222
                    SIP-Authorization: 3333333333333333
                    Confidentiality-Key: 44444444
                    Integrity-Key: 55555555
                    """),
            new Case(
                    new MultimediaAuthRequest(USER, URI, SERVER, Scheme.UNKNOWN, null),
                    new MultimediaAuthAnswer(Result.SUCCESS, DIGEST),
                    """
                    SIP-Authentication-Scheme: Unknown
                    SIP-Authentication-Scheme: SIP Digest
                    AVP: SIP-Digest-Authenticate(635)
                    Digest-Realm: ims.example
                    Digest-Algorithm: MD5
                    Digest-Qop: auth
                    Digest-HA1: abababababababababababababababab
                    """),
            new Case(
                    ASSIGNMENT,
                    new ServerAssignmentAnswer(Result.SUCCESS, List.of(URI, "tel:+15550100", "sip:a&b@ims.example")),
                    """
                    Server-Assignment (301)
                    Server-Assignment-Type: RE_REGISTRATION (2)
                    User-Data-Already-Available: USER_DATA_NOT_AVAILABLE (0)
                    <IMSSubscription>
                    tel:+15550100
                    """),
            new Case(new LocationInfoRequest("tel:+15550100"), new LocationInfoAnswer(Result.SUCCESS, SERVER), """
                    Location-Info (302)
                    Public-Identity: tel:+15550100
                    Server-Name: sip:scscf.example
                    """));

    @Test
    void wiresharkAndWeReadEveryMessageAsItWasMeant() {
        List<String> hex = new ArrayList<>();
        for (Case each : CASES) {
            DiameterPdu request = pdu(each.request());
            DiameterPdu answer = Diameter.answer(request, each.answer(), "server.example", "example");
            assertThat(Diameter.decode(DiameterPdu.decode(request.encode()))).isEqualTo(each.request());
            assertThat(Diameter.decode(DiameterPdu.decode(answer.encode()))).isEqualTo(each.answer());
            hex.addAll(List.of(request.encode().toString(), answer.encode().toString()));
        }
        List<Tshark.Packet> packets = Tshark.dissect("diameter", hex);
        for (int i = 0; i < CASES.size(); i++) {
            List<Tshark.Packet> pair = packets.subList(2 * i, 2 * i + 2);
            assertThat(pair).flatMap(Tshark.Packet::complaints).isEmpty();
            assertThat(pair.stream()
                            .flatMap(packet -> packet.fields().stream())
                            .map(Tshark.Field::label)
                            .collect(joining("\n")))
                    .contains(CASES.get(i).shown().lines().toList());
        }
    }

    @Test
    void otherImplementationsMediaAreRead() {
        List<AaRequest> requests = Reference.pdus("diameter").stream()
                .filter(reference -> reference.message().equals("AA Request"))
                .map(reference -> (AaRequest) Diameter.decode(DiameterPdu.decode(Octets.parse(reference.hex()))))
                .toList();
        assertThat(requests).isNotEmpty().allSatisfy(request -> {
            assertThat(request.ueAddress()).isNotNull();
            assertThat(request.media())
                    .flatMap(MediaComponent::flows)
                    .flatMap(MediaFlow::descriptions)
                    .isNotEmpty();
        });
    }

    @Test
    void aChallengePrintsNoSecret() {
        assertThat(List.of(AKA, DIGEST).toString()).doesNotContain("3333", "4444", "5555", "abab");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!DOCTYPE a [<!ENTITY e 'x'>]><Identity>&e;</Identity>",
                "<Identity>sip:a",
                "<Identity>&e;</Identity>",
                ""
            })
    void aProfileWithADtdOrFaultyXmlIsRefused(String xml) {
        DiameterPdu answer = Diameter.reply(
                pdu(ASSIGNMENT),
                Result.SUCCESS,
                List.of(
                        AvpCode.ietf("Result-Code", 268).number().avp(2001),
                        AvpCode.tgpp("User-Data", 606).text().avp(xml)),
                "server.example",
                "example");
        assertThatThrownBy(() -> Diameter.decode(answer))
                .isInstanceOf(DiameterException.class)
                .hasMessageContaining("User-Data");
    }

    private static DiameterPdu pdu(DiameterRequest<?> request) {
        return Diameter.request(request, Exchange.ENVELOPE, 1, 2);
    }
}
