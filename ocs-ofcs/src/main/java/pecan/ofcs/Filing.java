package pecan.ofcs;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.cdr.CdrFile;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.OcsOfcsConfig;
import pecan.runtime.store.Storage;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;

/** Copies the stored records into CDR files, each record into one: when enough have come, or one has waited long. */
final class Filing {
    private static final Logger LOG = LoggerFactory.getLogger(Filing.class);
    private static final String FOLDER = "cdr";

    private final Environment env;
    private final NodeConfig node;
    private final OcsOfcsConfig config;
    private final CdrStore store;
    private final Storage storage;
    private @Nullable Timer due;
    private long unfiled;
    private boolean stopped;

    Filing(Environment env, NodeConfig node, CdrStore store, Storage storage) {
        this.env = env;
        this.node = node;
        this.store = store;
        this.storage = storage;
        config = node.config().ocsOfcs();
    }

    /** Files what an earlier run has left. */
    void start() {
        file(CdrFile.Closure.NORMAL);
    }

    void added(int records) {
        unfiled += records;
        if (unfiled >= config.fileRecords()) {
            file(CdrFile.Closure.RECORD_LIMIT);
        } else if (unfiled > 0) {
            fileLater();
        }
    }

    void stop() {
        file(CdrFile.Closure.NORMAL);
        stopped = true;
    }

    private void fileLater() {
        if (due == null) {
            due = env.schedule(config.fileInterval(), () -> file(CdrFile.Closure.TIME_LIMIT));
        }
    }

    private void file(CdrFile.Closure closure) {
        if (stopped) {
            return;
        }
        if (due != null) {
            due.cancel();
            due = null;
        }
        unfiled = 0;
        Instant now = env.now();
        env.offload(() -> write(closure, now)).whenEnded(_ -> {}, failure -> {
            LOG.error("a CDR file is put off: {}", failure.reason());
            fileLater();
        });
    }

    /** A file is planned in the store first, so that after a crash the same one is written again under the same name. */
    private boolean write(CdrFile.Closure closure, Instant now) {
        store.planFiles(config.fileRecords(), closure, now);
        for (long number : store.unwrittenFiles()) {
            CdrFile file = store.file(number, node.name(), node.address());
            storage.publish(FOLDER, file.name(), file.encode());
            store.markWritten(number);
        }
        return true;
    }
}
