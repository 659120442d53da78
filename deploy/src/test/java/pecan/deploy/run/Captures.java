package pecan.deploy.run;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import pecan.runtime.capture.Signal;
import pecan.testing.Tshark;

/** Holds a capture against Wireshark's reading of it. */
final class Captures {
    private static final Map<String, Signal.Protocol> FIELDS = Map.of(
            "nas_eps.nas_msg_emm_type",
            Signal.Protocol.NAS,
            "nas_eps.nas_msg_esm_type",
            Signal.Protocol.NAS,
            "gtp.message",
            Signal.Protocol.GTPU);

    private static final Set<String> RAN_PDUS = Set.of(
            "s1ap.initiatingMessage_element",
            "s1ap.successfulOutcome_element",
            "s1ap.unsuccessfulOutcome_element",
            "x2ap.initiatingMessage_element",
            "x2ap.successfulOutcome_element",
            "x2ap.unsuccessfulOutcome_element");
    private static final Set<String> SIP_FIRST_LINES = Set.of("sip.Method", "sip.Status-Line");

    /** These count only up to the last message of the call flow. */
    private static final String BY_THE_CLOCK = ".* (echo|devicewatchdog).*";

    /** What nodes send as they stop. */
    private static final String AFTER_THE_FLOW =
            ".* (disconnectpeer|datarecordtransfer|accounting|releaseaccessbearers|systeminformation).*";

    private Captures() {}

    /**
     * Nothing is malformed, time never runs backwards, and tshark finds the same messages as the call flow has, by the
     * same names. The capture goes on a little after the call flow, while the nodes stop.
     */
    static List<Tshark.Packet> assertAgreesWithWireshark(Path capture, List<Signal> signals, boolean ciphered) {
        List<Tshark.Packet> packets = Tshark.read(
                capture,
                "-o",
                "nas-eps.null_decipher:" + (ciphered ? "FALSE" : "TRUE"),
                "-o",
                "sctp.checksum:CRC-32C",
                "-o",
                "ip.check_checksum:TRUE",
                "-o",
                "udp.check_checksum:TRUE",
                "-o",
                "tcp.check_checksum:TRUE");
        assertThat(packets.stream()
                        .flatMap(packet -> packet.complaints().stream()
                                .filter(complaint -> !isAboutARepeatedUserSegment(packet, complaint))
                                .map(complaint -> "frame " + packet.value("frame.number") + ": " + complaint)))
                .isEmpty();
        assertThat(packets.stream().map(packet -> new BigDecimal(packet.value("frame.time_epoch"))))
                .isSorted();

        Map<String, Integer> surplus = new TreeMap<>();
        signals.forEach(signal ->
                signal.names().forEach(name -> surplus.merge(key(signal.protocol(), name), 1, Integer::sum)));
        BigDecimal end = BigDecimal.valueOf(signals.getLast().time(), 9);
        packets.forEach(packet -> names(packet).stream()
                .filter(name -> !name.matches(BY_THE_CLOCK)
                        || new BigDecimal(packet.value("frame.time_epoch")).compareTo(end) <= 0
                        || surplus.getOrDefault(name, 0) > 0)
                .forEach(name -> surplus.merge(name, -1, Integer::sum)));
        surplus.entrySet()
                .removeIf(entry -> entry.getValue() == 0
                        || (entry.getValue() < 0 && entry.getKey().matches(AFTER_THE_FLOW)));
        assertThat(surplus)
                .as("messages that we name (+) and that tshark names (-)")
                .isEmpty();
        return packets;
    }

    /**
     * What Wireshark builds its list of VoIP calls from, which tshark cannot print: each call has its own Call-ID and a final
     * response to its INVITE, an answered one has a BYE, and all RTP is traced to the SDP of a call.
     */
    static void assertShowsCalls(List<Tshark.Packet> packets, long count) {
        Map<String, List<Tshark.Packet>> calls = packets.stream()
                .filter(packet -> !packet.values("sip.Call-ID").isEmpty())
                .collect(groupingBy(packet -> packet.value("sip.Call-ID")));
        calls.values()
                .removeIf(call -> call.stream()
                        .noneMatch(packet -> packet.values("sip.Method").contains("INVITE")));
        assertThat(calls.keySet()).as("calls").hasSize(Math.toIntExact(count));
        Set<String> setups = new HashSet<>(packets.stream()
                .flatMap(packet -> packet.values("rtp.setup-frame").stream())
                .toList());
        calls.forEach((id, call) -> {
            List<Long> statuses = call.stream()
                    .filter(packet -> packet.value("sip.CSeq.method").equals("INVITE"))
                    .flatMap(packet -> packet.values("sip.Status-Code").stream())
                    .map(Long::valueOf)
                    .toList();
            assertThat(statuses).as("responses to INVITE in %s", id).anyMatch(status -> status >= 200);
            boolean hasMedia = setups.removeAll(
                    call.stream().map(packet -> packet.value("frame.number")).toList());
            if (statuses.contains(200L)) {
                assertThat(call.stream().flatMap(packet -> packet.values("sip.Method").stream()))
                        .as("requests in %s", id)
                        .contains("ACK", "BYE");
                assertThat(hasMedia).as("RTP in %s", id).isTrue();
            }
        });
        assertThat(setups).as("frames outside calls that set RTP up").isEmpty();
    }

    /** A capture has each user packet once for every hop, which Wireshark's analysis of TCP takes for disorder. */
    private static boolean isAboutARepeatedUserSegment(Tshark.Packet packet, String complaint) {
        return packet.value("frame.protocols").matches(".*:(gtp|gre):.*")
                && complaint.matches(".*(out-of-order|not captured|unseen segment).*");
    }

    private static List<String> names(Tshark.Packet packet) {
        List<String> names = new ArrayList<>();
        List<Tshark.Field> fields = packet.fields();
        boolean onRadio = packet.value("frame.protocols").contains("exported_pdu:lte-rrc")
                || packet.value("frame.protocols").contains("exported_pdu:lte_rrc");
        for (int i = 0; i < fields.size(); i++) {
            Tshark.Field field = fields.get(i);
            if (onRadio) {
                if (field.name().equals("lte-rrc.c1")) {
                    return List.of(key(Signal.Protocol.RRC, shown(field)));
                }
            } else if (field.name().equals("gtpv2.message_type")) {
                // Any NAS message inside is one that an MME passes on to be checked.
                return List.of(key(
                        Signal.Protocol.GTPC,
                        shown(field)
                                .replace("Acknowledgement", "Acknowledge")
                                .replace("acknowledgement", "acknowledge")));
            } else if (field.name().equals("gtp.message")
                    && packet.value("frame.protocols").contains("gtpprime")) {
                return List.of(key(Signal.Protocol.GTPPRIME, shown(field)));
            } else if (FIELDS.containsKey(field.name()) && !shown(field).equals("T-PDU")) {
                names.add(key(FIELDS.get(field.name()), shown(field)));
            } else if (field.name().equals("nas_eps.security_header_type")
                    && field.value().equals("12")) {
                names.add(key(Signal.Protocol.NAS, "ServiceRequest"));
            } else if (RAN_PDUS.contains(field.name())) {
                Tshark.Field message = fields.stream()
                        .skip(i)
                        .dropWhile(next -> !next.name().endsWith(".value_element"))
                        .skip(1)
                        .filter(next -> next.name().endsWith("_element"))
                        .findFirst()
                        .orElseThrow();
                names.add(key(
                        Signal.Protocol.valueOf(field.name().substring(0, 4).toUpperCase(Locale.ROOT)),
                        message.label()));
            } else if (SIP_FIRST_LINES.contains(field.name())
                    && !packet.value("frame.protocols").contains(":gtp:")) {
                // Each crosses SGi once, or goes straight from one server to another.
                return List.of(key(Signal.Protocol.SIP, shown(field).replace("SIP/2.0", "")));
            } else if (field.name().equals("diameter.flags.request")) {
                Tshark.Field command = fields.stream()
                        .skip(i)
                        .filter(next -> next.name().equals("diameter.cmd.code"))
                        .findFirst()
                        .orElseThrow();
                names.add(key(
                        Signal.Protocol.DIAMETER,
                        command.label().replaceAll("Command Code:|3GPP|\\d+", "")
                                + (field.value().equals("1") ? "Request" : "Answer")));
            }
        }
        return names;
    }

    /** A field's value in words, without its title and its number. */
    private static String shown(Tshark.Field field) {
        return field.label().replaceFirst("^[^:]*: ", "").replaceFirst(" \\((0x)?\\p{XDigit}+\\)$", "");
    }

    private static String key(Signal.Protocol protocol, String name) {
        return protocol + " " + name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
