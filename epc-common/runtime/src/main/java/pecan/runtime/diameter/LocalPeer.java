package pecan.runtime.diameter;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Envelope;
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
    private final Set<Application> applications;
    private final int stateId;
    private int endToEnd;

    LocalPeer(Environment env, NodeConfig node, String host, Set<Application> applications) {
        this.node = node;
        this.applications = EnumSet.copyOf(applications);
        this.host = host;
        realm = node.config().network().plmn().realm();
        stateId = (int) env.now().getEpochSecond();
        // RFC 6733 §3: twelve bits of the time and twenty random ones.
        endToEnd = stateId << 20 | env.random().nextInt(1 << 20);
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

    int stateId() {
        return stateId;
    }

    int nextEndToEnd() {
        return endToEnd++;
    }

    Envelope envelope() {
        return new Envelope(host, realm);
    }

    Envelope envelope(String sessionId, @Nullable String toHost, String toRealm) {
        return new Envelope(sessionId, host, realm, toHost, toRealm);
    }

    Capabilities capabilities() {
        return Capabilities.of(address(), "Pecan", stateId, applications);
    }

    Set<Application> applications() {
        return applications;
    }

    boolean serves(int applicationId) {
        return Application.of(applicationId).filter(applications::contains).isPresent();
    }

    boolean sharesApplicationWith(Capabilities peer) {
        return applications.stream().anyMatch(peer::supports);
    }
}
