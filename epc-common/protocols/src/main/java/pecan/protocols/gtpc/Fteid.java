package pecan.protocols.gtpc;

import java.util.List;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.octets.Shared;

/** A fully qualified TEID, TS 29.274 §8.22. Transport is IPv4, so one without an IPv4 address is incorrect. */
public record Fteid(InterfaceType type, TunnelEndpoint endpoint) {
    private static final int V4 = 0x80;
    private static final List<InterfaceType> TYPES = List.of(InterfaceType.values());

    public Fteid(InterfaceType type, Ipv4Address address, Teid teid) {
        this(type, new TunnelEndpoint(address, teid));
    }

    public Ipv4Address address() {
        return endpoint.address();
    }

    public Teid teid() {
        return endpoint.teid();
    }

    static Fteid read(OctetReader in) {
        int first = in.u8();
        if ((first & V4) == 0) {
            throw new MalformedException("an F-TEID without an IPv4 address");
        }
        Teid teid = new Teid(in.i32());
        return new Fteid(IeTypes.numbered(TYPES, first & 0x3f), Shared.of(Ipv4Address.read(in)), teid);
    }

    Octets encode() {
        return new OctetWriter()
                .u8(V4 | type.ordinal())
                .i32(teid().value())
                .i32(address().bits())
                .toOctets();
    }

    @Override
    public String toString() {
        return type + " " + endpoint;
    }
}
