package pecan.deploy.doctor;

import java.util.List;
import pecan.runtime.config.Config;
import pecan.runtime.config.SctpCarrier;
import pecan.runtime.live.KernelSctpPort;
import pecan.runtime.live.RawSctpSocket;
import pecan.runtime.sctp.SctpPorts;

/** Says which carriers of SCTP this machine and this user have. */
final class SctpCheck {
    private SctpCheck() {}

    static Check of(Config config) {
        String noKernel = KernelSctpPort.obstacle();
        String noRaw = RawSctpSocket.obstacle();
        List<SctpCarrier> wanted = config.mme().sctp();
        if (wanted.contains(SctpCarrier.KERNEL) && noKernel != null) {
            return Check.problem("sctp", "mme.sctp has kernel", noKernel);
        }
        if (wanted.contains(SctpCarrier.RAW) && noRaw != null) {
            return Check.problem("sctp", "mme.sctp has raw", noRaw);
        }
        String udp = "SCTP in UDP port " + SctpPorts.UDP_PORT;
        return noKernel == null || noRaw == null
                ? Check.ok(
                        "sctp",
                        udp + ", and for real eNBs " + (noKernel == null ? "the kernel's" : "ours on a raw socket"))
                : Check.missing(
                        "sctp",
                        !wanted.contains(SctpCarrier.UDP),
                        "only " + udp + ", which few real eNBs speak",
                        noKernel + " " + noRaw);
    }
}
