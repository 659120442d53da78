package pecan.protocols.sdp;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.sip.Syntax;

/**
 * One m= section. Only IPv4 is read.
 *
 * @param kind such as audio or video
 * @param rtp where its author receives; port 0 refuses it
 * @param rate from b=AS, with IP headers
 * @param direction up is what its author sends, and down what it receives
 */
public record Media(
        String kind,
        Endpoint rtp,
        int rtcpPort,
        List<Format> formats,
        @Nullable BitRate rate,
        FlowDirection direction,
        @Nullable Precondition qos) {
    private static final int MOST_KBPS = 4_000_000;
    private static final String IPV4 = "IN IP4 ";

    /** In the order of {@link FlowDirection}. */
    private static final List<String> DIRECTIONS = List.of("a=inactive", "a=sendonly", "a=recvonly", "a=sendrecv");

    /** @param encoding such as PCMA/8000; empty if there is no rtpmap */
    public record Format(String type, String encoding) {}

    /** RFC 3312 §5, segmented: whether its author's side and the other side have their resources. Both are mandatory. */
    public record Precondition(boolean local, boolean remote) {}

    static Media parse(List<String> lines, List<String> session) {
        List<String> words = List.of(lines.getFirst().substring(2).split(" +", -1));
        if (words.size() < 4 || words.getFirst().isEmpty()) {
            throw new MalformedException("Bad m= line");
        }
        List<String> all = Stream.concat(lines.stream(), session.stream()).toList();
        int port = (int) Syntax.number(words.get(1).split("/", 2)[0], 0xfffe, "media port");
        Ipv4Address address = address(all, port);
        FlowDirection stated = all.stream()
                .filter(DIRECTIONS::contains)
                .findFirst()
                .map(line -> FlowDirection.values()[DIRECTIONS.indexOf(line)])
                .orElse(FlowDirection.BOTH);
        Map<String, String> encodings = new HashMap<>();
        lines.stream()
                .filter(line -> line.startsWith("a=rtpmap:"))
                .map(line -> line.split("[: ]+", 3))
                .filter(map -> map.length == 3)
                .forEach(map -> encodings.putIfAbsent(map[1], map[2]));
        return new Media(
                words.getFirst(),
                address.port(port),
                value(lines, "a=rtcp:")
                        .map(rtcp -> (int) Syntax.number(rtcp.split(" ", 2)[0], 0xffff, "RTCP port"))
                        .orElse(port + 1),
                words.stream()
                        .skip(3)
                        .map(type -> new Format(type, encodings.getOrDefault(type, "")))
                        .toList(),
                value(all, "b=AS:")
                        .map(kbps -> BitRate.kbps(Syntax.number(kbps, MOST_KBPS, "b=AS")))
                        .orElse(null),
                // The old way to hold a call, RFC 3264 §8.4.
                port != 0 && address.equals(Ipv4Address.ANY) ? FlowDirection.of(stated.includes(true), false) : stated,
                value(lines, "a=des:qos ").isEmpty()
                        ? null
                        : new Precondition(isCurrent(lines, "local"), isCurrent(lines, "remote")));
    }

    private static Ipv4Address address(List<String> lines, int port) {
        try {
            return Ipv4Address.parse(value(lines, "c=")
                    .filter(connection -> connection.startsWith(IPV4))
                    .map(connection -> connection.substring(IPV4.length()))
                    .orElse(""));
        } catch (IllegalArgumentException e) {
            if (port == 0) {
                return Ipv4Address.ANY;
            }
            throw new MalformedException("SDP needs c= with an IPv4 address");
        }
    }

    /** Whether the side has resources in each direction that is desired. An end-to-end status is that of both sides. */
    private static boolean isCurrent(List<String> lines, String side) {
        String current = value(lines, "a=curr:qos " + side + " ")
                .or(() -> value(lines, "a=curr:qos e2e "))
                .orElse("none");
        return !current.equals("none")
                && lines.stream()
                        .filter(line -> line.startsWith("a=des:qos "))
                        .map(line -> line.split(" ", -1))
                        .filter(desired -> desired.length == 4
                                && !desired[1].equals("none")
                                && (desired[2].equals(side) || desired[2].equals("e2e")))
                        .allMatch(desired ->
                                desired[3].equals("none") || desired[3].equals(current) || current.equals("sendrecv"));
    }

    /** What follows the prefix in the first line that has it. */
    static Optional<String> value(List<String> lines, String prefix) {
        return lines.stream()
                .filter(line -> line.startsWith(prefix))
                .findFirst()
                .map(line -> line.substring(prefix.length()));
    }

    public boolean isRefused() {
        return rtp.port() == 0;
    }

    public Endpoint rtcp() {
        return rtp.address().port(rtcpPort);
    }

    public Media with(FlowDirection changed) {
        return new Media(kind, rtp, rtcpPort, formats, rate, changed, qos);
    }

    public Media with(@Nullable Precondition changed) {
        return new Media(kind, rtp, rtcpPort, formats, rate, direction, changed);
    }

    /** What its author sends and receives, as far as the other side agrees. */
    public FlowDirection agreedWith(Media other) {
        return FlowDirection.of(
                direction.includes(true) && other.direction.includes(false),
                direction.includes(false) && other.direction.includes(true));
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("m=" + kind + " " + rtp.port() + " RTP/AVP "
                + formats.stream().map(Format::type).collect(joining(" ")));
        lines.add("c=" + IPV4 + rtp.address());
        if (rate != null) {
            lines.add("b=AS:" + rate.inKbps());
        }
        formats.stream()
                .filter(format -> !format.encoding().isEmpty())
                .forEach(format -> lines.add("a=rtpmap:" + format.type() + " " + format.encoding()));
        if (rtcpPort != rtp.port() + 1) {
            lines.add("a=rtcp:" + rtcpPort);
        }
        if (qos != null) {
            lines.add("a=curr:qos local " + (qos.local() ? "sendrecv" : "none"));
            lines.add("a=curr:qos remote " + (qos.remote() ? "sendrecv" : "none"));
            lines.add("a=des:qos mandatory local sendrecv");
            lines.add("a=des:qos mandatory remote sendrecv");
            if (!qos.remote()) {
                lines.add("a=conf:qos remote sendrecv");
            }
        }
        lines.add(DIRECTIONS.get(direction.ordinal()));
        return lines;
    }
}
