package pecan.protocols.gtpc;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.protocols.octets.Shared;

/** The E-UTRAN parts of User Location Information, TS 29.274 §8.21. */
public record UserLocation(@Nullable Tai tai, @Nullable Ecgi ecgi) {
    private static final int CGI_SAI_RAI = 0x07;
    private static final int CGI_SAI_RAI_LENGTH = 7;
    private static final int TAI = 0x08;
    private static final int ECGI = 0x10;

    public static UserLocation read(OctetReader in) {
        int present = in.u8();
        in.skip(CGI_SAI_RAI_LENGTH * Integer.bitCount(present & CGI_SAI_RAI));
        return Shared.of(new UserLocation(
                (present & TAI) != 0 ? Tai.read(in) : null, (present & ECGI) != 0 ? Ecgi.read(in) : null));
    }

    public Octets encode() {
        return new OctetWriter()
                .u8((tai == null ? 0 : TAI) | (ecgi == null ? 0 : ECGI))
                .octets(tai == null ? Octets.EMPTY : tai.encode())
                .octets(ecgi == null ? Octets.EMPTY : ecgi.encode())
                .toOctets();
    }
}
