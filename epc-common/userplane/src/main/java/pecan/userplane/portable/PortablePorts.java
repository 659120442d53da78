package pecan.userplane.portable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.ArrayList;
import java.util.List;
import pecan.protocols.ip.Endpoint;
import pecan.runtime.live.SocketAddresses;
import pecan.runtime.world.UnavailableException;
import pecan.userplane.linux.Linux;
import pecan.userplane.linux.WatchedTun;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.Lane;
import pecan.userplane.port.PacketDevice;
import pecan.userplane.port.PortGroup;
import pecan.userplane.port.Steering;

/** Datagram channels on a selector, whose waits are rounded up to whole milliseconds. */
public final class PortablePorts implements PortGroup {
    private static final long NANOS_PER_MILLI = 1_000_000;

    private final Selector selector;
    private final List<PortablePort> ports = new ArrayList<>();
    private final List<DatagramChannel> channels = new ArrayList<>();
    private final List<WatchedTun> devices = new ArrayList<>();

    public PortablePorts() {
        try {
            selector = Selector.open();
        } catch (IOException e) {
            throw new UnavailableException("cannot open a selector: " + e.getMessage());
        }
    }

    /** The receive buffer that a port is granted on this machine. */
    public static int probeReceiveBufferBytes() {
        try (DatagramChannel channel = openChannel()) {
            return channel.getOption(StandardSocketOptions.SO_RCVBUF);
        } catch (IOException e) {
            throw new UnavailableException("cannot open a UDP socket: " + e.getMessage());
        }
    }

    private static DatagramChannel openChannel() throws IOException {
        return DatagramChannel.open(StandardProtocolFamily.INET)
                .setOption(StandardSocketOptions.SO_RCVBUF, SOCKET_BUFFER_BYTES)
                .setOption(StandardSocketOptions.SO_SNDBUF, SOCKET_BUFFER_BYTES);
    }

    @Override
    public DatagramPort bind(Endpoint local, int lane, Steering steering) {
        if (steering.lanes() > 1) {
            throw new UnavailableException("Several workers need the Linux packet path. Set user-plane.workers=1.");
        }
        try {
            DatagramChannel channel = openChannel();
            channels.add(channel);
            PortablePort port = new PortablePort(channel.bind(SocketAddresses.of(local)));
            channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, port);
            ports.add(port);
            return port;
        } catch (IOException e) {
            throw UnavailableException.ofBind("UDP", local, String.valueOf(e.getMessage()));
        }
    }

    @Override
    public PacketDevice openTun(PacketDevice.Settings settings, Lane lane) {
        if (!Linux.isAvailable()) {
            throw new UnavailableException(
                    "TUN device " + settings.name() + " cannot be created: " + Linux.ABSENT + " Set pgw.sgi=udp.");
        }
        WatchedTun device = new WatchedTun(settings, lane, this::wake);
        devices.add(device);
        return device;
    }

    @Override
    public void await(long nanos) {
        ports.forEach(port -> port.setReadable(false));
        try {
            if (nanos <= 0) {
                selector.selectNow(PortablePorts::markReadable);
            } else {
                selector.select(
                        PortablePorts::markReadable, nanos == FOREVER ? 0 : Math.ceilDiv(nanos, NANOS_PER_MILLI));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void markReadable(SelectionKey key) {
        ((PortablePort) key.attachment()).setReadable(true);
    }

    @Override
    public void wake() {
        selector.wakeup();
    }

    @Override
    public void close() {
        devices.forEach(WatchedTun::close);
        devices.clear();
        try {
            selector.close();
            for (DatagramChannel channel : channels) {
                channel.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
