package pecan.protocols.diameter.gx;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.gx.GxSamples.DECISION;
import static pecan.protocols.diameter.gx.GxSamples.UE;
import static pecan.protocols.diameter.gx.GxSamples.VOICE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Avp;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.PortRange;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.PccRule;
import pecan.protocols.qos.Qci;
import pecan.testing.Reference;
import pecan.testing.Tshark;

class GxTest {
    private static final Envelope ENVELOPE =
            new Envelope("pgw;1;2", "pgw.example", "example", "pcrf.example", "example");

    @Test
    void wiresharkReadsEveryPartAsWeMeantIt() {
        Plmn plmn = new Plmn("001", "01");
        CreditControlRequest initial = CreditControlRequest.initial(
                        new Imsi("001010000000001"),
                        null,
                        UE,
                        new Apn("ims"),
                        null,
                        new BearerQos(new Qci(5), new Arp(1, false, true)))
                .withServingGateway(Ipv4Address.parse("127.0.0.3"))
                .withLocation(new UserLocation(new Tai(plmn, 7), new Ecgi(plmn, 257)));
        CreditControlRequest update = CreditControlRequest.update(1)
                .withResources(GxSamples.RESOURCES)
                .withReports(List.of(RuleReport.failed(List.of("voice"), RuleFailure.RESOURCE_ALLOCATION_FAILURE)))
                .withUsage(List.of(GxSamples.USAGE));
        List<Tshark.Packet> packets = Tshark.dissect(
                "diameter",
                Stream.of(
                                pdu(initial),
                                Diameter.answer(
                                        pdu(initial), CreditControlAnswer.of(Decision.NONE), "pcrf.example", "example"),
                                pdu(update),
                                pdu(ReAuthRequest.of(DECISION)),
                                pdu(ReAuthRequest.ending(ReleaseCause.UE_SUBSCRIPTION_REASON)))
                        .map(pdu -> pdu.encode().toString())
                        .toList());

        assertShows(packets.get(0), """
                Network-Request-Support: NETWORK_REQUEST SUPPORTED (1)
                10.45.0.2
                fd00:45:0:1::
                AN-GW-Address Address: 127.0.0.3
                Geographic Location Type: TAI and ECGI (130)
                Tracking Area Code: 0x0007
                """);
        assertShows(packets.get(1), "Bearer-Control-Mode: UE_NW (2)");
        assertShows(packets.get(2), """
                Event-Trigger: RESOURCE_MODIFICATION_REQUEST (23)
                Event-Trigger: USAGE_REPORT (33)
                Packet-Filter-Operation: ADDITION (1)
                Packet-Filter-Identifier: 07
                Precedence: 12
                Packet-Filter-Content: permit out 17 from 192.0.2.0/24 5000-5010 to assigned 4000
                Flow-Direction: UPLINK (2)
                Guaranteed-Bitrate-UL: 10000
                Guaranteed-Bitrate-DL: 20000
                PCC-Rule-Status: INACTIVE (1)
                Rule-Failure-Code: RESOURCE_ALLOCATION_FAILURE (10)
                CC-Input-Octets: 300
                CC-Output-Octets: 5000000000
                CC-Total-Octets: 5000000300
                """);
        assertShows(packets.get(3), """
                Re-Auth-Request-Type: AUTHORIZE_ONLY (0)
                Event-Trigger: TAI_CHANGE (26)
                Charging-Rule-Remove(1002)
                Charging-Rule-Definition(1003)
                Rating-Group: 42
                Flow-Description: permit out ip from any to assigned
                Flow-Direction: BIDIRECTIONAL (3)
                ToS-Traffic-Class: b8fc
                Flow-Status: ENABLED-DOWNLINK (1)
                Max-Requested-Bandwidth-UL: 128000
                Extended-Max-Requested-BW-DL: 6000000
                Guaranteed-Bitrate-UL: 64000
                Extended-GBR-DL: 5000000
                Online: ENABLE_ONLINE (1)
                Online: DISABLE_ONLINE (0)
                Precedence: 7
                Monitoring-Key(1066)
                Resource-Allocation-Notification: ENABLE_NOTIFICATION (0)
                CC-Total-Octets: 10000000000
                Usage-Monitoring-Level: SESSION_LEVEL (0)
                Usage-Monitoring-Level: PCC_RULE_LEVEL (1)
                Usage-Monitoring-Report: USAGE_MONITORING_REPORT
                Usage-Monitoring-Support: USAGE_MONITORING_DISABLED (0)
                """);
        assertShows(packets.get(4), "Session-Release-Cause: UE_SUBSCRIPTION_REASON (1)");
    }

    @Test
    void aRuleComesBackAsItWasAndAChangeKeepsWhatItLeavesOut() {
        assertThat(RuleDefinition.of(VOICE).toRule(UE, null)).isEqualTo(VOICE);
        PccRule closed = new RuleDefinition("voice", null, List.of(), FlowDirection.NONE, null, null, null, null)
                .toRule(UE, VOICE);
        assertThat(closed.gate()).isEqualTo(FlowDirection.NONE);
        assertThat(closed).usingRecursiveComparison().ignoringFields("gate").isEqualTo(VOICE);
    }

    /** This PCRF puts the UE first in both directions. */
    @Test
    void anotherImplementationsVoiceRuleIsTurnedByTheUesAddress() {
        List<PccRule> rules = Reference.pdus("diameter").stream()
                .map(reference -> DiameterPdu.decode(Octets.parse(reference.hex())))
                .filter(pdu -> pdu.isRequest() && pdu.applicationId() == Application.GX.id())
                .map(Diameter::decodeRequest)
                .flatMap(request -> request instanceof ReAuthRequest rar
                        ? rar.decision().install().dynamic().stream()
                        : Stream.empty())
                .map(definition -> definition.toRule(UeAddress.parse("192.168.101.2"), null))
                .toList();
        PccRule rule = rules.getFirst();
        assertThat(rule.qci()).isEqualTo(new Qci(1));
        assertThat(rule.guaranteed()).isEqualTo(BitRates.eachWay(BitRate.kbps(82)));
        assertThat(rule.flows())
                .hasSize(4)
                .startsWith(
                        new FlowFilter(
                                FlowDirection.DOWN,
                                IpProtocol.UDP,
                                IpPrefix.parse("10.4.128.21"),
                                PortRange.of(30626),
                                PortRange.of(1234),
                                null),
                        new FlowFilter(
                                FlowDirection.UP,
                                IpProtocol.UDP,
                                IpPrefix.parse("10.4.128.21"),
                                PortRange.of(30626),
                                PortRange.of(1234),
                                null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "permit out 6 from 192.0.2.1 80 to assigned 9",
                "permit out 6 from 192.0.2.1/32 80 to any 9",
                "permit out 6 from 192.0.2.1 80 to 10.45.0.2 9",
                "permit out 6 from any 9 to 192.0.2.1 80",
                "permit out 6 from assigned 9 to 192.0.2.1 80",
                "permit  in 6 from 10.45.0.9/16 9 to 192.0.2.1 80"
            })
    void eitherOrientationNamesTheSameFlow(String text) {
        assertThat(new Flow(IpFilterRule.parse(text), null, null, FlowDirection.UP).filters(UE))
                .containsExactly(new FlowFilter(
                        FlowDirection.UP,
                        IpProtocol.TCP,
                        IpPrefix.parse("192.0.2.1"),
                        PortRange.of(80),
                        PortRange.of(9),
                        null));
    }

    @Test
    void aListOfPortsGivesAFilterForEach() {
        assertThat(new Flow(
                                IpFilterRule.parse("permit out 6 from 2001:db8::/32 80,443 to fd00:45:0:1::5/64"),
                                null,
                                null,
                                null)
                        .filters(UE))
                .allMatch(filter -> filter.direction() == FlowDirection.DOWN
                        && IpPrefix.parse("2001:db8::/32").equals(filter.remote()))
                .extracting(FlowFilter::remotePorts)
                .containsExactly(PortRange.of(80), PortRange.of(443));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "deny out ip from any to any",
                "permit out ip from !192.0.2.1 to any",
                "permit out 6 from any to any 80 established",
                "permit out ip from 192.0.2.1/33 to any",
                "permit out ip from any to"
            })
    void aRuleThatCannotBeReadIsReportedAndTheRestStands(String text) {
        Avp broken = tgpp("Charging-Rule-Install", 1001)
                .grouped()
                .avp(List.of(tgpp("Charging-Rule-Definition", 1003)
                        .grouped()
                        .avp(List.of(
                                GxAvps.RULE_NAME.avp("odd"),
                                tgpp("Flow-Information", 1058)
                                        .ignorable()
                                        .grouped()
                                        .avp(List.of(tgpp("Flow-Description", 507)
                                                .text()
                                                .avp(text)))))));
        List<Avp> avps = new ArrayList<>(List.of(broken));
        Decision.FIELD.write(DECISION, avps);

        Decision read = requireNonNull(Decision.FIELD.read(avps));

        assertThat(read.install().unreadable())
                .containsExactly(RuleReport.failed(List.of("odd"), RuleFailure.INCORRECT_FLOW_INFORMATION));
        assertThat(read)
                .usingRecursiveComparison()
                .ignoringFields("install.unreadable")
                .isEqualTo(DECISION);
    }

    private static DiameterPdu pdu(DiameterRequest<?> request) {
        return Diameter.request(request, ENVELOPE, 1, 1);
    }

    private static void assertShows(Tshark.Packet packet, String lines) {
        assertThat(packet.complaints()).isEmpty();
        assertThat(packet.fields().stream()
                        .map(Tshark.Field::label)
                        .filter(label -> !label.matches("(AVP |[01.]{4} ).*"))
                        .collect(joining("\n")))
                .contains(lines.lines().toList());
    }
}
