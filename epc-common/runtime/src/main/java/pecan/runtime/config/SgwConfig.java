package pecan.runtime.config;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.qos.ByteCount;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;

/** The section {@code sgw}. */
public record SgwConfig(
        @Doc("The S-GW's address for S11, S5 and, by default, user packets.") @Default("127.0.0.3")
        Ipv4Address address,

        @Doc("Its address for S1-U and S5-U, if it is another. eNBs and P-GWs must be able to reach it.") @Nullable
        Ipv4Address userAddress,

        @Doc("The tracking area codes served. By default, those that no other S-GW names.") @Range(min = 0, max = 65535)
        List<Integer> tacs,

        @Doc("The most packets that wait for one bearer of an idle UE.") @Default("1024") @Range(min = 1, max = 1e6)
        int bufferPackets,

        @Doc("The most bytes that wait for all UEs together.") @Default("64MB")
        ByteCount bufferBytes,

        @Doc("The most UEs that it has sessions for. A further one gets No Resources Available.")
        @Default("10000000")
        @Range(min = 1)
        int maxUes) {
    public SgwConfig {
        if (bufferBytes.bytes() == 0) {
            throw new IllegalArgumentException("buffer-bytes must be more than 0");
        }
    }

    public Ipv4Address user() {
        return userAddress != null ? userAddress : address;
    }
}
