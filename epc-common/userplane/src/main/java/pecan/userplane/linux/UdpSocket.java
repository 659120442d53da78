package pecan.userplane.linux;

import pecan.protocols.ip.Endpoint;
import pecan.runtime.world.UnavailableException;
import pecan.userplane.linux.Libc.Call;
import pecan.userplane.port.PortGroup;

/** A non-blocking UDP socket, with large buffers and each offload that the kernel grants. */
final class UdpSocket {
    private static final int SOCK_DGRAM = 2;
    private static final int SOL_SOCKET = 1;
    private static final int SO_SNDBUF = 7;
    private static final int SO_RCVBUF = 8;
    private static final int SO_SNDBUFFORCE = 32;
    private static final int SO_RCVBUFFORCE = 33;

    private final Libc libc;
    private final int descriptor;
    private final Linux.UdpFeatures features;

    UdpSocket(Libc libc) {
        this.libc = libc;
        descriptor = Libc.require(
                libc.call(Call.SOCKET, Messages.AF_INET, SOCK_DGRAM | Libc.O_NONBLOCK | Libc.O_CLOEXEC, 0),
                "open a UDP socket");
        enlarge(SO_RCVBUFFORCE, SO_RCVBUF);
        enlarge(SO_SNDBUFFORCE, SO_SNDBUF);
        features = new Linux.UdpFeatures(
                set(Messages.SOL_UDP, Messages.UDP_GRO, 1),
                set(Messages.SOL_UDP, Messages.UDP_SEGMENT, 0),
                receiveBufferBytes());
    }

    int descriptor() {
        return descriptor;
    }

    Linux.UdpFeatures features() {
        return features;
    }

    /** Closes the socket if it fails. */
    void bind(Endpoint local) {
        NativeBlock name = libc.scratch();
        Messages.putSocketAddress(name.bytes(), 0, local.address().bits(), local.port());
        int result = libc.call(Call.BIND, descriptor, name.address(), Messages.SOCKADDR_BYTES);
        if (result < 0) {
            close();
            throw UnavailableException.ofBind("UDP", local, Libc.describe(result));
        }
    }

    /** Returns how many messages arrived, or minus errno. */
    int receive(Messages messages, int count) {
        return libc.call(Call.RECVMMSG, descriptor, messages.pointer(0), count);
    }

    /** Returns how many messages left, or minus errno if the first did not. */
    int send(Messages messages, int first, int count) {
        return libc.call(Call.SENDMMSG, descriptor, messages.pointer(first), count);
    }

    void close() {
        libc.close(descriptor);
    }

    /** With CAP_NET_ADMIN a buffer may exceed the system's limit; without, it is cut to that. */
    private void enlarge(int privileged, int ordinary) {
        if (!set(SOL_SOCKET, privileged, PortGroup.SOCKET_BUFFER_BYTES)) {
            set(SOL_SOCKET, ordinary, PortGroup.SOCKET_BUFFER_BYTES);
        }
    }

    private boolean set(int level, int option, int value) {
        NativeBlock argument = libc.scratch();
        argument.bytes().putInt(value);
        return libc.call(Call.SETSOCKOPT, descriptor, level, option, argument.address(), Integer.BYTES) == 0;
    }

    private int receiveBufferBytes() {
        NativeBlock value = libc.scratch();
        value.bytes().putInt(Integer.BYTES, Integer.BYTES);
        libc.call(Call.GETSOCKOPT, descriptor, SOL_SOCKET, SO_RCVBUF, value.address(), value.address() + Integer.BYTES);
        // The kernel doubles what it grants, to allow for its own records.
        return value.bytes().getInt(0) / 2;
    }
}
