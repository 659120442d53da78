package pecan.runtime.diameter;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.base.DisconnectCause;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;

/** Connects to one peer: once, or whenever there is no connection, quickly at first and then every Tc (RFC 6733 §2.1). */
final class Dialler {
    private static final Logger LOG = LoggerFactory.getLogger(Dialler.class);
    private static final Duration FIRST_WAIT = ofMillis(100);
    /** After a peer has asked not to be called (§5.4.3). */
    private static final Duration HOLD_OFF = ofMinutes(5);

    private final Environment env;
    private final Duration longestWait;
    private final PeerTable table;
    private final Hop hop;

    private @Nullable Connection latest;
    private Duration wait = FIRST_WAIT;
    private String lastComplaint = "";
    private Timer retry = Timer.NONE;
    private boolean kept;
    private boolean failed;

    Dialler(Environment env, Duration longestWait, PeerTable table, Hop hop) {
        this.env = env;
        this.longestWait = longestWait;
        this.table = table;
        this.hop = hop;
    }

    /** Whether the last open connection ended without a farewell. */
    boolean hasFailed() {
        return failed;
    }

    /** A connection that is being made. */
    @Nullable
    Connection attempt() {
        return latest != null && !latest.hasBeenOpen() && !latest.ended().hasEnded() ? latest : null;
    }

    void keep() {
        if (!kept) {
            kept = true;
            look();
        }
    }

    void stop() {
        kept = false;
        retry.cancel();
    }

    Step<Connection> dial() {
        Connection connection = attempt();
        if (connection == null) {
            connection = table.connect(hop);
            latest = connection;
            follow(connection);
        }
        return connection.ready();
    }

    private void look() {
        Connection present = table.connectionTo(hop);
        if (present == null) {
            dial();
        } else if (!present.equals(latest)) {
            latest = present;
            follow(present);
        }
    }

    private void follow(Connection connection) {
        connection.ended().thenDo(reason -> ended(connection, reason));
    }

    private void ended(Connection connection, String reason) {
        if (!kept) {
            table.forget(hop, !connection.hasBeenOpen() && table.connectionTo(hop) == null);
            return;
        }
        DisconnectCause farewell = connection.farewell();
        if (connection.hasBeenOpen()) {
            failed = farewell == null;
            wait = farewell == null || farewell == DisconnectCause.REBOOTING ? FIRST_WAIT : HOLD_OFF;
        }
        retry.cancel();
        retry = env.schedule(wait, () -> {
            if (!connection.hasBeenOpen() && table.connectionTo(hop) == null && !reason.equals(lastComplaint)) {
                LOG.warn("no Diameter connection to {}: {}; trying again until there is one", hop, reason);
            }
            lastComplaint = reason;
            look();
        });
        wait = Collections.min(List.of(wait.multipliedBy(2), longestWait));
    }
}
