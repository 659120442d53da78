package pecan.userplane.linux;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.ip.Endpoint;
import pecan.runtime.linux.Libc;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.Lane;
import pecan.userplane.port.PacketDevice;
import pecan.userplane.port.PortGroup;
import pecan.userplane.port.Steering;

/** The tuned ports: no allocation and no lock for a packet. They need {@link Linux#isAvailable}. */
public final class LinuxPorts implements PortGroup {
    private final Libc libc = new Libc();
    private final Poll poll = new Poll();
    private final List<Runnable> closers = new ArrayList<>(List.of(poll::close));

    @Override
    public DatagramPort bind(Endpoint local, int lane, Steering steering) {
        UdpSocket socket = new UdpSocket(libc);
        socket.bind(local, lane, steering);
        closers.add(socket::close);
        return new LinuxPort(socket, steering, poll.watch(socket.descriptor()));
    }

    @Override
    public PacketDevice openTun(PacketDevice.Settings settings, Lane lane) {
        TunDevice device = new TunDevice(settings, lane, poll);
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
