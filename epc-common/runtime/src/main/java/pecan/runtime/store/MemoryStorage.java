package pecan.runtime.store;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;
import pecan.runtime.config.DatabaseUrl;

/** Throwaway storage. A node that starts again finds what it left. */
public final class MemoryStorage implements Storage, AutoCloseable {
    private final Map<String, Database> databases = new HashMap<>();
    private final Map<String, Octets> files = new LinkedHashMap<>();
    private final @Nullable DatabaseUrl server;

    public MemoryStorage() {
        this(null);
    }

    /** With the shared stores on a server, where they outlast it. */
    public MemoryStorage(@Nullable DatabaseUrl server) {
        this.server = server;
    }

    @Override
    public Database openShared(String file, String what) {
        return server == null
                ? open(file, what)
                : databases.computeIfAbsent(file, _ -> Database.onServer(server, file, what));
    }

    @Override
    public Database open(String file, String what) {
        return databases.computeIfAbsent(file, _ -> Database.inMemory(what));
    }

    @Override
    public void release(Database database) {
        // Closing it would lose its contents.
    }

    @Override
    public void publish(String folder, String name, Octets content) {
        files.put(folder + "/" + name, content);
    }

    /** By path, oldest first. */
    public Map<String, Octets> files() {
        return Collections.unmodifiableMap(files);
    }

    @Override
    public void close() {
        databases.values().forEach(Database::close);
    }
}
