package pecan.deploy.log;

import ch.qos.logback.classic.ClassicConstants;
import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.core.spi.ContextAwareBase;
import java.time.InstantSource;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import pecan.runtime.admin.LogApi;
import pecan.runtime.admin.Operations;
import pecan.runtime.config.Config;

/** Sends log lines to standard error. Only errors are logged until a process says that it is a node. */
public final class Logging extends ContextAwareBase implements Configurator {

    private static final LineAppender APPENDER = new LineAppender(
            line -> System.err.println(line),
            task -> CompletableFuture.delayedExecutor(
                            Throttle.INTERVAL.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(task));

    /** Gives what adds the operations of {@link LogApi} to the node. */
    public static Consumer<Operations> asNode(String name, Config.Log config) {
        Levels levels = new Levels((LoggerContext) LoggerFactory.getILoggerFactory(), config);
        APPENDER.speakFor(() -> name, InstantSource.system(), config.format(), levels);
        return levels::serve;
    }

    /** Says what has been suppressed so far, before the process ends. */
    public static void flush() {
        APPENDER.endInterval();
    }

    @Override
    public ExecutionStatus configure(LoggerContext context) {
        // Logback also finds this class in a program that uses Pecan as a library, whose own configuration wins.
        ClassLoader loader = Logging.class.getClassLoader();
        if (System.getProperty(ClassicConstants.CONFIG_FILE_PROPERTY) != null
                || loader.getResource(ClassicConstants.TEST_AUTOCONFIG_FILE) != null
                || loader.getResource(ClassicConstants.AUTOCONFIG_FILE) != null) {
            return ExecutionStatus.INVOKE_NEXT_IF_ANY;
        }
        APPENDER.setContext(context);
        APPENDER.start();
        context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.ERROR);
        context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(APPENDER);
        return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
    }
}
