package pecan.runtime.config;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv4Prefix;
import pecan.protocols.security.AkaAlgorithm;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Integrity;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.subscriber.SubscriberSpec;

/** The section {@code sim}. */
public record SimConfig(
        @Doc("Simulated eNB n takes the nth address of this block.") @Default("127.0.1.0/24")
        Ipv4Prefix enbs,

        @Doc("In place of that block: the address of eNB 1, from which the others count up.") @Nullable
        Ipv4Address enbAddress,

        @Doc("The eNBs' SCTP carrier: udp, kernel, raw, or auto for kernel or else raw.") @Default("udp")
        SctpCarrier sctp,

        @Doc("The simulated PDN host's address for SGi over UDP.") @Default("127.0.0.100")
        Ipv4Address pdnHost,

        @Doc("The SIMs that UEs take in turn, in place of the test SIMs. --sims reads them from a file.")
        List<SubscriberSpec> sims,

        @Doc("The simulated eNBs' integrity algorithms for the radio link, in order of preference.")
        @Default("eia2,eia1,eia3")
        List<Integrity> integrity,

        @Doc("Their ciphering algorithms, in order of preference.") @Default("eea2,eea1,eea3,eea0")
        List<Ciphering> ciphering) {

    public SimConfig {
        for (SubscriberSpec sim : sims) {
            if (sim.k() != null && sim.op() == null && sim.opc() == null && sim.algorithm() != AkaAlgorithm.XOR) {
                throw new IllegalArgumentException(
                        "the SIM with IMSI " + sim.imsi() + " has a k, so it needs opc or op too");
            }
        }
    }

    /** The address of the eNB with this number, from 1. */
    public Ipv4Address enb(int number) {
        return enbAddress != null ? enbAddress.plus(number - 1) : enbs.network().plus(number);
    }
}
