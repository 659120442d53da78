package pecan.protocols.sctp;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;

/** The common header and at least one chunk (§3). */
record Packet(int sourcePort, int destinationPort, int tag, List<Chunk> chunks) {
    static final int HEADER = 12;
    private static final int CHECKSUM_OFFSET = 8;

    static Packet decode(Octets octets) {
        OctetReader in = octets.reader();
        Packet packet = new Packet(in.u16(), in.u16(), in.i32(), new ArrayList<>());
        if (in.i32() != checksum(octets.toArray())) {
            throw new MalformedException("wrong SCTP checksum");
        }
        do {
            packet.chunks.add(Chunk.read(in));
        } while (in.hasMore());
        return packet;
    }

    /** A packet from chunks that are encoded already. */
    static Octets encode(int sourcePort, int destinationPort, int tag, List<Tlv> chunks) {
        Octets body = Tlv.encodeAll(chunks);
        byte[] bytes = new byte[HEADER + body.length() + Tlv.padding(body.length())];
        body.copyTo(bytes, HEADER);
        ByteBuffer header = ByteBuffer.wrap(bytes);
        header.putShort((short) sourcePort).putShort((short) destinationPort).putInt(tag);
        header.putInt(checksum(bytes));
        return Octets.wrap(bytes);
    }

    /** An answer that needs no association. */
    Octets reply(int replyTag, Chunk chunk) {
        return encode(
                /* sourcePort= */ destinationPort, /* destinationPort= */ sourcePort, replyTag, List.of(chunk.toTlv()));
    }

    boolean contains(Class<? extends Chunk> kind) {
        for (Chunk chunk : chunks) {
            if (kind.isInstance(chunk)) {
                return true;
            }
        }
        return false;
    }

    /** Clears the checksum field and gives its value, which travels with its low octet first (Appendix A). */
    static int checksum(byte[] packet) {
        Arrays.fill(packet, CHECKSUM_OFFSET, HEADER, (byte) 0);
        CRC32C crc = new CRC32C();
        crc.update(packet);
        return Integer.reverseBytes((int) crc.getValue());
    }
}
