package pecan.userplane.linux;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.linux.Libc;
import pecan.runtime.linux.Libc.Call;
import pecan.runtime.linux.NativeBlock;
import pecan.userplane.port.PacketDevice;

/** The few rtnetlink(7) requests that set a device up. Each returns zero, or minus errno. */
final class Netlink implements AutoCloseable {
    private static final int AF_NETLINK = 16;
    private static final int AF_INET6 = 10;
    private static final int SOCK_RAW = 3;
    private static final int NETLINK_ROUTE = 0;

    private static final int HEADER_BYTES = 16;
    private static final int RTM_SETLINK = 19;
    private static final int RTM_NEWADDR = 20;
    private static final int NLM_F_REQUEST_ACK = 0x5;
    private static final int NLM_F_CREATE_REPLACE = 0x500;

    private static final int IFF_UP = 1;
    private static final int IFLA_MTU = 4;
    private static final int IFLA_TXQLEN = 13;
    private static final int IFLA_AF_SPEC = 26;
    private static final int IFLA_INET6_ADDR_GEN_MODE = 8;
    private static final int IN6_ADDR_GEN_MODE_NONE = 1;
    private static final int IFA_LOCAL = 2;
    private static final int ATTRIBUTE_HEADER_BYTES = 4;

    private final Libc libc;
    private final int descriptor;

    Netlink(Libc libc) {
        this.libc = libc;
        descriptor = Libc.require(
                libc.call(Call.SOCKET, AF_NETLINK, SOCK_RAW | Libc.O_CLOEXEC, NETLINK_ROUTE), "open a netlink socket");
    }

    int bringUp(int device, int mtu, int queueLength) {
        return request(RTM_SETLINK, 0, body -> {
            link(body, device, IFF_UP);
            attribute(body, IFLA_MTU, Integer.BYTES).putInt(mtu);
            attribute(body, IFLA_TXQLEN, Integer.BYTES).putInt(queueLength);
        });
    }

    /** Without a link-local address, the kernel sends no router solicitations for the gateway to drop. */
    int suppressIpv6LinkLocal(int device) {
        return request(RTM_SETLINK, 0, body -> {
            link(body, device, 0);
            attribute(body, IFLA_AF_SPEC, 2 * ATTRIBUTE_HEADER_BYTES + Integer.BYTES);
            attribute(body, AF_INET6, ATTRIBUTE_HEADER_BYTES + Integer.BYTES);
            // One octet, and its padding.
            attribute(body, IFLA_INET6_ADDR_GEN_MODE, Byte.BYTES).putInt(IN6_ADDR_GEN_MODE_NONE);
        });
    }

    int addAddress(int device, PacketDevice.Address address) {
        return request(RTM_NEWADDR, NLM_F_CREATE_REPLACE, body -> {
            // struct ifaddrmsg: family, prefix length, flags and scope, device
            Octets bits = address.address().encode();
            body.put((byte) (address.address() instanceof Ipv4Address ? Messages.AF_INET : AF_INET6))
                    .put((byte) address.prefixLength())
                    .putShort((short) 0)
                    .putInt(device);
            attribute(body, IFA_LOCAL, bits.length()).put(bits.toArray());
        });
    }

    /** A {@code struct ifinfomsg} that sets these flags and leaves the others. */
    private static void link(ByteBuffer body, int device, int flags) {
        body.putInt(0).putInt(device).putInt(flags).putInt(flags);
    }

    private static ByteBuffer attribute(ByteBuffer body, int type, int length) {
        return body.putShort((short) (ATTRIBUTE_HEADER_BYTES + length)).putShort((short) type);
    }

    private int request(int type, int flags, Consumer<ByteBuffer> body) {
        NativeBlock message = libc.scratch();
        ByteBuffer bytes = message.bytes();
        body.accept(bytes.position(HEADER_BYTES));
        int length = bytes.position();
        bytes.rewind().putInt(length).putShort((short) type).putShort((short) (NLM_F_REQUEST_ACK | flags));
        int result = libc.call(Call.WRITE, descriptor, message.address(), length);
        if (result >= 0) {
            result = libc.call(Call.READ, descriptor, message.address(), bytes.capacity());
        }
        // The answer is a struct nlmsgerr, which starts with the outcome.
        return result < 0 ? result : bytes.getInt(HEADER_BYTES);
    }

    @Override
    public void close() {
        libc.close(descriptor);
    }
}
