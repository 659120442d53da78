package pecan.userplane.linux;

import pecan.protocols.ip.Endpoint;
import pecan.runtime.linux.Libc;
import pecan.runtime.linux.Libc.Call;
import pecan.runtime.linux.NativeBlock;
import pecan.runtime.world.UnavailableException;
import pecan.userplane.port.PortGroup;
import pecan.userplane.port.Steering;

/** A non-blocking UDP socket, with large buffers and each offload that the kernel grants. */
final class UdpSocket {
    private static final int SOCK_DGRAM = 2;
    private static final int LOOPBACK_NETWORK = 127;
    private static final int SOL_SOCKET = 1;
    private static final int SO_SNDBUF = 7;
    private static final int SO_RCVBUF = 8;
    private static final int SO_REUSEPORT = 15;
    private static final int SO_ATTACH_REUSEPORT_CBPF = 51;
    private static final int SOCK_FPROG_BYTES = 16;
    private static final int SO_SNDBUFFORCE = 32;
    private static final int SO_RCVBUFFORCE = 33;

    private final Libc libc;
    private final int descriptor;
    private Linux.UdpFeatures features;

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

    /**
     * Binds it as one of a group that shares the endpoint, or closes it. The first joins only once it has the endpoint to
     * itself, so that another process's group is found to be in the way.
     */
    void bind(Endpoint local, int lane, Steering steering) {
        set(SOL_SOCKET, SO_REUSEPORT, lane > 0 ? 1 : 0);
        bind(local);
        if (steering.lanes() == 1) {
            return;
        }
        set(SOL_SOCKET, SO_REUSEPORT, 1);
        // A network card would make trains of several workers' datagrams, and the kernel steers a train as one.
        if (local.address().bits() >>> 24 != LOOPBACK_NETWORK && set(Messages.SOL_UDP, Messages.UDP_GRO, 0)) {
            features = new Linux.UdpFeatures(false, features.gso(), features.receiveBufferBytes());
        }
        if (lane > 0) {
            long program = SteeringPrograms.classic(libc, steering);
            Libc.require(
                    libc.call(
                            Call.SETSOCKOPT,
                            descriptor,
                            SOL_SOCKET,
                            SO_ATTACH_REUSEPORT_CBPF,
                            program,
                            SOCK_FPROG_BYTES),
                    "steer datagrams among workers (set user-plane.workers=1)");
        }
    }

    private void bind(Endpoint local) {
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
