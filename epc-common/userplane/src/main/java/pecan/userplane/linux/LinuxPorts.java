package pecan.userplane.linux;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.ip.Endpoint;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.PacketDevice;
import pecan.userplane.port.PortGroup;

/** The tuned ports: no allocation and no lock for a packet. They need {@link Linux#isAvailable}. */
public final class LinuxPorts implements PortGroup {
    private final Libc libc = new Libc();
    private final Poll poll = new Poll();
    private final List<Runnable> closers = new ArrayList<>(List.of(poll::close));

    @Override
    public DatagramPort bind(Endpoint local) {
        UdpSocket socket = new UdpSocket(libc);
        socket.bind(local);
        closers.add(socket::close);
        return new LinuxPort(socket, poll.watch(socket.descriptor()));
    }

    @Override
    public PacketDevice createTun(String name, int mtu, List<PacketDevice.Address> addresses) {
        TunDevice device = TunDevice.create(name, mtu, addresses, poll);
        closers.add(device::close);
        return device;
    }

    @Override
    public void await(long nanos) {
        poll.await(nanos);
    }

    @Override
    public void wake() {
        poll.wake();
    }

    @Override
    public void close() {
        closers.forEach(Runnable::run);
        closers.clear();
    }
}
