package pecan.mme.session;

import java.util.List;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.attach.LocationUpdate;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.mme.detach.NetworkDetach;
import pecan.protocols.diameter.s6a.ResetRequest;
import pecan.protocols.diameter.s6a.SubscriptionData;
import pecan.protocols.diameter.s6a.UpdateLocationRequest;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.nas.ie.EmmCause;

/** What the MME does when another node has lost what it knew of UEs, TS 23.007 §8, §16.1A and §17.1A. */
public final class Restoration {
    private static final Logger LOG = LoggerFactory.getLogger(Restoration.class);

    private Restoration() {}

    /** The S-GW's UEs are paged, and told to attach again. */
    public static void sgwLost(Services mme, Ipv4Address sgw) {
        mme.env().pace(servedBy(mme, sgw).toList(), ue -> {
            if (ue.isRegistered() && ue.sessions().isServedBy(sgw)) {
                NetworkDetach.page(ue, true, "its S-GW has lost its bearers");
            }
        });
    }

    /** The P-GW's connections end, and a UE that has no other is told to attach again. */
    public static void pgwLost(Services mme, Ipv4Address sgw, Ipv4Address pgw) {
        record Lost(UeContext ue, Pdn pdn) {}
        List<Lost> connections = servedBy(mme, sgw)
                .flatMap(ue -> ue.sessions().pdns().stream()
                        .filter(pdn -> pdn.pgw().address().equals(pgw))
                        .map(pdn -> new Lost(ue, pdn)))
                .toList();
        mme.env().pace(connections, lost -> {
            if (lost.ue().sessions().pdns().contains(lost.pdn())) {
                PdnDisconnect.forMme(lost.ue(), lost.pdn());
            }
        });
    }

    /** TS 29.272 §5.2.4.1.2: its subscribers are confirmed at their next contact. */
    public static void hssReset(Services mme, ResetRequest reset) {
        mme.ues().all().stream()
                .filter(ue -> reset.concerns(ue.imsi()))
                .forEach(ue -> ue.hss().doubt());
    }

    /** Registers the UE again if its HSS has been reset. Nothing waits for it, and a failure leaves it for next time. */
    public static void confirm(UeContext ue) {
        if (!ue.hss().isInDoubt() || !ue.isRegistered() || !ue.hss().hasSubscription()) {
            return;
        }
        SubscriptionData before = ue.hss().subscription();
        LocationUpdate.run(
                        ue,
                        UpdateLocationRequest.forTrackingAreaUpdate(
                                ue.imsi(), ue.device().imeisv(), ue.mme().plmn()))
                .whenEnded(done -> SubscriptionUpdate.changedFrom(ue, before), failure -> {
                    LOG.info("{}: the HSS has not confirmed it, {}", ue, failure.reason());
                    if (failure instanceof pecan.mme.context.Refusal refusal
                            && !refusal.emmCause().equals(EmmCause.NETWORK_FAILURE)) {
                        NetworkDetach.page(ue, true, "its HSS no longer serves it");
                    }
                });
    }

    private static Stream<UeContext> servedBy(Services mme, Ipv4Address sgw) {
        return mme.ues().all().stream().filter(ue -> ue.sessions().isServedBy(sgw));
    }
}
