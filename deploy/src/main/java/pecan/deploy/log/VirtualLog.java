package pecan.deploy.log;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import pecan.runtime.config.Config;
import pecan.runtime.virtual.VirtualWorld;

/** While it is open, the log of all nodes of a virtual world, in that world's time. Nothing is throttled. */
public final class VirtualLog implements AutoCloseable {
    private final LoggerContext logs = (LoggerContext) LoggerFactory.getILoggerFactory();
    private final Logger root = logs.getLogger("pecan");
    private final @Nullable Level before = root.getLevel();
    private final Levels levels;
    private final LineAppender appender;

    public VirtualLog(VirtualWorld world, Config.Log config, Consumer<String> out) {
        levels = new Levels(logs, config);
        appender = new LineAppender(out, null);
        appender.speakFor(world::actor, world::now, config.format(), levels);
        appender.setContext(logs);
        appender.start();
        root.addAppender(appender);
        root.setAdditive(false);
    }

    @Override
    public void close() {
        root.setAdditive(true);
        root.detachAppender(appender);
        root.setLevel(before);
        logs.getTurboFilterList().remove(levels);
    }
}
