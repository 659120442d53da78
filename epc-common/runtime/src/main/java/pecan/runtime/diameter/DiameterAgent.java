package pecan.runtime.diameter;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.Routing;
import pecan.runtime.admin.Metrics;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** An agent's Diameter side, RFC 6733 §2.8. It takes requests of any application, and reads only what routes them. */
public final class DiameterAgent {
    /** Says what becomes of a request that may go on. */
    public interface Handler {
        Step<DiameterPdu> handle(Passage passage);
    }

    private final LocalPeer local;
    private final Router router;
    private final Handler handler;

    public DiameterAgent(Environment env, NodeConfig node, Handler handler) {
        this.handler = handler;
        local = new LocalPeer(env, node, node.diameterHost(), Set.of());
        router = new Router(env, local, this::serve);
        router.peers().listen();
    }

    /** Keeps connections to the peers of its routes from now on. */
    public void start() {
        router.connect(EnumSet.allOf(Application.class));
    }

    /** What it lacks for passing on this application's requests, or null if nothing. */
    public @Nullable String lacking(Application application) {
        return router.lacking(application);
    }

    public void report(Metrics metrics) {
        router.report(metrics);
    }

    public Step<Void> stop() {
        return router.peers().stop();
    }

    private Step<DiameterPdu> serve(Connection from, DiameterPdu request) {
        List<String> visited = new ArrayList<>();
        Routing.routeRecords(request).forEach(host -> visited.add(host.toLowerCase(Locale.ROOT)));
        visited.add(from.peerHost());
        if (visited.contains(local.host())) {
            return Step.failed(new Refusal(Result.LOOP_DETECTED, "it has been here before; check diameter.routes"));
        }
        if (!request.isProxiable()
                || request.destinationRealm().isEmpty()
                || request.destinationHost()
                        .filter(local.host()::equalsIgnoreCase)
                        .isPresent()) {
            return Step.failed(new Refusal(
                    Result.APPLICATION_UNSUPPORTED, "it may not be passed on, and an agent serves nothing"));
        }
        request.originHost()
                .filter(host -> !host.equalsIgnoreCase(from.peerHost()))
                .ifPresent(host -> router.origins().note(request, host.toLowerCase(Locale.ROOT), from));
        return Step.start(() -> handler.handle(new Passage(local, router, request, visited)));
    }
}
