package pecan.userplane.worker;

import java.nio.ByteBuffer;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.capture.Frame;
import pecan.runtime.capture.Tap;
import pecan.userplane.forwarding.GtpuHeader;
import pecan.userplane.port.DatagramPort;
import pecan.userplane.port.DatagramSink;
import pecan.userplane.port.PortGroup;
import pecan.userplane.port.Preview;
import pecan.userplane.port.Receipt;
import pecan.userplane.port.Steering;

/** Shows a tap what passes through a real port: GTP-U signalling always, and user packets while it wants them. */
final class TappedPort implements DatagramSink {
    private final DatagramPort port;
    private final Endpoint local;
    private final Tap tap;
    private final boolean hasSignalling;

    TappedPort(PortGroup ports, Endpoint local, int lane, Steering steering, Tap tap) {
        this.port = ports.bind(local, lane, steering);
        this.local = local;
        this.tap = tap;
        hasSignalling = local.port() == GtpuPdu.PORT;
    }

    /** Returns a task that gives the receiver a batch, if the last wait found one. */
    Runnable feeding(DatagramPort.Receiver receiver, Preview preview) {
        DatagramPort.Receiver tapped = (address, remotePort, buffer, offset, length) -> {
            if (isWanted(buffer, offset, length)) {
                tap.packet(
                        Frame.Kind.UDP,
                        new Ipv4Address(address).port(remotePort),
                        local,
                        Octets.copyOf(buffer, offset, length),
                        true);
            }
            receiver.datagram(address, remotePort, buffer, offset, length);
        };
        return () -> {
            if (port.isReadable()) {
                port.receive(tapped, preview);
            }
        };
    }

    @Override
    public void send(
            int address,
            int remotePort,
            int dscp,
            ByteBuffer buffer,
            int offset,
            int length,
            Receipt receipt,
            int amount) {
        if (isWanted(buffer, offset, length)) {
            tap.packet(
                    Frame.Kind.UDP,
                    local,
                    new Ipv4Address(address).port(remotePort),
                    dscp,
                    Octets.copyOf(buffer, offset, length),
                    false);
        }
        port.send(address, remotePort, dscp, buffer, offset, length, receipt, amount);
    }

    @Override
    public void flush() {
        port.flush();
    }

    String description() {
        return port.description();
    }

    private boolean isWanted(ByteBuffer buffer, int offset, int length) {
        return tap.wantsUserPackets() || (hasSignalling && !GtpuHeader.isGpdu(buffer, offset, length));
    }
}
