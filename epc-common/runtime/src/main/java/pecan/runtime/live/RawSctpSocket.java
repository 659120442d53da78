package pecan.runtime.live;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.linux.Capability;
import pecan.runtime.linux.Libc;
import pecan.runtime.linux.Libc.Call;
import pecan.runtime.linux.NativeBlock;
import pecan.runtime.world.Network;
import pecan.runtime.world.UnavailableException;

/** IP protocol 132 on one address. A thread of its own waits for packets, since a selector cannot. */
public final class RawSctpSocket implements Network.UdpSocket {
    private static final int AF_INET = 2;
    private static final int SOCK_RAW = 3;
    private static final int SOL_SOCKET = 1;
    private static final int SO_RCVBUF = 8;
    private static final int MSG_DONTWAIT = 0x40;
    private static final int SHUT_RDWR = 2;
    private static final int SOCKADDR_BYTES = 16;
    private static final int SOURCE_ADDRESS = 12;
    private static final int LARGEST_PACKET = 65_536;
    private static final int RECEIVE_BUFFER = 4 << 20;
    /** Packets that may wait for the node's thread. Further ones wait in the kernel, which drops its excess. */
    private static final int MOST_WAITING = 1024;

    private final Libc libc = new Libc();
    private final NativeBlock outgoing = NativeBlock.forPackets(LARGEST_PACKET);
    private final NativeBlock name = NativeBlock.forPackets(SOCKADDR_BYTES);
    private final Semaphore room = new Semaphore(MOST_WAITING);
    private final int descriptor;
    private final Thread reader;
    private volatile boolean closed;

    private RawSctpSocket(Ipv4Address local, Executor node, Network.UdpHandler handler) {
        descriptor = libc.call(Call.SOCKET, AF_INET, SOCK_RAW | Libc.O_CLOEXEC, IpProtocol.SCTP.number());
        Libc.require(descriptor, "open a raw socket");
        int bound = libc.call(Call.BIND, descriptor, named(local), SOCKADDR_BYTES);
        if (bound < 0) {
            libc.close(descriptor);
            throw UnavailableException.ofBind("Raw SCTP", local.port(0), Libc.describe(bound));
        }
        NativeBlock size = libc.scratch();
        size.bytes().putInt(RECEIVE_BUFFER);
        libc.call(Call.SETSOCKOPT, descriptor, SOL_SOCKET, SO_RCVBUF, size.address(), Integer.BYTES);
        reader = Thread.ofPlatform().daemon().name("raw-sctp").start(() -> read(node, handler));
    }

    static RawSctpSocket open(Ipv4Address local, Executor node, Network.UdpHandler handler) {
        String obstacle = obstacle();
        if (obstacle != null) {
            throw new UnavailableException(obstacle);
        }
        return new RawSctpSocket(local, node, handler);
    }

    /** Why this process cannot carry SCTP on a raw socket, with the cure; null if it can. */
    public static @Nullable String obstacle() {
        if (Files.isDirectory(Path.of("/proc/net/sctp"))) {
            return "Raw SCTP cannot run beside the kernel's, which would abort its associations; use the kernel's.";
        }
        return Capability.NET_RAW.isHeld() ? null : "Raw SCTP needs Linux, and root or CAP_NET_RAW.";
    }

    @Override
    public void send(Endpoint to, Octets packet, int dscp) {
        if (!closed) {
            outgoing.bytes().put(0, packet.toArray());
            libc.callForAddress(
                    Call.SENDTO,
                    descriptor,
                    outgoing.address(),
                    packet.length(),
                    MSG_DONTWAIT,
                    named(to.address()),
                    SOCKADDR_BYTES);
        }
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            // It ends the reader's wait, even on a socket that is not connected.
            libc.call(Call.SHUTDOWN, descriptor, SHUT_RDWR, 0);
            room.release();
            try {
                reader.join();
                libc.close(descriptor);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** The address of a {@code struct sockaddr_in}. */
    private long named(Ipv4Address address) {
        name.bytes().put(0, (byte) AF_INET).putInt(4, address.bits());
        return name.address();
    }

    private void read(Executor node, Network.UdpHandler handler) {
        Libc own = new Libc();
        NativeBlock incoming = NativeBlock.forPackets(LARGEST_PACKET);
        while (!closed) {
            int length = own.call(Call.READ, descriptor, incoming.address(), LARGEST_PACKET);
            int header = (incoming.bytes().get(0) & 0xf) * 4;
            if (length > header) {
                Endpoint from = new Ipv4Address(incoming.bytes().getInt(SOURCE_ADDRESS)).port(0);
                byte[] packet = new byte[length - header];
                incoming.bytes().get(header, packet);
                room.acquireUninterruptibly();
                node.execute(() -> {
                    room.release();
                    if (!closed) {
                        handler.received(from, Octets.wrap(packet));
                    }
                });
            }
        }
    }
}
