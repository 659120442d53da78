package pecan.protocols.gtpu;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/**
 * TS 29.281 §7.3.1: a G-PDU came for a tunnel that does not exist.
 *
 * @param tunnel where that G-PDU was sent
 * @param sourcePort the UDP port that it came from
 */
public record ErrorIndication(
        TunnelEndpoint tunnel, @Nullable Integer sourcePort) implements GtpuMessage {
    static ErrorIndication from(GtpuPdu pdu) {
        Teid teid = new Teid(GtpuIes.require(pdu, GtpuIes.TEID_DATA_I).reader().i32());
        Octets address = GtpuIes.require(pdu, GtpuIes.PEER_ADDRESS);
        if (address.length() != 4) {
            throw new MalformedException("ErrorIndication names a peer address that is not IPv4");
        }
        return new ErrorIndication(
                new TunnelEndpoint(Ipv4Address.read(address.reader()), teid),
                pdu.extensionValue(ExtensionHeader.UDP_PORT));
    }

    @Override
    public GtpuPdu toPdu() {
        Octets teid = new OctetWriter().i32(tunnel.teid().value()).toOctets();
        Octets ies = GtpuIes.encode(GtpuIes.TEID_DATA_I, teid)
                .concat(GtpuIes.encode(GtpuIes.PEER_ADDRESS, tunnel.address().encode()));
        List<ExtensionHeader> extensions =
                sourcePort == null ? List.of() : List.of(ExtensionHeader.of(ExtensionHeader.UDP_PORT, sourcePort));
        return GtpuPdu.of(GtpuPdu.ERROR_INDICATION, Teid.ZERO, 0, extensions, ies);
    }
}
