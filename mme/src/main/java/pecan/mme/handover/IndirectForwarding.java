package pecan.mme.handover;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pecan.mme.context.Services;
import pecan.protocols.gtpc.CreateIndirectDataForwardingTunnelRequest;
import pecan.protocols.gtpc.CreateIndirectDataForwardingTunnelResponse;
import pecan.protocols.gtpc.DeleteIndirectDataForwardingTunnelRequest;
import pecan.protocols.gtpc.ForwardingBearer;
import pecan.protocols.gtpc.ForwardingBearerCreated;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.s1ap.ErabForwarding;
import pecan.runtime.gtp.Rejection;
import pecan.runtime.step.Step;

/** Tunnels at one S-GW that carry forwarded packets towards a handover's target, TS 23.401 §5.5.1.2.2 steps 6 and 8. */
final class IndirectForwarding {
    private final Services mme;
    private Runnable deletion = () -> {};

    IndirectForwarding(Services mme) {
        this.mme = mme;
    }

    /** Gives the same bearers, each with the S-GW's tunnel in place of the one that it leads to. */
    Step<List<ErabForwarding>> create(TunnelEndpoint sgw, List<ErabForwarding> onward, boolean toSgw) {
        List<ForwardingBearer> bearers = new ArrayList<>();
        for (ErabForwarding erab : onward) {
            if (erab.downlink() != null) {
                Fteid next = new Fteid(
                        toSgw ? InterfaceType.SGW_DL_FORWARDING : InterfaceType.ENB_DL_FORWARDING, erab.downlink());
                bearers.add(new ForwardingBearer(erab.ebi(), toSgw ? null : next, toSgw ? next : null));
            }
        }
        if (bearers.isEmpty()) {
            return Step.of(onward);
        }
        Step<CreateIndirectDataForwardingTunnelResponse> creation =
                mme.gtp().request(sgw, new CreateIndirectDataForwardingTunnelRequest(bearers));
        deletion = () -> creation.always(() -> mme.gtp().request(sgw, new DeleteIndirectDataForwardingTunnelRequest()));
        return creation.shielded()
                .map(Rejection::unlessAccepted)
                .map(response -> onward.stream()
                        .map(erab -> new ErabForwarding(erab.ebi(), tunnelOf(erab.ebi(), response)))
                        .toList());
    }

    void delete() {
        deletion.run();
        deletion = () -> {};
    }

    private static @Nullable TunnelEndpoint tunnelOf(Ebi ebi, CreateIndirectDataForwardingTunnelResponse response) {
        return response.bearers().stream()
                .filter(bearer -> bearer.ebi().equals(ebi))
                .map(ForwardingBearerCreated::sgw)
                .filter(Objects::nonNull)
                .findFirst()
                .map(Fteid::endpoint)
                .orElse(null);
    }
}
