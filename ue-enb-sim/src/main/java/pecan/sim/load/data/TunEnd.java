package pecan.sim.load.data;

import java.nio.ByteBuffer;
import pecan.sim.load.fleet.Bearer;
import pecan.userplane.port.DatagramPort;

/**
 * The PDN host behind a TUN device: a socket at the pool's gateway address, whose IP and UDP headers are the kernel's.
 * That address goes when the device does, so even then the socket cannot send by some other route.
 */
record TunEnd(DatagramPort port) implements End {
    @Override
    public int datagramBytes(int packetBytes) {
        return packetBytes - Probe.HEADER_BYTES;
    }

    @Override
    public void send(Bearer bearer, ByteBuffer buffer, int at, int packetBytes) {
        port.send(bearer.ue().bits(), Probe.PORT, buffer, at + Probe.HEADER_BYTES, datagramBytes(packetBytes));
    }

    @Override
    public boolean cameBy(Bearer bearer, int sender, ByteBuffer buffer, int at, int length, int packetBytes) {
        return sender == bearer.ue().bits();
    }
}
