package pecan.protocols.gtpc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.identity.Teid;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;

/** The error handling of TS 29.274 §7.7, on a request as an MME of another make sends it. */
class GtpcErrorsTest {
    private static final Ie EBI = ie(73, 0, "05");
    private static final Ie QOS = ie(80, 0, "6009" + "00".repeat(20));
    private static final Fteid MME = new Fteid(InterfaceType.S11_MME, Ipv4Address.parse("127.0.0.20"), new Teid(1));

    private final List<Ie> ies = new ArrayList<>(List.of(
            ie(1, 0, "00010100000000f1"),
            ie(86, 0, "1800f110000100f11000000101"),
            ie(83, 0, "00f110"),
            ie(82, 0, "06"),
            ie(87, 0, "8a000000017f000014"),
            ie(87, 1, "87000000007f000004"),
            ie(71, 0, "08696e7465726e6574"),
            ie(128, 0, "00"),
            ie(99, 0, "01"),
            ie(79, 0, "0100000000"),
            ie(127, 0, "00"),
            ie(72, 0, "003d0900003d0900"),
            bearer(EBI, QOS)));

    @Test
    void aPlainAttachIsRead() {
        Plmn plmn = Plmn.parse("001/01");
        assertThat(read())
                .isEqualTo(new CreateSessionRequest(
                        new Imsi("001010000000001"),
                        null,
                        null,
                        new UserLocation(new Tai(plmn, 1), new Ecgi(plmn, 0x101)),
                        plmn,
                        RatType.EUTRAN,
                        Indication.NONE,
                        MME,
                        new Fteid(InterfaceType.S5C_PGW, Ipv4Address.parse("127.0.0.4"), Teid.ZERO),
                        new Apn("internet"),
                        SelectionMode.VERIFIED,
                        PdnType.IPV4,
                        GtpcSamples.dynamic(PdnType.IPV4),
                        BitRates.eachWay(BitRate.mbps(4000)),
                        null,
                        List.of(new BearerToCreate(Ebi.FIRST, new BearerQos(new Qci(9), new Arp(8, false, true)))),
                        null));
    }

    @Test
    void unknownRepeatedAndLongerIesChangeNothing() {
        GtpcMessage plain = read();
        replace(ie(82, 0, "06ffff"));
        ies.addFirst(ie(250, 0, "010203"));
        ies.addFirst(ie(82, 7, "01"));
        ies.add(ie(71, 0, "03696d73"));
        assertThat(read()).isEqualTo(plain);
    }

    @Test
    void anIncorrectOptionalIeIsAbsent() {
        replace(ie(72, 0, "003d09"));
        replace(ie(1, 0, "aaaaaaaa"));
        assertThat(read().ambr()).isNull();
        assertThat(read().imsi()).isNull();
    }

    @Test
    void cellsOfOtherRadioAccessArePassedOverInALocation() {
        replace(ie(86, 0, "0b" + "00f11000010002".repeat(2) + "00f1100007"));
        assertThat(read().location()).isEqualTo(new UserLocation(new Tai(Plmn.parse("001/01"), 7), null));
    }

    @Test
    void aMissingMandatoryIeIsNamedToTheSender() {
        ies.removeIf(ie -> ie.type() == 71);
        GtpcPdu rejection = Gtpc.rejection(
                request(), refusal(), request().sender().orElseThrow().teid());

        assertThat(rejection.encode()).hasToString("482100120000000100000700" + "02000600460047000000");
        assertThat(Gtpc.decode(rejection)).isEqualTo(GtpcSamples.rejection(CreateSessionResponse.class, refusal()));
    }

    @Test
    void anIncorrectMandatoryIeIsNamed() {
        replace(ie(82, 0, "00"));
        assertThat(refusal()).hasToString("Mandatory IE incorrect (69): IE 82 instance 0");
    }

    @Test
    void aFaultInsideABearerContextIsNamed() {
        replace(bearer(EBI));
        assertThat(refusal()).hasToString("Mandatory IE missing (70): IE 80 instance 0 in a bearer context");
        replace(ie(93, 0, "490009"));
        assertThat(refusal()).hasToString("Mandatory IE incorrect (69): IE 93 instance 0");
    }

    @Test
    void anAcceptanceNeedsItsBearers() {
        GtpcPdu bare = Gtpc.rejection(request(), Cause.REQUEST_ACCEPTED, MME.teid());
        assertThatThrownBy(() -> Gtpc.decode(bare)).hasMessageContaining("Mandatory IE missing (70): IE 93");
    }

    @Test
    void aRequestOfTheWrongLengthIsRejectedAndAResponseIsDropped() {
        GtpcException request = undecodable(request().encode() + "00");
        assertThat(request.reply()).contains(Gtpc.rejection(request(), Cause.INVALID_LENGTH, Teid.ZERO));
        assertThat(undecodable("4825000e00000001000002000200030010" + "00").reply())
                .isEmpty();
        assertThat(undecodable("4820000800").reply()).isEmpty();
    }

    @Test
    void onlyALaterVersionIsToldOurs() {
        assertThat(undecodable("6001000400000900").reply())
                .map(GtpcPdu::encode)
                .contains(Octets.parse("4003000400000900"));
        assertThat(undecodable("6003000400000900").reply()).isEmpty();
        assertThat(undecodable("320100040000000000000000").reply()).isEmpty();
    }

    @Test
    void aPiggybackedMessageAndAPriorityAreKept() {
        String response = "5c21000e0000000100000750020002001000";
        String request = "4863000d00000001000003004900010107";
        GtpcPdu pdu = GtpcPdu.decode(Octets.parse(response + request));

        assertThat(pdu.encode()).hasToString(response + request);
        assertThat(Gtpc.decode(pdu.piggybacked())).isEqualTo(new DeleteBearerRequest(null, List.of(new Ebi(7)), null));
        assertThat(undecodable(response).cause()).isEqualTo(Cause.INVALID_OVERALL_LENGTH);
        assertThat(undecodable(response + response + request).cause()).isEqualTo(Cause.INVALID_OVERALL_LENGTH);
    }

    @Test
    void aRequestWithoutARecordCanStillBeRejected() {
        GtpcPdu request = new GtpcPdu(MessageType.SUSPEND_NOTIFICATION.code(), MME.teid(), 1, List.of());
        Cause cause = catchThrowableOfType(GtpcException.class, () -> Gtpc.decode(request))
                .cause();

        assertThat(cause).isEqualTo(Cause.SERVICE_NOT_SUPPORTED);
        assertThat(Gtpc.rejection(request, cause, Teid.ZERO).name()).isEqualTo("SuspendAcknowledge");
    }

    @Test
    void theRefusalOfAFaultyBearerResourceCommandSaysWhichItWas() {
        GtpcPdu command = new GtpcPdu(
                MessageType.BEARER_RESOURCE_COMMAND.code(), MME.teid(), 0x800001, List.of(EBI, ie(100, 0, "07")));
        Cause cause = catchThrowableOfType(GtpcException.class, () -> Gtpc.decode(command))
                .cause();

        assertThat(cause).hasToString("Mandatory IE missing (70): IE 85 instance 0");
        assertThat(Gtpc.decode(Gtpc.rejection(command, cause, Teid.ZERO)))
                .isEqualTo(new BearerResourceFailureIndication(cause, Ebi.FIRST, new Pti(7)));
    }

    private GtpcPdu request() {
        return GtpcPdu.decode(new GtpcPdu(32, Teid.ZERO, 7, ies).encode());
    }

    private CreateSessionRequest read() {
        return (CreateSessionRequest) Gtpc.decode(request());
    }

    private Cause refusal() {
        return catchThrowableOfType(GtpcException.class, this::read).cause();
    }

    private void replace(Ie other) {
        ies.replaceAll(ie -> ie.type() == other.type() ? other : ie);
    }

    private static GtpcException undecodable(String hex) {
        return catchThrowableOfType(GtpcException.class, () -> GtpcPdu.decode(Octets.parse(hex)));
    }

    private static Ie ie(int type, int instance, String hex) {
        return new Ie(type, instance, Octets.parse(hex));
    }

    private static Ie bearer(Ie... members) {
        return new Ie(93, 0, Ie.writeAll(List.of(members), new OctetWriter()).toOctets());
    }
}
