package pecan.runtime.capture;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** Writes frames as pcapng: IP packets on one interface, and exported PDUs on another. */
public final class PcapngWriter implements AutoCloseable {
    private static final int SECTION_HEADER = 0x0a0d0d0a;
    private static final int INTERFACE = 1;
    private static final int NAME_RESOLUTION = 4;
    private static final int PACKET = 6;
    private static final int BYTE_ORDER_MAGIC = 0x1a2b3c4d;
    private static final int LINKTYPE_RAW = 101;
    private static final int LINKTYPE_EXPORTED_PDU = 252;
    private static final int OPTION_INTERFACE_NAME = 2;
    private static final int OPTION_APPLICATION = 4;
    private static final int OPTION_TIME_RESOLUTION = 9;
    private static final int RECORD_IPV4 = 1;
    private static final int TAG_DISSECTOR = 12;
    private static final int TAG_SOURCE = 20;
    private static final int TAG_DESTINATION = 21;
    private static final int TAG_PROTOCOL_COLUMN = 33;

    private final OutputStream out;
    private final TcpSegments tcp = new TcpSegments();

    public PcapngWriter(OutputStream out) {
        this.out = new BufferedOutputStream(out);
        OctetWriter section =
                new OctetWriter().i32(BYTE_ORDER_MAGIC).u16(1).u16(0).unsigned(8, -1);
        block(SECTION_HEADER, option(section, OPTION_APPLICATION, text("Pecan")).i32(0));
        describeInterface(LINKTYPE_RAW, "network");
        describeInterface(LINKTYPE_EXPORTED_PDU, "radio and deciphered");
    }

    /** Lets Wireshark show node names in place of addresses. */
    public void name(Map<Ipv4Address, String> names) {
        OctetWriter records = new OctetWriter();
        names.forEach(
                (address, name) -> option(records, RECORD_IPV4, address.encode().concat(text(name + "\0"))));
        block(NAME_RESOLUTION, records.i32(0));
    }

    public void write(Frame frame) {
        switch (frame.kind()) {
            case UDP ->
                packet(
                        0,
                        frame,
                        IpPacket.udp(frame.from(), frame.to(), frame.data())
                                .marked(frame.dscp())
                                .encode());
            case SCTP ->
                packet(
                        0,
                        frame,
                        new IpPacket(frame.from().address(), frame.to().address(), IpProtocol.SCTP, frame.data())
                                .encode());
            case TCP_OPEN, TCP_DATA, TCP_CLOSE -> tcp.of(frame).forEach(segment -> packet(0, frame, segment.encode()));
            case IP -> packet(0, frame, frame.data());
            case EXPORTED -> packet(1, frame, exported(frame));
        }
    }

    public void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Octets exported(Frame frame) {
        String dissector = requireNonNull(frame.dissector());
        OctetWriter tags = option(new OctetWriter(), TAG_DISSECTOR, padded(dissector));
        if (dissector.startsWith("lte-rrc")) {
            // These dissectors leave the column empty.
            option(tags, TAG_PROTOCOL_COLUMN, padded("LTE RRC"));
        }
        option(tags, TAG_SOURCE, frame.from().address().encode());
        option(tags, TAG_DESTINATION, frame.to().address().encode());
        return tags.i32(0).octets(frame.data()).toOctets();
    }

    private void describeInterface(int linkType, String name) {
        OctetWriter body = new OctetWriter().u16(linkType).u16(0).i32(0);
        option(body, OPTION_INTERFACE_NAME, text(name));
        block(INTERFACE, option(body, OPTION_TIME_RESOLUTION, Octets.of(9)).i32(0));
    }

    private void packet(int interfaceId, Frame frame, Octets data) {
        OctetWriter body = new OctetWriter().i32(interfaceId).unsigned(8, frame.time());
        block(PACKET, body.i32(data.length()).i32(data.length()).octets(data).zeros(-data.length() & 3));
    }

    private void block(int type, OctetWriter body) {
        int length = body.length() + 12;
        try {
            out.write(new OctetWriter()
                    .i32(type)
                    .i32(length)
                    .octets(body.toOctets())
                    .i32(length)
                    .toOctets()
                    .toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static OctetWriter option(OctetWriter body, int code, Octets value) {
        return body.u16(code).u16(value.length()).octets(value).zeros(-value.length() & 3);
    }

    /** Unlike a pcapng option's, a tag's length counts its padding. */
    private static Octets padded(String ascii) {
        return text(ascii).concat(Octets.zeros(-ascii.length() & 3));
    }

    private static Octets text(String text) {
        return Octets.wrap(text.getBytes(UTF_8));
    }
}
