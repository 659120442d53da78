package pecan.pgw;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Optional;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.TcpSegment;
import pecan.protocols.octets.Octets;

/** Stands in for any web server while a UE has no credit, RFC 4006 §5.6.2. It keeps no state: each segment has its answer. */
final class HttpRedirect {
    private HttpRedirect() {}

    static Optional<IpPacket> answer(IpPacket packet, String url) {
        TcpSegment segment = TcpSegment.decode(packet.payload());
        TcpSegment reply;
        if (segment.has(TcpSegment.RST)) {
            return Optional.empty();
        } else if (segment.has(TcpSegment.SYN)) {
            reply = segment.reply(~segment.sequence(), TcpSegment.SYN, Octets.EMPTY);
        } else if (!segment.data().isEmpty()) {
            reply = segment.reply(segment.acknowledged(), TcpSegment.PSH | TcpSegment.FIN, response(url));
        } else if (segment.has(TcpSegment.FIN)) {
            reply = segment.reply(segment.acknowledged(), 0, Octets.EMPTY);
        } else {
            return Optional.empty();
        }
        return Optional.of(reply.packet(packet.destination(), packet.source()));
    }

    /** The URL is the OCS's text, and must stay one header. */
    private static Octets response(String url) {
        String location = url.replaceAll("[^!-~]", "");
        return Octets.wrap(("HTTP/1.1 302 Found\r\nLocation: " + location
                        + "\r\nCache-Control: no-store\r\nContent-Length: 0\r\nConnection: close\r\n\r\n")
                .getBytes(US_ASCII));
    }
}
