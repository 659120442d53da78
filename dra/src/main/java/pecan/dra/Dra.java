package pecan.dra;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.DiameterPdu;
import pecan.runtime.admin.CoreNode;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.Operations;
import pecan.runtime.config.DraConfig;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.diameter.DiameterAgent;
import pecan.runtime.diameter.Passage;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** The Diameter Routing Agent. A relay reads nothing of a request; the other two kinds keep each UE on one PCRF. */
public final class Dra implements CoreNode {
    private final DraConfig config;
    private final DiameterAgent agent;
    private final PcrfBindings bindings;

    public Dra(Environment env, NodeConfig node) {
        config = node.config().dra();
        agent = new DiameterAgent(env, node, this::handle);
        bindings = new PcrfBindings(env);
    }

    private Step<DiameterPdu> handle(Passage passage) {
        if (config.mode() == DraConfig.Mode.RELAY) {
            return passage.relay();
        }
        PcrfBindings.Choice choice = bindings.choose(passage.request(), passage.servers());
        if (config.mode() == DraConfig.Mode.REDIRECT) {
            // A client that kept a redirect for Gx would stop asking for each UE's PCRF.
            return passage.redirect(
                    choice.pcrf(), PcrfBindings.concerns(passage.request()) ? Duration.ZERO : config.cacheTime());
        }
        return passage.proxy(choice.pcrf()).map(answer -> {
            // The chosen PCRF may have failed, and another answered.
            answer.originHost()
                    .filter(host -> !answer.isError())
                    .ifPresent(host -> bindings.bind(choice.opens(), host));
            return answer;
        });
    }

    @Override
    public void start() {
        agent.start();
    }

    /** No UE attaches without these two. */
    @Override
    public @Nullable String waitingFor() {
        String hss = agent.lacking(Application.S6A);
        return hss != null ? hss : agent.lacking(Application.GX);
    }

    @Override
    public void serve(Operations operations) {
        // It has no state that others need to see.
    }

    @Override
    public Step<Void> report(Metrics metrics) {
        agent.report(metrics);
        return Step.done();
    }

    @Override
    public Step<Void> stop() {
        return agent.stop();
    }
}
