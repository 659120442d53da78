package pecan.runtime.config;

import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
/** The section {@code sim}. */
public record SimConfig(
        @Doc("Simulated eNB n takes the nth address of this block.") @Default("127.0.1.0/24") Ipv4Prefix enbs,
        @Doc("The simulated PDN host's address for SGi over UDP.") @Default("127.0.0.100") Ipv4Address pdnHost) {

    
}
