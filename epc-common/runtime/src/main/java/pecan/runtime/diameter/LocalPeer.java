package pecan.runtime.diameter;

import java.time.Duration;
import java.util.Set;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Diameter;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.base.Capabilities;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.config.DiameterConfig;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.world.Environment;

/** Who this node is to its Diameter peers. */
final class LocalPeer {
    private final NodeConfig node;
    private final String host;
    private final String realm;
    private final Capabilities capabilities;
    private final int stateId;
    private int endToEnd;

    /** @param applications none for an agent, which carries them all */
    LocalPeer(Environment env, NodeConfig node, String host, Set<Application> applications) {
        this.node = node;
        this.host = host;
        realm = node.realm();
        stateId = env.incarnation().stateId();
        capabilities = applications.isEmpty()
                ? Capabilities.ofRelay(address(), "Pecan", stateId)
                : Capabilities.of(address(), "Pecan", stateId, applications);
        // RFC 6733 §3: twelve bits of the time and twenty random ones.
        endToEnd = stateId << 20 | env.random().nextInt(1 << 20);
    }

    NodeConfig node() {
        return node;
    }

    String host() {
        return host;
    }

    String realm() {
        return realm;
    }

    Ipv4Address address() {
        return node.address();
    }

    DiameterConfig config() {
        return node.config().diameter();
    }

    /** The wait for one peer's answer. An agent's is shorter, so that it can try a second while its client still waits. */
    Duration patience() {
        return capabilities.isRelay() ? config().timeout().dividedBy(2) : config().timeout();
    }

    int stateId() {
        return stateId;
    }

    int nextEndToEnd() {
        return endToEnd++;
    }

    Capabilities capabilities() {
        return capabilities;
    }

    boolean sharesApplicationWith(Capabilities peer) {
        return capabilities.isRelay() || capabilities.applicationIds().stream().anyMatch(peer::supports);
    }

    /** One that is for a neighbour alone. */
    DiameterPdu request(DiameterRequest<?> request) {
        return Diameter.request(request, new Envelope(host, realm), 0, nextEndToEnd());
    }

    DiameterPdu answer(DiameterPdu request, DiameterAnswer answer) {
        return Diameter.answer(request, answer, host, realm);
    }

    DiameterPdu error(DiameterPdu request, Result result) {
        return Diameter.error(request, result, host, realm);
    }
}
