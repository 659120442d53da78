package pecan.protocols.diameter.gy;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.*;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pecan.protocols.diameter.*;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.AvpCode;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterException;
import pecan.protocols.diameter.DiameterMessage;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.credit.CreditAvps;
import pecan.protocols.diameter.credit.RequestType;
import pecan.protocols.diameter.credit.TerminationCause;
import pecan.protocols.gtpc.ChargingId;
import pecan.protocols.gtpc.RandomRecords;
import pecan.protocols.gtpc.ShownFields;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.RatingGroup;
import pecan.testing.Reference;
import pecan.testing.Tshark;

class GyTest {
    private static final Envelope ENVELOPE = new Envelope("pgw.example;1;2", "pgw.example", "example", null, "example");
    private static final RatingGroup GROUP = new RatingGroup(4_000_000_000L);

    private static final CreditRequest REQUEST = new CreditRequest(
            RequestType.UPDATE,
            3,
            new Imsi("001010000000001"),
            new Msisdn("4915100001"),
            new PsInformation(
                    new Apn("internet"),
                    UeAddress.parse("10.45.0.2+fd00:45::1"),
                    new ChargingId(0x01020304),
                    Ipv4Address.parse("127.0.0.4"),
                    new UserLocation(new Tai(new Plmn("001", "01"), 7), new Ecgi(new Plmn("001", "01"), 257))),
            TerminationCause.LOGOUT,
            List.of(
                    new ServiceRequest(
                            GROUP,
                            true,
                            new UsedUnits(5, 5_000_000_000L, ofSeconds(9)),
                            ReportingReason.QUOTA_EXHAUSTED),
                    new ServiceRequest(
                            RatingGroup.DEFAULT, false, UsedUnits.NONE, ReportingReason.FORCED_REAUTHORISATION),
                    ServiceRequest.first(new RatingGroup(2))));

    private static final CreditAnswer ANSWER = new CreditAnswer(
            Result.SUCCESS,
            FailureHandling.RETRY_AND_TERMINATE,
            List.of(
                    new ServiceGrant(
                            GROUP,
                            Result.SUCCESS,
                            1000L,
                            ofSeconds(60),
                            200L,
                            ofSeconds(12),
                            ofSeconds(1800),
                            FinalUnit.redirect("http://192.0.2.1/")),
                    new ServiceGrant(
                            new RatingGroup(2), Result.CREDIT_LIMIT_REACHED, null, null, null, null, null, null)));

    private static List<DiameterPdu> exchange(DiameterRequest<?> request, DiameterAnswer answer) {
        DiameterPdu pdu = Diameter.request(request, ENVELOPE, 1, 2);
        return List.of(pdu, Diameter.answer(pdu, answer, "ocs.example", "example"));
    }

    @Test
    void wiresharkReadsOurMessagesAsWeMeantThem() {
        CreditReAuthRequest reAuth = new CreditReAuthRequest(null);
        CreditReAuthAnswer reAuthAnswer = new CreditReAuthAnswer(Result.LIMITED_SUCCESS);
        List<DiameterPdu> pdus = Stream.concat(
                        exchange(REQUEST, ANSWER).stream(), exchange(reAuth, reAuthAnswer).stream())
                .toList();

        List<Tshark.Packet> packets = Tshark.dissect(
                "diameter", pdus.stream().map(pdu -> pdu.encode().toString()).toList());

        assertThat(pdus)
                .map(pdu -> Diameter.decode(DiameterPdu.decode(pdu.encode())))
                .containsExactly(REQUEST, ANSWER, reAuth, reAuthAnswer);
        assertThat(Diameter.names())
                .containsAll(pdus.stream().map(DiameterPdu::name).toList());
        assertThat(packets).flatMap(Tshark.Packet::complaints).isEmpty();
        new ShownFields("diameter")
                .add("Auth-Application-Id", 4)
                .add("Service-Context-Id", "32251@3gpp.org")
                .add("Rating-Group", GROUP)
                .add("CC-Input-Octets", 5)
                .add("CC-Output-Octets", 5_000_000_000L)
                .add("CC-Total-Octets", 5_000_000_005L)
                .add("CC-Time", 9)
                .add("3GPP-Reporting-Reason", 3)
                .add("3GPP-Reporting-Reason", 7)
                .add("3GPP-PDP-Type", 3)
                .add("3GPP-Charging-Id", "01020304")
                .add("PDP-Address.IPv4", "10.45.0.2")
                .add("GGSN-Address.IPv4", "127.0.0.4")
                .add("Called-Station-Id", "internet")
                .assertShownIn(packets.get(0), REQUEST);
        assertThat(packets.get(0).value("diameter.PDP-Address.IPv6")).isEqualTo("fd00:45::1");
        new ShownFields("diameter")
                .add("CC-Request-Number", 3)
                .add("Credit-Control-Failure-Handling", 2)
                .add("CC-Total-Octets", 1000)
                .add("CC-Time", 60)
                .add("Volume-Quota-Threshold", 200)
                .add("Time-Quota-Threshold", 12)
                .add("Validity-Time", 1800)
                .add("Final-Unit-Action", 1)
                .add("Redirect-Address-Type", 2)
                .add("Result-Code", 4012)
                .assertShownIn(packets.get(1), ANSWER);
        assertThat(packets.get(1).value("diameter.Redirect-Server-Address")).isEqualTo("http://192.0.2.1/");
        assertThat(packets.get(2).value("diameter.Re-Auth-Request-Type")).isEqualTo("0");
    }

    @Test
    void otherImplementationsMessagesAreReadAsWiresharkReadsThem() {
        List<String> references = Reference.pdus("diameter").stream()
                .map(Reference.Pdu::hex)
                .filter(hex -> DiameterPdu.decode(Octets.parse(hex)).applicationId() == Application.GY.id())
                .toList();
        List<Tshark.Packet> packets = Tshark.dissect("diameter", references);

        assertThat(packets).isNotEmpty();
        for (int i = 0; i < packets.size(); i++) {
            Tshark.Packet packet = packets.get(i);
            DiameterMessage message = Diameter.decode(DiameterPdu.decode(Octets.parse(references.get(i))));
            if (message instanceof CreditAnswer answer) {
                assertShown(packet, "Rating-Group", answer.services().stream().map(ServiceGrant::ratingGroup));
                assertShown(
                        packet, "CC-Total-Octets", answer.services().stream().map(ServiceGrant::bytes));
                assertShown(
                        packet,
                        "Final-Unit-Action",
                        answer.services().stream().map(grant -> grant.finalUnit() == null ? null : 0));
            } else if (message instanceof CreditRequest request) {
                assertShown(packet, "Subscription-Id-Data", Stream.of(request.msisdn(), request.imsi()));
                assertShown(packet, "PDP-Address.IPv4", Stream.of(request.ps().ueAddress()));
                assertShown(packet, "Rating-Group", request.services().stream().map(ServiceRequest::ratingGroup));
                assertShown(
                        packet,
                        "3GPP-Reporting-Reason",
                        request.services().stream()
                                .map(service -> service.reason() == null
                                        ? null
                                        : service.reason().ordinal()));
                assertThat(request.services())
                        .filteredOn(ServiceRequest::requested)
                        .hasSameSizeAs(packet.named("diameter.avp.code").stream()
                                .filter(code -> code.value().equals("437"))
                                .toList());
            }
        }
    }

    private static void assertShown(Tshark.Packet packet, String avp, Stream<?> values) {
        assertThat(values.filter(Objects::nonNull).map(Object::toString).toList())
                .isEqualTo(packet.values("diameter." + avp));
    }

    /** As Open5GS sends it: no rating group, no total, and the bearer's QoS. */
    @Test
    void aServiceWithoutARatingGroupHasTheDefaultAndItsPartsAddUp() {
        Avp part = AvpCode.ietf("Used-Service-Unit", 446)
                .grouped()
                .avp(List.of(CreditAvps.CC_INPUT_OCTETS.avp(3L), CreditAvps.CC_OUTPUT_OCTETS.avp(4L)));
        List<Avp> avps = new ArrayList<>(exchange(REQUEST, ANSWER).getFirst().avps());
        avps.add(GyAvps.MULTIPLE_SERVICES_CREDIT_CONTROL
                .grouped()
                .avp(List.of(
                        AvpCode.ietf("Requested-Service-Unit", 437).grouped().avp(List.of()),
                        part,
                        part,
                        AvpCode.tgpp("QoS-Information", 1016).grouped().avp(List.of()))));

        CreditRequest request =
                (CreditRequest) Diameter.decodeRequest(new DiameterPdu(DiameterPdu.REQUEST, 272, 4, 1, 1, avps));

        assertThat(request.services().getLast())
                .isEqualTo(new ServiceRequest(RatingGroup.DEFAULT, true, new UsedUnits(6, 8, ofSeconds(0)), null));
    }

    @Property(seed = "1", tries = 2000)
    void aDamagedMessageIsReadOrRefusedWithAResult(@ForAll long seed) {
        RandomRecords records = new RandomRecords(seed);
        Octets damaged =
                records.damaged(records.oneOf(exchange(REQUEST, ANSWER)).encode());
        try {
            Diameter.decode(DiameterPdu.decode(damaged));
        } catch (DiameterException refusal) {
            assertThat(refusal.result().isSuccess()).isFalse();
        }
    }
}
