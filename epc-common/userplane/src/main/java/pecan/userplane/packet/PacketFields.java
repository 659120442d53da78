package pecan.userplane.packet;

import java.nio.ByteBuffer;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.TcpSegment;

/** What filters look at in one UE's packet, seen from the UE. One instance is filled again for each packet. */
public final class PacketFields {
    static final int ABSENT = -1;

    private static final int SCTP = 132;
    private static final int HOP_BY_HOP = 0;
    private static final int ROUTING = 43;
    private static final int FRAGMENT = 44;
    private static final int DESTINATION_OPTIONS = 60;
    private static final int EXTENSION_UNIT = 8;
    private static final long MIXER = 0x9e37_79b9_7f4a_7c15L;

    /** Which piece of its datagram a packet is. Only the first has ports. */
    public enum Piece {
        WHOLE,
        FIRST,
        LATER
    }

    boolean uplink;
    boolean ipv6;
    int protocol;
    int trafficClass;
    /** An IPv4 address is the low half's low bits. */
    long remoteHigh;

    long remoteLow;
    int remotePort;
    int uePort;

    private Piece piece = Piece.WHOLE;
    private int identification;
    private int transport;
    private int end;

    /** Takes a packet whose IP header is sound. */
    public void read(ByteBuffer buffer, int at, int length, boolean isUplink) {
        uplink = isUplink;
        end = at + length;
        ipv6 = Ipv6Header.isClaimed(buffer, at);
        if (ipv6) {
            readIpv6(buffer, at);
        } else {
            readIpv4(buffer, at);
        }
        boolean hasPorts = (protocol == Transport.UDP || protocol == Transport.TCP || protocol == SCTP)
                && piece != Piece.LATER
                && transport + Integer.BYTES <= end;
        uePort = hasPorts ? buffer.getChar(transport + (uplink ? 0 : 2)) : ABSENT;
        remotePort = hasPorts ? buffer.getChar(transport + (uplink ? 2 : 0)) : ABSENT;
    }

    public Piece piece() {
        return piece;
    }

    /** The same for all pieces of one datagram. */
    public long datagram() {
        return mix((long) identification << 1 | (uplink ? 1 : 0));
    }

    /** The same for all packets of one connection, in both directions. */
    public long connection() {
        return mix((long) protocol << 32 | (long) (uePort & 0xffff) << 16 | (remotePort & 0xffff));
    }

    /** Whether it is the SYN that opens a TCP connection. */
    public boolean opensConnection(ByteBuffer buffer) {
        return isTcp()
                && (buffer.get(transport + Transport.TCP_FLAGS) & (TcpSegment.SYN | TcpSegment.ACK)) == TcpSegment.SYN;
    }

    public boolean isTcpTo(int port) {
        return isTcp() && piece == Piece.WHOLE && remotePort == port;
    }

    /** Where the data of TCP or UDP starts. It may be at or past {@link #end}, for a packet that has none. */
    int data(ByteBuffer buffer) {
        if (isTcp()) {
            return transport + Transport.headerLength(buffer, transport, protocol);
        }
        return isUdp() ? transport + IpPacket.UDP_HEADER_LENGTH : end;
    }

    int end() {
        return end;
    }

    boolean isUdp() {
        return protocol == Transport.UDP && uePort != ABSENT;
    }

    private boolean isTcp() {
        return protocol == Transport.TCP && uePort != ABSENT && transport + TcpSegment.HEADER_LENGTH <= end;
    }

    private long mix(long rest) {
        return (Long.rotateLeft((remoteHigh * MIXER ^ remoteLow) * MIXER, Integer.SIZE) ^ rest) * MIXER;
    }

    private void readIpv4(ByteBuffer buffer, int at) {
        protocol = Ipv4Header.protocol(buffer, at);
        trafficClass = buffer.get(at + 1) & 0xff;
        remoteHigh = 0;
        remoteLow = Integer.toUnsignedLong(uplink ? Ipv4Header.destination(buffer, at) : Ipv4Header.source(buffer, at));
        transport = at + Ipv4Header.length(buffer, at);
        identification = Ipv4Header.identification(buffer, at) << 8 | protocol;
        piece = !Ipv4Header.isFragment(buffer, at)
                ? Piece.WHOLE
                : Ipv4Header.fragmentOffset(buffer, at) == 0 ? Piece.FIRST : Piece.LATER;
    }

    private void readIpv6(ByteBuffer buffer, int at) {
        int remote = at + (uplink ? Ipv6Header.DESTINATION : Ipv6Header.SOURCE);
        protocol = Ipv6Header.nextHeader(buffer, at);
        trafficClass = Ipv6Header.trafficClass(buffer, at);
        remoteHigh = buffer.getLong(remote);
        remoteLow = buffer.getLong(remote + Long.BYTES);
        transport = at + Ipv6Header.LENGTH;
        piece = Piece.WHOLE;
        while (isExtension(protocol) && piece != Piece.LATER && transport + EXTENSION_UNIT <= end) {
            int units = 1 + (buffer.get(transport + 1) & 0xff);
            if (protocol == FRAGMENT) {
                piece = buffer.getChar(transport + 2) >> 3 == 0 ? Piece.FIRST : Piece.LATER;
                identification = buffer.getInt(transport + Integer.BYTES);
                units = 1;
            }
            protocol = buffer.get(transport) & 0xff;
            transport += units * EXTENSION_UNIT;
        }
    }

    private static boolean isExtension(int header) {
        return header == HOP_BY_HOP || header == ROUTING || header == FRAGMENT || header == DESTINATION_OPTIONS;
    }
}
