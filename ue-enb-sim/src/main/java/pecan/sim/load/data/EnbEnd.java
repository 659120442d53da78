package pecan.sim.load.data;

import java.nio.ByteBuffer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.gtpu.Gtpu;
import pecan.protocols.gtpu.GtpuEchoRequest;
import pecan.protocols.gtpu.GtpuEchoResponse;
import pecan.protocols.gtpu.GtpuPdu;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.sim.load.fleet.Bearer;
import pecan.userplane.forwarding.GtpuHeader;
import pecan.userplane.port.DatagramPort;

/**
 * The eNB's GTP-U port, TS 29.281.
 *
 * @param server the address that the UEs send to
 */
record EnbEnd(DatagramPort port, Ipv4Address server) implements End {
    private static final Logger LOG = LoggerFactory.getLogger(EnbEnd.class);
    private static final int HEADER_BYTES = 8;
    private static final int TEID = 4;
    /** Version 1, without optional fields. */
    private static final int G_PDU = 0x30 << 24 | GtpuPdu.G_PDU << 16;

    @Override
    public int datagramBytes(int packetBytes) {
        return HEADER_BYTES + packetBytes;
    }

    @Override
    public void send(Bearer bearer, ByteBuffer buffer, int at, int packetBytes) {
        int header = at - HEADER_BYTES;
        buffer.putInt(header, G_PDU | packetBytes)
                .putInt(header + TEID, bearer.uplink().teid().value());
        Probe.writeHeaders(buffer, at, packetBytes, bearer.ue().bits(), server.bits());
        port.send(bearer.uplink().address().bits(), GtpuPdu.PORT, buffer, header, datagramBytes(packetBytes));
    }

    @Override
    public boolean cameBy(Bearer bearer, int sender, ByteBuffer buffer, int at, int length, int packetBytes) {
        return buffer.getInt(at + TEID) == bearer.downlink().value()
                && Probe.destination(buffer, at + length - packetBytes)
                        == bearer.ue().bits();
    }

    /** Answers an Echo Request (§7.2), lest the S-GW take the path for dead. */
    @Override
    public void other(int sender, int senderPort, ByteBuffer buffer, int at, int length) {
        if (GtpuHeader.isGpdu(buffer, at, length)) {
            return;
        }
        Octets datagram = Octets.copyOf(buffer, at, length);
        try {
            if (Gtpu.decode(GtpuPdu.decode(datagram)) instanceof GtpuEchoRequest(int sequence)) {
                byte[] response =
                        new GtpuEchoResponse(sequence).toPdu().encode().toArray();
                port.send(sender, senderPort, ByteBuffer.wrap(response), 0, response.length);
                port.flush();
            }
        } catch (MalformedException e) {
            LOG.debug("GTP-U from {}: {}", new Ipv4Address(sender), e.getMessage());
        }
    }
}
