package pecan.protocols.diameter.rf;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.*;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.diameter.*;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.diameter.DiameterException;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Result;
import pecan.protocols.gtpc.ChargingId;
import pecan.protocols.gtpc.RandomRecords;
import pecan.protocols.gtpc.ShownFields;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.gtpprime.DataRecordTransferRequest;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Qci;
import pecan.protocols.qos.RatingGroup;
import pecan.testing.Tshark;

/** A record in both of its forms: Diameter accounting and BER. */
class RfTest {
    private static final Envelope ENVELOPE = new Envelope("pgw.example;1;2", "pgw.example", "example", null, "example");

    /** After Diameter's clock has started again. */
    private static final Instant OPENED = Instant.parse("2040-03-04T05:06:07Z");

    private static Cdr record(Cdr.Type type, String address, Long sequence, ClosingCause cause) {
        return new Cdr(
                type,
                new Imsi("001010000000001"),
                new Msisdn("4915100001"),
                Ipv4Address.parse("127.0.0.4"),
                "gateway",
                new ChargingId(-2),
                Ipv4Address.parse("127.0.0.3"),
                new Apn("internet"),
                UeAddress.parse(address),
                new UserLocation(new Tai(new Plmn("001", "01"), 7), null),
                OPENED,
                ofSeconds(60),
                cause,
                sequence,
                77L,
                Stream.of(Cdr.Change.values())
                        .map(change -> new Cdr.Container(
                                type == Cdr.Type.PGW ? new RatingGroup(change.ordinal()) : null,
                                5,
                                5_000_000_000L,
                                new Qci(9),
                                OPENED.plusSeconds(60),
                                change))
                        .toList());
    }

    private static DiameterPdu pdu(Cdr cdr) {
        return Diameter.request(AccountingRequest.carrying(cdr).getLast(), ENVELOPE, 1, 2);
    }

    @Test
    void everyRecordComesBackFromBothForms() {
        for (Cdr.Type type : Cdr.Type.values()) {
            for (String address : List.of("10.45.0.2", "fd00:45::1", "10.45.0.2+fd00:45::1")) {
                for (int cause : new int[] {0, 1, 4, 16, 17, 18, 19, 20, 25}) {
                    Cdr cdr = record(type, address, cause == 0 ? null : 2L, new ClosingCause(cause));
                    DiameterPdu received = DiameterPdu.decode(pdu(cdr).encode());

                    assertThat(((AccountingRequest) Diameter.decodeRequest(received)).toCdr())
                            .isEqualTo(cdr);
                    assertThat(Cdr.decode(cdr.encode())).isEqualTo(cdr);
                }
            }
        }
    }

    @Test
    void aBearerOfSeveralRecordsIsASessionWhoseStartHoldsNone() {
        assertThat(Stream.of(
                                record(Cdr.Type.PGW, "10.45.0.2", 1L, ClosingCause.VOLUME_LIMIT),
                                record(Cdr.Type.PGW, "10.45.0.2", 2L, ClosingCause.NORMAL_RELEASE),
                                record(Cdr.Type.PGW, "10.45.0.2", null, ClosingCause.NORMAL_RELEASE))
                        .flatMap(cdr -> AccountingRequest.carrying(cdr).stream())
                        .map(request -> request.type() + " " + request.number() + " " + (request.toCdr() != null)))
                .containsExactly("START 0 false", "INTERIM 1 true", "STOP 2 true", "EVENT 0 true");
    }

    @Test
    void wiresharkReadsTheRequestsAndTheAnswer() {
        Cdr cdr = record(Cdr.Type.PGW, "10.45.0.2", 2L, ClosingCause.VOLUME_LIMIT);
        DiameterPdu answer = Diameter.answer(pdu(cdr), new AccountingAnswer(Result.SUCCESS), "ofcs.example", "example");

        List<Tshark.Packet> packets = Tshark.dissect(
                "diameter",
                Stream.of(pdu(cdr), pdu(record(Cdr.Type.SGW, "fd00:45::1", 2L, ClosingCause.SGW_CHANGE)), answer)
                        .map(pdu -> pdu.encode().toString())
                        .toList());

        assertThat(packets).flatMap(Tshark.Packet::complaints).isEmpty();
        new ShownFields("diameter")
                .add("Acct-Application-Id", 3)
                .add("Accounting-Record-Type", 3)
                .add("Accounting-Input-Octets", 5)
                .add("Accounting-Output-Octets", 5_000_000_000L)
                .add("Rating-Group", 2)
                .add("Node-Id", "gateway")
                .add("Local-Sequence-Number", 77)
                .add("SGSN-Address.IPv4", "127.0.0.3")
                .assertShownIn(packets.get(0), cdr);
        assertThat(packets.get(0).value("diameter.Start-Time")).contains("2040 05:06:07");
        assertThat(labels(packets, "diameter.Change-Condition"))
                .containsExactly(
                        "Qos Change",
                        "User Location Change",
                        "Volume Limit",
                        "Qos Change",
                        "User Location Change",
                        "S-GW Change");
        assertThat(labels(packets, "diameter.Node-Functionality")).containsExactly("P-GW", "S-GW");
        assertThat(packets.get(1).named("diameter.Traffic-Data-Volumes")).hasSize(3);
        assertThat(packets.get(2).value("diameter.Accounting-Record-Number")).isEqualTo("2");
    }

    @Test
    void wiresharkReadsBothAddressesAndTheChangesInBer() {
        List<Octets> records = Stream.of(Cdr.Type.values())
                .map(type -> record(type, "10.45.0.2+fd00:45::1", 1L, ClosingCause.CHANGE_OF_CONDITION)
                        .encode())
                .toList();

        List<Tshark.Packet> packets = Tshark.dissect(
                "gtpprime",
                List.of(new DataRecordTransferRequest(1, records).pdu().encode().toString()));

        Tshark.Packet packet = packets.getFirst();
        assertThat(packet.complaints()).isEmpty();
        assertThat(packet.named("gprscdr.servedPDPPDNAddressExt")).hasSize(2);
        assertThat(packet.values("gprscdr.iPBinV4Address"))
                .filteredOn("10.45.0.2"::equals)
                .hasSize(2);
        assertThat(packet.values("gprscdr.iPBinV6Address")).contains("fd00:45::1");
        assertThat(labels(packets, "gprscdr.changeCondition"))
                .containsExactly("recordClosure", "qoSChange", "userLocationChange");
        assertThat(packet.values("gprscdr.ServiceConditionChange.qoSChange")).containsExactly("0", "1", "0");
        assertThat(packet.values("gprscdr.ServiceConditionChange.userLocationChange"))
                .containsExactly("0", "0", "1");
    }

    private static List<String> labels(List<Tshark.Packet> packets, String field) {
        return packets.stream()
                .flatMap(packet -> packet.named(field).stream())
                .map(shown -> shown.label().replaceAll("^[^:]*: | \\(\\d+\\)$", ""))
                .toList();
    }

    @Property(seed = "1", tries = 2000)
    void aDamagedRequestGivesARecordOrIsRefusedWithAResult(@ForAll long seed) {
        Octets damaged = new RandomRecords(seed)
                .damaged(pdu(record(Cdr.Type.PGW, "10.45.0.2+fd00:45::1", 2L, ClosingCause.TIME_LIMIT))
                        .encode());
        try {
            if (Diameter.decode(DiameterPdu.decode(damaged)) instanceof AccountingRequest request
                    && request.toCdr() != null) {
                assertThat(Cdr.decode(request.toCdr().encode()).uplinkBytes()).isNotNegative();
            }
        } catch (DiameterException refusal) {
            assertThat(refusal.result().isSuccess()).isFalse();
        }
    }
}
