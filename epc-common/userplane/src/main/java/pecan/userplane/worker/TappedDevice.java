package pecan.userplane.worker;

import java.nio.ByteBuffer;
import java.util.List;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.capture.Frame;
import pecan.runtime.capture.Tap;
import pecan.userplane.forwarding.Sgi;
import pecan.userplane.port.Lane;
import pecan.userplane.port.PacketDevice;
import pecan.userplane.port.PacketSink;
import pecan.userplane.port.PortGroup;
import pecan.userplane.port.Preview;
import pecan.userplane.port.Receipt;

/** Shows a tap what passes through a TUN device, while it wants user packets. */
final class TappedDevice implements PacketSink {
    /** An IP frame carries its own addresses. */
    private static final Endpoint UNSTATED = Ipv4Address.ANY.port(0);

    private final PacketDevice device;
    private final Tap tap;

    TappedDevice(PortGroup ports, Sgi.Tun settings, Lane lane, Tap tap) {
        this.tap = tap;
        List<PacketDevice.Address> gateways = settings.pools().stream()
                .map(pool ->
                        new PacketDevice.Address(pool.gateway(), pool.prefix().length()))
                .toList();
        device = ports.openTun(
                new PacketDevice.Settings(
                        settings.device(), settings.mtu(), gateways, settings.offloads(), settings.ioUring()),
                lane);
    }

    String description() {
        return device.description();
    }

    /** Returns a task that gives the receiver a batch, if the last wait found one. */
    Runnable feeding(PacketDevice.Receiver receiver, Preview preview) {
        PacketDevice.Receiver tapped = (buffer, offset, length) -> {
            show(buffer, offset, length, true);
            receiver.packet(buffer, offset, length);
        };
        return () -> {
            if (device.isReadable()) {
                device.receive(tapped, preview);
            }
        };
    }

    @Override
    public void write(ByteBuffer buffer, int offset, int length, Receipt receipt) {
        show(buffer, offset, length, false);
        device.write(buffer, offset, length, receipt);
    }

    @Override
    public void flush() {
        device.flush();
    }

    private void show(ByteBuffer buffer, int offset, int length, boolean received) {
        if (tap.wantsUserPackets()) {
            tap.packet(Frame.Kind.IP, UNSTATED, UNSTATED, Octets.copyOf(buffer, offset, length), received);
        }
    }
}
