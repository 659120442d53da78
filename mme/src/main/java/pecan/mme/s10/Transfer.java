package pecan.mme.s10;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.mme.context.Device;
import pecan.mme.context.UeContext;
import pecan.mme.session.Pdn;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.gtpc.MmContext;
import pecan.protocols.gtpc.PdnContext;
import pecan.protocols.identity.Imsi;
import pecan.protocols.nas.NasSecurityContext;
import pecan.protocols.qos.BitRates;
import pecan.protocols.security.Direction;
import pecan.protocols.security.NextHop;
import pecan.runtime.gtp.Rejection;

/** A UE's context as one MME describes it to another, TS 29.274 §8.38. */
public final class Transfer {
    private Transfer() {}

    /** @param nextHop for the target eNB of a handover */
    public static MmContext describe(UeContext ue, @Nullable NextHop nextHop) {
        ue.nas().lendKeys();
        NasSecurityContext keys = requireNonNull(ue.nas().security());
        Device device = ue.device();
        return new MmContext(
                keys.ksi(),
                keys.ciphering(),
                keys.integrity(),
                keys.nextUplinkCount(),
                keys.nextDownlinkCount(),
                keys.kasme(),
                nextHop,
                ue.hss().ambr(),
                device.networkCapability(),
                device.msNetworkCapability(),
                device.imeisv());
    }

    public static List<PdnContext> sessions(UeContext ue) {
        return ue.sessions().pdns().stream().map(Pdn::context).toList();
    }

    public static Fteid sgw(UeContext ue) {
        return new Fteid(InterfaceType.S11_SGW, ue.sessions().sgw());
    }

    /** Fills a new context. Its sessions stay the old MME's until they are claimed. */
    public static void adopt(
            UeContext ue,
            @Nullable Imsi imsi,
            @Nullable MmContext context,
            List<PdnContext> pdns,
            @Nullable Fteid sgw) {
        MmContext mm = Rejection.require(context, "MM Context");
        Rejection.require(pdns.isEmpty() ? null : pdns, "PDN Connection");
        ue.identify(Rejection.require(imsi, "IMSI"));
        ue.nas().setSecurity(keys(mm));
        ue.device().declare(mm.ueNetworkCapability(), mm.msNetworkCapability());
        ue.device().setImeisv(mm.mei());
        ue.sessions().borrow(pdns, Rejection.require(sgw, "S-GW F-TEID").endpoint());
        ue.hss()
                .arrivedWith(requireNonNullElse(
                        mm.subscribedAmbr(),
                        pdns.stream().map(PdnContext::ambr).reduce(BitRates.ZERO, BitRates::plus)));
    }

    /** The UE is this MME's from here on. */
    public static void claim(UeContext ue) {
        ue.takeOver();
        ue.sessions().claim();
        ue.setRegistered(true);
    }

    static NasSecurityContext keys(MmContext mm) {
        return new NasSecurityContext(
                mm.kasme(),
                mm.ksi(),
                mm.ciphering(),
                mm.integrity(),
                Direction.DOWNLINK,
                mm.nextUplinkCount(),
                mm.nextDownlinkCount());
    }
}
