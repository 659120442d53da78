package pecan.runtime.config;

import java.util.List;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;

/** The section {@code sim}. */
public record SimConfig(
        @Doc("Simulated eNB n takes the nth address of this block.") @Default("127.0.1.0/24")
        Ipv4Prefix enbs,

        @Doc("The simulated PDN host's address for SGi over UDP.") @Default("127.0.0.100")
        Ipv4Address pdnHost,

        @Doc("The simulated eNBs' integrity algorithms for the radio link, in order of preference.")
        @Default("eia2,eia1,eia3")
        List<Integrity> integrity,

        @Doc("Their ciphering algorithms, in order of preference.") @Default("eea2,eea1,eea3,eea0")
        List<Ciphering> ciphering) {}
