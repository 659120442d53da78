package pecan.protocols.diameter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pecan.protocols.gtpc.ShownFields.letters;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import pecan.protocols.diameter.credit.RequestType;
import pecan.protocols.diameter.credit.TerminationCause;
import pecan.protocols.diameter.gx.EventTrigger;
import pecan.protocols.diameter.gx.ReleaseCause;
import pecan.protocols.diameter.gx.ResourceRequest;
import pecan.protocols.diameter.gx.RuleInstall;
import pecan.protocols.diameter.gx.RuleReport;
import pecan.protocols.diameter.gx.UsageGrant;
import pecan.protocols.diameter.gx.UsageReport;
import pecan.protocols.diameter.s6a.ApnProfile;
import pecan.protocols.diameter.s6a.PurgeUeRequest;
import pecan.protocols.diameter.s6a.Resynchronisation;
import pecan.protocols.diameter.s6a.SubscriptionChange;
import pecan.protocols.gtpc.RandomRecords;
import pecan.protocols.gtpc.ShownFields;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.identity.Plmn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.security.AuthVector;
import pecan.testing.Reference;
import pecan.testing.Tshark;

/** Holds both directions of the codec against Wireshark and against other implementations' messages. */
class DiameterWiresharkTest {
    private static final long LARGEST_RATE = 0xffff_ffffL;

    @Test
    void otherImplementationsMessagesAreNamedReadAndReencoded() {
        List<Reference.Pdu> references = Reference.pdus("diameter");
        List<Tshark.Packet> packets = Tshark.dissect(
                "diameter", references.stream().map(Reference.Pdu::hex).toList());
        assertThat(packets).isNotEmpty().hasSameSizeAs(references);
        for (int i = 0; i < references.size(); i++) {
            Reference.Pdu reference = references.get(i);
            DiameterPdu pdu = DiameterPdu.decode(Octets.parse(reference.hex()));
            assertThat(letters(pdu.name()))
                    .isEqualTo(letters(reference.message().replace("3GPP-", "")));
            assertThat(pdu.encode()).hasToString(reference.hex());
            assertThat(Diameter.models(pdu))
                    .isEqualTo(Application.of(pdu.applicationId()).isPresent());

            if (Diameter.models(pdu)) {
                DiameterMessage message = Diameter.decode(pdu);
                if (pdu.applicationId() == Application.GY.id() || pdu.applicationId() == Application.RX.id()) {
                    continue; // GyTest and RxTest read these.
                }
                assertAgree(pdu, message, packets.get(i));
                assertNothingIsLost(message, packets.get(i));
            }
        }
    }

    @Test
    void wiresharkReadsOurMessagesAsWeMeantThem() {
        RandomRecords records = Exchange.records(1);
        List<DiameterMessage> messages = new ArrayList<>();
        List<DiameterPdu> pdus = new ArrayList<>();
        for (int i = 0; i < 64; i++) {
            Exchange exchange = Exchange.of(Exchange.REQUESTS.get(i % Exchange.REQUESTS.size()), records);
            messages.addAll(List.of(exchange.request(), exchange.answer()));
            pdus.addAll(List.of(exchange.requestPdu(), exchange.answerPdu()));
        }
        List<Tshark.Packet> packets = dissect(pdus);
        for (int i = 0; i < messages.size(); i++) {
            assertThat(packets.get(i).complaints()).as("%s", messages.get(i)).isEmpty();
            assertThat(pdus.get(i).name()).isEqualTo(messages.get(i).getClass().getSimpleName());
            assertAgree(pdus.get(i), messages.get(i), packets.get(i));
        }
    }

    @Test
    void resultsHaveWiresharksNames() throws IllegalAccessException {
        DiameterPdu request =
                Exchange.of(PurgeUeRequest.class, Exchange.records(1)).requestPdu();
        List<Result> results = new ArrayList<>();
        for (Field constant : Result.class.getFields()) {
            results.add((Result) constant.get(null));
        }
        List<Tshark.Packet> packets = dissect(results.stream()
                .map(result -> Diameter.error(request, result, "hss.example", "example"))
                .toList());
        for (int i = 0; i < results.size(); i++) {
            Result result = results.get(i);
            String field = result.vendor() == 0 ? "diameter.Result-Code" : "diameter.Experimental-Result-Code";
            assertThat(packets.get(i).complaints()).isEmpty();
            assertThat(packets.get(i).named(field).getFirst().label())
                    .endsWith(result.toString().replace("DIAMETER_", ""));
        }
    }

    private static List<Tshark.Packet> dissect(List<DiameterPdu> pdus) {
        return Tshark.dissect(
                "diameter", pdus.stream().map(pdu -> pdu.encode().toString()).toList());
    }

    /** An optional AVP that we failed to read would be absent from the record, and so agree by default. */
    private static void assertNothingIsLost(DiameterMessage message, Tshark.Packet packet) {
        Map.of(
                        "Subscription-Data",
                        "SubscriptionData[",
                        "RAND",
                        "AuthVector[",
                        "Subscription-Id-Data",
                        "imsi=",
                        "Framed-IP-Address",
                        "ueAddress=",
                        "Default-EPS-Bearer-QoS",
                        "qos=",
                        "APN-Aggregate-Max-Bitrate-UL",
                        "ambr=",
                        "MSISDN",
                        "msisdn=",
                        "RAT-Type",
                        "rat=",
                        "Called-Station-Id",
                        "apn=",
                        "Termination-Cause",
                        "terminationCause=")
                .forEach((avp, component) -> {
                    if (!packet.named("diameter." + avp).isEmpty()) {
                        assertThat(message.toString()).contains(component).doesNotContain(component + "null");
                    }
                });
    }

    private static void assertAgree(DiameterPdu pdu, DiameterMessage message, Tshark.Packet packet) {
        ShownFields fields = new ShownFields("diameter")
                .add("hopbyhopid", pdu.hopByHop())
                .add("endtoendid", pdu.endToEnd())
                .add("applicationId", pdu.applicationId())
                .add("flags.request", pdu.isRequest())
                .add("Origin-Host", pdu.originHost().orElseThrow())
                .add("Origin-Realm", pdu.originRealm().orElseThrow());
        pdu.sessionId().ifPresent(id -> fields.add("Session-Id", id));
        pdu.destinationHost().ifPresent(host -> fields.add("Destination-Host", host));
        pdu.destinationRealm().ifPresent(realm -> fields.add("Destination-Realm", realm));
        describe("", message, pdu.applicationId() == Application.GX.id(), fields);
        fields.assertShownIn(packet, message);
    }

    private static void describe(String component, Object value, boolean gx, ShownFields fields) {
        switch (value) {
            case Result result ->
                fields.add(result.vendor() == 0 ? "Result-Code" : "Experimental-Result-Code", result.code());
            case Imsi imsi -> fields.add(gx ? "Subscription-Id-Data" : "User-Name", imsi);
            case Msisdn msisdn -> fields.add(gx ? "Subscription-Id-Data" : "/e164.msisdn", msisdn);
            case Imeisv imeisv -> fields.add("IMEI", imeisv.imei()).add("Software-Version", imeisv.softwareVersion());
            case Plmn plmn ->
                fields.add("/e212.mcc", Integer.parseInt(plmn.mcc())).add("/e212.mnc", Integer.parseInt(plmn.mnc()));
            case Apn apn -> fields.add(gx ? "Called-Station-Id" : "Service-Selection", apn);
            case UeAddress address -> {
                if (address.ipv4() != null) {
                    fields.add(gx ? "Framed-IP-Address.IPv4" : "Served-Party-IP-Address.IPv4", address.ipv4());
                }
                if (address.ipv6() != null && !gx) {
                    fields.add(
                            "Served-Party-IP-Address.IPv6",
                            address.ipv6().toString().replace(":", ""));
                }
            }
            case EventTrigger event -> fields.add("Event-Trigger", event.value());
            case ReleaseCause cause -> fields.add("Session-Release-Cause", cause.value());
            case SubscriptionChange.Apns apns -> {
                fields.add("All-APN-Configurations-Included-Indicator", !apns.complete());
                describe(component, new ApnProfile(apns.defaultContextId(), apns.configurations()), gx, fields);
            }
            case RuleInstall _, RuleReport _, ResourceRequest _, UsageGrant _, UsageReport _, UserLocation _ -> {
                // GxTest holds these against Wireshark.
            }
            case String name
            when component.equals("remove") ->
                fields.add("Charging-Rule-Name", HexFormat.of().formatHex(name.getBytes(UTF_8)));
            case Rat rat -> fields.add("RAT-Type", rat.code());
            case RequestType type -> fields.add("CC-Request-Type", type.ordinal() + 1);
            case TerminationCause cause -> fields.add("Termination-Cause", cause.value());
            case Resynchronisation info ->
                fields.add("Re-Synchronization-Info", info.rand().concat(info.auts()));
            case AuthVector vector ->
                fields.add("RAND", vector.rand())
                        .add("XRES", vector.xres().octets())
                        .add("AUTN", vector.autn())
                        .add("KASME", vector.kasme().octets());
            case BearerQos qos ->
                fields.add("QoS-Class-Identifier", qos.qci())
                        .add("Priority-Level", qos.arp().priority())
                        .add("Pre-emption-Capability", !qos.arp().mayPreempt())
                        .add("Pre-emption-Vulnerability", !qos.arp().preemptable());
            case BitRates rates -> {
                describe(rates.uplink(), "-UL", gx, fields);
                describe(rates.downlink(), "-DL", gx, fields);
            }
            case Ipv4Address address
            when component.equals("pgw") ->
                fields.add("MIP-Home-Agent-Address.IPv4", address).add("PDN-GW-Allocation-Type", 0);
            case Enum<?> constant -> fields.add(avpOf(component), constant.ordinal());
            case Set<?> bits -> {
                if (!bits.isEmpty()) {
                    fields.add(
                            avpOf(component),
                            bits.stream()
                                    .mapToInt(bit -> 1 << ((Enum<?>) bit).ordinal())
                                    .sum());
                }
            }
            case Boolean set -> {
                if (set) {
                    fields.add(avpOf(component), component.equals("reattachRequired") ? 3 : 1);
                }
            }
            case Integer id
            when component.equals("applicationIds") && id == Application.RF.id() ->
                fields.add("Acct-Application-Id", id);
            case Integer _, String _, Ipv4Address _ -> fields.add(avpOf(component), value);
            default -> ShownFields.forEachComponent(value, (name, part) -> describe(name, part, gx, fields));
        }
    }

    private static void describe(BitRate rate, String direction, boolean gx, ShownFields fields) {
        fields.add(
                (gx ? "APN-Aggregate-Max-Bitrate" : "Max-Requested-Bandwidth") + direction,
                Math.min(rate.bitsPerSecond(), LARGEST_RATE));
        if (rate.bitsPerSecond() > LARGEST_RATE) {
            fields.add((gx ? "Extended-APN-AMBR" : "Extended-Max-Requested-BW") + direction, rate.inKbps());
        }
    }

    private static String avpOf(String component) {
        return switch (component) {
            case "accessMode" -> "Network-Access-Mode";
            case "addresses" -> "Host-IP-Address.IPv4";
            case "applicationIds" -> "Auth-Application-Id";
            case "barring" -> "Operator-Determined-Barring";
            case "cause" -> "Disconnect-Cause";
            case "contextId", "contextIds", "defaultContextId" -> "Context-Identifier";
            case "count" -> "Number-Of-Requested-Vectors";
            case "flags" -> "ULR-Flags";
            case "freezeMTmsi" -> "PUA-Flags";
            case "ipCanType" -> "IP-CAN-Type";
            case "number" -> "CC-Request-Number";
            case "originStateId" -> "Origin-State-Id";
            case "pdnType" -> "PDN-Type";
            case "productName" -> "Product-Name";
            case "reattachRequired" -> "CLR-Flags";
            case "networkRequests" -> "Network-Request-Support";
            case "servingGateway" -> "AN-GW-Address.IPv4";
            case "withdrawn" -> "DSR-Flags";
            case "status" -> "Subscriber-Status";
            case "type" -> "Cancellation-Type";
            default -> throw new AssertionError("no AVP is known for " + component);
        };
    }
}
