package pecan.protocols.rtp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** RFC 3550 §5.1, without contributing sources, extensions or padding, which decoding passes over. */
public record RtpPacket(int payloadType, int sequence, int timestamp, int source, Octets payload) {
    private static final int VERSION_2 = 0x80;
    private static final int PADDED = 0x20;
    private static final int EXTENDED = 0x10;
    private static final int SENDER_REPORT = 200;
    private static final int RECEIVER_REPORT = 201;
    private static final int DESCRIPTION = 202;
    private static final int CNAME = 1;
    private static final long SECONDS_FROM_1900_TO_1970 = 2_208_988_800L;

    public static RtpPacket decode(Octets octets) {
        OctetReader in = octets.reader();
        int first = in.u8();
        if ((first & 0xc0) != VERSION_2) {
            throw new MalformedException("not RTP version 2");
        }
        int payloadType = in.u8() & 0x7f;
        int sequence = in.u16();
        int timestamp = in.i32();
        int source = in.i32();
        in.skip(4 * (first & 0x0f));
        if ((first & EXTENDED) != 0) {
            in.skip(2);
            in.skip(4 * in.u16());
        }
        int padding = (first & PADDED) == 0 ? 0 : octets.get(octets.length() - 1);
        if (padding > in.remaining()) {
            throw new MalformedException("the padding is longer than the payload");
        }
        return new RtpPacket(payloadType, sequence, timestamp, source, in.octets(in.remaining() - padding));
    }

    public Octets encode() {
        return new OctetWriter()
                .u8(VERSION_2)
                .u8(payloadType)
                .u16(sequence & 0xffff)
                .i32(timestamp)
                .i32(source)
                .octets(payload)
                .toOctets();
    }

    /** A compound RTCP packet, §6.1: a report that has no reception blocks, and the source's name. */
    public static Octets report(int source, Instant now, int timestamp, int packets, int octets, String name) {
        OctetWriter out = new OctetWriter().u8(VERSION_2);
        if (packets == 0) {
            out.u8(RECEIVER_REPORT).u16(1).i32(source);
        } else {
            out.u8(SENDER_REPORT).u16(6).i32(source).i32((int) (now.getEpochSecond() + SECONDS_FROM_1900_TO_1970));
            out.i32((int) (((long) now.getNano() << Integer.SIZE) / 1_000_000_000))
                    .i32(timestamp)
                    .i32(packets)
                    .i32(octets);
        }
        Octets text = Octets.wrap(name.getBytes(UTF_8));
        int padding = 4 - (2 + text.length()) % 4;
        out.u8(VERSION_2 | 1)
                .u8(DESCRIPTION)
                .u16(1 + (2 + text.length() + padding) / 4)
                .i32(source);
        return out.u8(CNAME).u8(text.length()).octets(text).zeros(padding).toOctets();
    }
}
