package pecan.runtime.config;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;

/** The section {@code sgw}. */
public record SgwConfig(
        @Doc("The S-GW's address for S11, S5 and, by default, user packets.") @Default("127.0.0.3")
        Ipv4Address address,

        @Doc("Its address for S1-U and S5-U, if it is another. eNBs and P-GWs must be able to reach it.") @Nullable
        Ipv4Address userAddress) {
    public Ipv4Address user() {
        return userAddress != null ? userAddress : address;
    }
}
