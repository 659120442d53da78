package pecan.runtime.diameter;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.DiameterPdu;

/** A Session-Id and where its requests go. Once a server has answered one, they all go to that server. */
public final class DiameterSession {
    private final String id;
    private @Nullable String host;
    private @Nullable String realm;

    /** @param host null for any server of the application */
    public DiameterSession(String id, @Nullable String host) {
        this.id = id;
        this.host = host;
    }

    public String id() {
        return id;
    }

    /** Sends its requests to a realm that may not be this node's. */
    public DiameterSession in(String destinationRealm) {
        realm = destinationRealm;
        return this;
    }

    public boolean isWith(String server) {
        return server.equalsIgnoreCase(host);
    }

    @Nullable
    String host() {
        return host;
    }

    @Nullable
    String realm() {
        return realm;
    }

    void answeredBy(DiameterPdu answer) {
        if (host == null && !answer.isError()) {
            // A million sessions have few servers between them.
            host = answer.originHost().map(String::intern).orElse(null);
        }
    }
}
