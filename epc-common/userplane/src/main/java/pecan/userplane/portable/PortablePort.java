package pecan.userplane.portable;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import org.agrona.collections.Long2ObjectHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.live.SocketAddresses;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.Receipt;

/** A datagram channel: one system call for each datagram, which therefore leaves at once. */
final class PortablePort implements DatagramPort {
    private static final Logger LOG = LoggerFactory.getLogger(PortablePort.class);
    private static final int BATCH = 64;
    private static final int MOST_REMEMBERED_PEERS = 4096;

    private final DatagramChannel channel;
    private final ByteBuffer incoming = ByteBuffer.allocateDirect(HEADROOM + LARGEST_DATAGRAM);
    private final ByteBuffer outgoing = ByteBuffer.allocateDirect(LARGEST_DATAGRAM);
    private final Long2ObjectHashMap<InetSocketAddress> peers = new Long2ObjectHashMap<>();
    private @Nullable SocketAddress lastSender;
    private Endpoint lastSenderEndpoint = Ipv4Address.ANY.port(0);
    private boolean readable;
    private int marking;

    PortablePort(DatagramChannel channel) {
        this.channel = channel;
    }

    @Override
    public int receive(Receiver receiver) {
        int datagrams = 0;
        while (datagrams < BATCH && receiveOne()) {
            Endpoint from = lastSenderEndpoint;
            receiver.datagram(from.address().bits(), from.port(), incoming, HEADROOM, incoming.position() - HEADROOM);
            datagrams++;
        }
        return datagrams;
    }

    private boolean receiveOne() {
        try {
            SocketAddress sender = channel.receive(incoming.position(HEADROOM));
            if (sender != null && !sender.equals(lastSender)) {
                lastSender = sender;
                lastSenderEndpoint = SocketAddresses.endpoint(sender);
            }
            return sender != null;
        } catch (IOException e) {
            LOG.debug("UDP receive: {}", e.toString());
            return false;
        }
    }

    @Override
    public void send(
            int address, int port, int dscp, ByteBuffer buffer, int offset, int length, Receipt receipt, int amount) {
        if (length <= LARGEST_DATAGRAM && transmit(peer(address, port), dscp, buffer, offset, length)) {
            receipt.sent(amount);
        } else {
            receipt.refused(amount);
        }
    }

    private boolean transmit(InetSocketAddress peer, int dscp, ByteBuffer buffer, int offset, int length) {
        try {
            if (dscp != marking) {
                channel.setOption(StandardSocketOptions.IP_TOS, dscp << 2);
                marking = dscp;
            }
            return channel.send(outgoing.clear().put(0, buffer, offset, length).limit(length), peer) == length;
        } catch (IOException refused) {
            return false;
        }
    }

    private InetSocketAddress peer(int address, int port) {
        long key = (long) address << Short.SIZE | port;
        InetSocketAddress peer = peers.get(key);
        if (peer == null) {
            if (peers.size() == MOST_REMEMBERED_PEERS) {
                peers.clear();
            }
            peer = SocketAddresses.of(new Ipv4Address(address).port(port));
            peers.put(key, peer);
        }
        return peer;
    }

    @Override
    public void flush() {}

    void setReadable(boolean found) {
        readable = found;
    }

    @Override
    public boolean isReadable() {
        return readable;
    }

    @Override
    public String description() {
        return "portable (NIO, no offloads)";
    }
}
