package pecan.sim.load.data;

import java.nio.ByteBuffer;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Gre;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.config.Config;
import pecan.sim.load.fleet.Bearer;
import pecan.userplane.port.DatagramPort;

/** The PDN host of a P-GW whose SGi is GRE-in-UDP, RFC 8086. */
record GreEnd(DatagramPort port, Ipv4Address pgw) implements End {
    /** From the block for documentation, RFC 5737. */
    static final Ipv4Address SERVER = Ipv4Address.parse("192.0.2.1");

    private static final int HEADER_BYTES = 4;
    private static final int CARRIES_IPV4 = 0x0800;

    static Endpoint local(Config config) {
        return config.sim().pdnHost().port(Gre.PORT);
    }

    @Override
    public int datagramBytes(int packetBytes) {
        return HEADER_BYTES + packetBytes;
    }

    @Override
    public void send(Bearer bearer, ByteBuffer buffer, int at, int packetBytes) {
        buffer.putInt(at - HEADER_BYTES, CARRIES_IPV4);
        Probe.writeHeaders(buffer, at, packetBytes, SERVER.bits(), bearer.ue().bits());
        port.send(pgw.bits(), Gre.PORT, buffer, at - HEADER_BYTES, datagramBytes(packetBytes));
    }

    @Override
    public boolean cameBy(Bearer bearer, int sender, ByteBuffer buffer, int at, int length, int packetBytes) {
        return Probe.source(buffer, at + length - packetBytes) == bearer.ue().bits();
    }
}
