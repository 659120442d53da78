package pecan.mme.handover;

import java.util.ArrayList;
import java.util.List;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.mme.s10.S10Tunnel;
import pecan.mme.s10.Transfer;
import pecan.protocols.gtpc.BearerSetUp;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.ForwardAccessContextNotification;
import pecan.protocols.gtpc.ForwardRelocationCompleteAcknowledge;
import pecan.protocols.gtpc.ForwardRelocationCompleteNotification;
import pecan.protocols.gtpc.ForwardRelocationRequest;
import pecan.protocols.gtpc.ForwardRelocationResponse;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.Indication;
import pecan.protocols.gtpc.RelocationCancelRequest;
import pecan.protocols.gtpc.TargetEnb;
import pecan.protocols.identity.Teid;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.s1ap.ErabForwarding;
import pecan.protocols.s1ap.HandoverTarget;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;

/** The source MME's half of S10 in a handover, TS 23.401 §5.5.1.2.2 steps 3, 7, 10 and 14. */
final class TargetMmeSide implements TargetSide {
    private final UeContext ue;
    private final Services mme;
    private final Ipv4Address address;
    private final HandoverTarget target;
    private final S10Tunnel s10;
    private final Step<Void> arrived = new Step<>();
    private Step<TunnelEndpoint> peer = new Step<>();

    TargetMmeSide(UeContext ue, Ipv4Address address, HandoverTarget target) {
        this.ue = ue;
        this.address = address;
        this.target = target;
        mme = ue.mme();
        s10 = new S10Tunnel(mme);
    }

    @Override
    public Step<Prepared> prepare(pecan.protocols.s1ap.Cause cause, Octets container, boolean directForwarding) {
        ForwardRelocationRequest request = new ForwardRelocationRequest(
                ue.imsi(),
                s10.local(),
                Transfer.sessions(ue),
                Transfer.sgw(ue),
                Transfer.describe(ue, ue.nas().followingHop()),
                directForwarding ? Indication.of(Indication.Flag.DFI) : Indication.NONE,
                container,
                new TargetEnb(target.enb(), target.tai()),
                HandoverRefusal.toS10(cause));
        Step<ForwardRelocationResponse> answer = mme.gtp()
                .request(new TunnelEndpoint(address, Teid.ZERO), request)
                .map(TargetMmeSide::accepted);
        peer = answer.map(
                response -> Rejection.require(response.sender(), "S10 F-TEID").endpoint());
        return answer.shielded().map(this::prepared);
    }

    @Override
    public void transferStatus(Octets container) {
        peer.then(tunnel -> mme.gtp().request(tunnel, new ForwardAccessContextNotification(container)));
    }

    @Override
    public Step<Void> arrival() {
        return mme.env()
                .within(
                        mme.timers().s1().plus(mme.config().gtp().patience()),
                        "the UE did not arrive at the MME at " + address,
                        arrived);
    }

    @Override
    public Step<Void> complete() {
        s10.close();
        return Step.done();
    }

    @Override
    public void abandon() {
        s10.close();
        peer.then(tunnel -> mme.gtp().request(tunnel, new RelocationCancelRequest(ue.imsi())));
    }

    private static ForwardRelocationResponse accepted(ForwardRelocationResponse response) {
        if (!response.cause().isAccepted()) {
            throw new HandoverRefusal(
                    HandoverRefusal.fromS10(
                            response.ranCause(),
                            pecan.protocols.s1ap.Cause.HO_FAILURE_IN_TARGET_EPC_ENB_OR_TARGET_SYSTEM),
                    "the target MME answered " + response.cause());
        }
        return response;
    }

    private Prepared prepared(ForwardRelocationResponse response) {
        Teid teid = peer.result().teid();
        boolean sgwChanges = response.indication().has(Indication.Flag.SGWCI);
        s10.on(ForwardRelocationCompleteNotification.class, exchange -> {
            exchange.reply(teid, new ForwardRelocationCompleteAcknowledge(Cause.REQUEST_ACCEPTED));
            ue.handOver(sgwChanges);
            arrived.succeed(null);
        });
        List<ErabForwarding> forwarding = new ArrayList<>();
        for (BearerSetUp bearer : response.bearers()) {
            Fteid next = bearer.sgwForwarding() != null ? bearer.sgwForwarding() : bearer.enbForwarding();
            forwarding.add(new ErabForwarding(bearer.ebi(), next == null ? null : next.endpoint()));
        }
        return new Prepared(
                Rejection.require(response.container(), "E-UTRAN container"),
                forwarding,
                sgwChanges,
                response.bearers().stream().anyMatch(bearer -> bearer.sgwForwarding() != null));
    }
}
