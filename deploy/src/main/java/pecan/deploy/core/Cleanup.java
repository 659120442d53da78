package pecan.deploy.core;

import java.util.ArrayDeque;
import java.util.Deque;
import pecan.runtime.step.Failure;
import pecan.runtime.world.UnavailableException;

/** Closes things in reverse order, once: at the end of a try block, or when Ctrl-C or a signal ends the process. */
public final class Cleanup implements AutoCloseable {
    private final Deque<Runnable> actions = new ArrayDeque<>();
    private final Thread hook = new Thread(this::runAtExit, "cleanup");
    private static volatile boolean exiting;

    public Cleanup() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Whether a signal is ending the process, so that what fails now is no news. */
    public static boolean isExiting() {
        return exiting;
    }

    public synchronized void add(Runnable action) {
        actions.push(action);
    }

    @Override
    public void close() {
        try {
            runAll();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(hook);
            } catch (IllegalStateException alreadyExiting) {
                // The hook finds nothing left to do.
            }
        }
    }

    private void runAtExit() {
        markExiting();
        try {
            runAll();
        } catch (Failure | UnavailableException e) {
            System.err.println("epc: " + e.getMessage());
        }
    }

    private static void markExiting() {
        exiting = true;
    }

    private synchronized void runAll() {
        if (!actions.isEmpty()) {
            try {
                actions.pop().run();
            } finally {
                runAll();
            }
        }
    }
}
