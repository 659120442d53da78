package pecan.runtime.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.runtime.config.DatabaseUrl;

/** A database with a versioned schema. A transaction that has returned is on the disk. One thread at a time. */
public final class Database implements AutoCloseable {
    /** In octets. PostgreSQL's indexes take about 2,700 for all the columns of a key. */
    private static final int LONGEST_NAME = 1024;

    private static final int PATIENCE_SECONDS = 5;

    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private interface Work<T> {
        T run() throws SQLException;
    }

    private final String subject;
    private final Engine engine;
    private @Nullable Connection connection;
    private boolean inTransaction;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    private Database(Engine engine, String subject) {
        this.subject = subject;
        this.engine = engine;
        attempt(this::connection);
    }

    public static Database inFile(Path file, String what) {
        try {
            // SQLite gives its journal the permissions of the database.
            OwnerOnly.file(file);
        } catch (IOException e) {
            throw StoreFailure.unwritable(what + " " + file, e);
        }
        return new Database(new Sqlite(file), what + " " + file);
    }

    static Database inMemory(String what) {
        return new Database(new Sqlite(null), what + " in memory");
    }

    /** @param file the name that it would have in a state folder, from which its schema has its name */
    public static Database onServer(DatabaseUrl url, String file, String what) {
        return new Database(
                new Postgres(url, "pecan_" + file.replace(".db", "").replace('-', '_')), what + " at " + url);
    }

    /** Whether every system can store a name from a peer, and index it. One that cannot would fail a whole {@link GroupCommit}. */
    public static boolean canHold(String name) {
        return name.indexOf('\0') < 0 && name.getBytes(UTF_8).length <= LONGEST_NAME;
    }

    /** Runs those of the scripts beside the owner that this database has not had, and closes it if that fails. {@code whenNew} fills a new one, in the same transaction. */
    public void migrate(Class<?> owner, List<String> scripts, Runnable whenNew) {
        try {
            upgrade(scripts.stream().map(name -> resource(owner, name)).toList(), whenNew);
        } catch (StoreFailure e) {
            close();
            throw e;
        }
    }

    private static String resource(Class<?> owner, String name) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void upgrade(List<String> scripts, Runnable whenNew) {
        if (version() == scripts.size()) {
            return;
        }
        transaction(() -> {
            int version = version();
            if (version > scripts.size()) {
                throw StoreFailure.laterFormat(subject, version, scripts.size());
            }
            if (version < 0
                    || (version == 0 && !query(engine.anyTable(), _ -> true).isEmpty())) {
                throw new StoreFailure(subject + " is another program's database", StoreFailure.REPLACE);
            }
            scripts.subList(version, scripts.size()).forEach(this::define);
            define(engine.setVersion(scripts.size()));
            if (version == 0) {
                whenNew.run();
            }
            return version;
        });
    }

    /** Takes the write lock first, so that another process cannot slip in between a read and a write. */
    public <T> T transaction(Supplier<T> work) {
        return transaction(() -> {}, work);
    }

    /** The same after inserts that depend on nothing read. Where the system allows it, other writers go on during those. */
    public <T> T transaction(Runnable inserts, Supplier<T> work) {
        return between(engine.beginWriting(), () -> {
            inserts.run();
            engine.lockWriters().forEach(this::update);
            return work.get();
        });
    }

    /** Call it once large temporary tables are filled, before statements that go through them. */
    public void readyForBulk(List<String> tables) {
        define(engine.readyForBulk(tables));
    }

    /** For work that writes only to temporary tables: it sees one state of the database, and keeps no writer waiting. */
    public <T> T snapshot(Supplier<T> work) {
        return between(engine.beginReading(), work);
    }

    private <T> T between(String begin, Supplier<T> work) {
        try {
            update(begin);
            inTransaction = true;
            T result = work.get();
            update("COMMIT");
            return result;
        } catch (RuntimeException | Error e) {
            try {
                update("ROLLBACK");
            } catch (StoreFailure alreadyRolledBack) {
                // SQLite does that by itself when the disk is full, and PostgreSQL when the connection breaks.
            }
            throw e;
        } finally {
            inTransaction = false;
        }
    }

    public int update(String sql, @Nullable Object... values) {
        return attempt(() -> prepared(sql, values).executeUpdate());
    }

    public <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... values) {
        return attempt(() -> {
            try (ResultSet rows = prepared(sql, values).executeQuery()) {
                List<T> found = new ArrayList<>();
                while (rows.next()) {
                    found.add(reader.read(rows));
                }
                return found;
            } catch (IllegalArgumentException e) {
                throw new StoreFailure(
                        subject + " holds a value that is not valid: " + e.getMessage(),
                        "correct the row that was edited, or restore the store from a backup");
            }
        });
    }

    @Override
    public void close() {
        attempt(() -> {
            if (connection != null) {
                connection.close();
            }
            return true;
        });
    }

    private int version() {
        return query(engine.version(), row -> row.getInt(1)).getFirst();
    }

    /** Runs statements that define tables, written with SQLite's types. */
    public void define(String sql) {
        attempt(() -> {
            try (Statement statement = connection().createStatement()) {
                return statement.executeUpdate(engine.definition(sql));
            }
        });
    }

    boolean isOnServer() {
        return engine.isOnServer();
    }

    /** Between transactions, one that a restart of its server has ended is replaced. */
    private Connection connection() throws SQLException {
        if (connection != null && engine.isOnServer() && !inTransaction && !connection.isValid(PATIENCE_SECONDS)) {
            forgetStatements();
            connection.close();
            connection = null;
        }
        if (connection == null) {
            connection = engine.connect();
        }
        return connection;
    }

    private PreparedStatement prepared(String sql, @Nullable Object[] values) throws SQLException {
        Connection open = connection();
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = open.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    private <T> T attempt(Work<T> work) {
        try {
            return work.run();
        } catch (SQLException e) {
            // The driver may have finalised the statement that failed.
            forgetStatements();
            if (engine.hasBroken(e)) {
                connection = null;
            }
            throw engine.explain(subject, e);
        }
    }

    private void forgetStatements() {
        statements.values().forEach(Database::discard);
        statements.clear();
    }

    private static void discard(PreparedStatement statement) {
        try {
            statement.close();
        } catch (SQLException repeated) {
            // Finalising a statement repeats its last error.
        }
    }
}
