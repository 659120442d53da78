package pecan.runtime.diameter;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.ip.Endpoint;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;

/** Keeps one connection to a server: tries again quickly at first, and then every Tc (RFC 6733 §2.1). */
final class Dialler {
    private static final Logger LOG = LoggerFactory.getLogger(Dialler.class);
    private static final Duration FIRST_WAIT = ofMillis(100);

    private final Environment env;
    private final LocalPeer local;
    private final Endpoint server;
    private final Supplier<Connection> connections;
    private Duration wait = FIRST_WAIT;
    private String lastComplaint = "";
    private Timer retry = Timer.NONE;
    private boolean stopped;

    Dialler(Environment env, LocalPeer local, Endpoint server, Supplier<Connection> connections) {
        this.env = env;
        this.local = local;
        this.server = server;
        this.connections = connections;
        dial();
    }

    void stop() {
        stopped = true;
        retry.cancel();
    }

    private void dial() {
        Connection connection = connections.get();
        connection.ended().thenDo(reason -> redial(connection, reason));
        env.network().connectTcp(local.address(), server, connection);
    }

    private void redial(Connection ended, String reason) {
        if (stopped) {
            return;
        }
        if (ended.hasBeenOpen()) {
            wait = FIRST_WAIT;
        } else if (!reason.equals(lastComplaint)) {
            LOG.warn("no Diameter connection to {}: {}; trying again until there is one", server, reason);
        }
        lastComplaint = reason;
        retry = env.schedule(wait, this::dial);
        wait = Collections.min(List.of(wait.multipliedBy(2), local.config().reconnect()));
    }
}
