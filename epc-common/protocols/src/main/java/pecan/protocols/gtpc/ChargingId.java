package pecan.protocols.gtpc;

import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.octets.Unsigned;

/** The number by which a P-GW's charging records know a bearer, TS 29.274 §8.29. */
public record ChargingId(@Unsigned int value) {
    static ChargingId read(OctetReader in) {
        return new ChargingId(in.i32());
    }

    Octets encode() {
        return new OctetWriter().i32(value).toOctets();
    }

    @Override
    public String toString() {
        return Integer.toUnsignedString(value);
    }
}
