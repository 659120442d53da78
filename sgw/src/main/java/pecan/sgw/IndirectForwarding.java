package pecan.sgw;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.CreateIndirectDataForwardingTunnelRequest;
import pecan.protocols.gtpc.CreateIndirectDataForwardingTunnelResponse;
import pecan.protocols.gtpc.DeleteIndirectDataForwardingTunnelResponse;
import pecan.protocols.gtpc.ForwardingBearer;
import pecan.protocols.gtpc.ForwardingBearerCreated;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.step.Step;
import pecan.userplane.counters.Snapshot;
import pecan.userplane.gateway.Tunnels;

/**
 * One UE's tunnels for indirect data forwarding, TS 29.274 §7.2.18. They belong to the MME that asked for them, which
 * after a handover between MMEs is no longer the UE's own.
 */
final class IndirectForwarding {
    /** For an MME whose deletion is lost. No handover takes as long. */
    private static final Duration LIFETIME = Duration.ofMinutes(2);

    private final Sgw sgw;
    private final UeContext ue;
    private final Map<Ipv4Address, List<Tunnels<Bearer>.Tunnel>> byMme = new HashMap<>(0);

    IndirectForwarding(Sgw sgw, UeContext ue) {
        this.sgw = sgw;
        this.ue = ue;
    }

    Step<CreateIndirectDataForwardingTunnelResponse> create(
            Ipv4Address mme, CreateIndirectDataForwardingTunnelRequest request) {
        close(mme);
        List<ForwardingBearerCreated> created = new ArrayList<>();
        for (ForwardingBearer asked : request.bearers()) {
            Bearer bearer = ue.bearer(asked.ebi());
            Fteid next = asked.enb() != null ? asked.enb() : asked.sgw();
            if (bearer == null || next == null) {
                created.add(new ForwardingBearerCreated(asked.ebi(), Cause.CONTEXT_NOT_FOUND, null));
                continue;
            }
            Tunnels<Bearer>.Tunnel tunnel = sgw.tunnels().relay(bearer, next.endpoint());
            byMme.computeIfAbsent(mme, _ -> new ArrayList<>()).add(tunnel);
            created.add(new ForwardingBearerCreated(
                    asked.ebi(), Cause.REQUEST_ACCEPTED, new Fteid(InterfaceType.SGW_DL_FORWARDING, tunnel.local())));
        }
        List<Tunnels<Bearer>.Tunnel> made = byMme.get(mme);
        sgw.env().schedule(LIFETIME, () -> {
            if (Objects.equals(made, byMme.get(mme))) {
                close(mme);
            }
        });
        return sgw.tunnels()
                .inForce()
                .map(done -> new CreateIndirectDataForwardingTunnelResponse(Cause.REQUEST_ACCEPTED, created));
    }

    Step<DeleteIndirectDataForwardingTunnelResponse> delete(Ipv4Address mme) {
        close(mme);
        return sgw.tunnels()
                .inForce()
                .map(done -> new DeleteIndirectDataForwardingTunnelResponse(Cause.REQUEST_ACCEPTED));
    }

    long bytesIn(Snapshot snapshot) {
        return byMme.values().stream()
                .flatMap(List::stream)
                .mapToLong(tunnel -> tunnel.countersIn(snapshot).forwarded().bytes())
                .sum();
    }

    void closeAll() {
        List.copyOf(byMme.keySet()).forEach(this::close);
    }

    private void close(Ipv4Address mme) {
        requireNonNullElse(byMme.remove(mme), List.<Tunnels<Bearer>.Tunnel>of()).forEach(sgw::closeForwarding);
    }
}
