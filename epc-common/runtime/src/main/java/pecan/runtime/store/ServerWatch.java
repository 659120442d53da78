package pecan.runtime.store;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;

/** Keeps asking whether a store's server is there, for its node's readiness. A store in a file is not asked. */
public final class ServerWatch {
    private static final Duration INTERVAL = ofSeconds(2);
    private static final Duration PATIENCE = ofSeconds(10);

    private final Environment env;
    private final Database database;
    private Timer next = Timer.NONE;
    private boolean stopped;
    private boolean answers = true;

    public ServerWatch(Environment env, Database database) {
        this.env = env;
        this.database = database;
    }

    public void start() {
        if (database.isOnServer() && !stopped) {
            next = env.schedule(INTERVAL, this::ask);
        }
    }

    /** Null while the server answers. */
    public @Nullable String waitingFor() {
        return answers ? null : "its database";
    }

    public void stop() {
        stopped = true;
        next.cancel();
    }

    private void ask() {
        next = env.schedule(PATIENCE, () -> answers = false);
        env.offload(() -> database.query("SELECT 1", _ -> true))
                .always(next::cancel)
                .always(this::start)
                .whenEnded(_ -> answers = true, _ -> answers = false);
    }
}
