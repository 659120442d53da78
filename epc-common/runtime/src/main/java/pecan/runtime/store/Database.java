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
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** An SQLite database with a versioned schema. A transaction that has returned is on the disk. One thread at a time. */
public final class Database implements AutoCloseable {
    private static final int BUSY_MILLIS = 30_000;

    /** With less room than this, an error of input or output is taken for a full disk. */
    private static final int LEAST_ROOM = 1 << 16;

    private static final String REPLACE = "restore it from a backup, or move it away to start a new one";

    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private interface Work<T> {
        T run() throws SQLException;
    }

    private final String subject;
    private final @Nullable Path file;
    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    private Database(String location, @Nullable Path file, String subject) {
        this.subject = subject;
        this.file = file;
        SqliteLibrary.load();
        SQLiteConfig settings = new SQLiteConfig();
        settings.setBusyTimeout(BUSY_MILLIS);
        settings.setJournalMode(SQLiteConfig.JournalMode.WAL);
        settings.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        settings.enforceForeignKeys(true);
        settings.setGetGeneratedKeys(false);
        connection = attempt(() -> settings.createConnection("jdbc:sqlite:" + location));
    }

    /** The driver would take a question mark in a bare path for the start of its settings, so it is given a URI. */
    public static Database inFile(Path file, String what) {
        try {
            // SQLite gives its journal the permissions of the database.
            OwnerOnly.file(file);
        } catch (IOException e) {
            throw StoreFailure.unwritable(what + " " + file, e);
        }
        return new Database(file.toAbsolutePath().toUri().toString(), file, what + " " + file);
    }

    public static Database inMemory(String what) {
        return new Database(":memory:", null, what + " in memory");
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
                throw new StoreFailure(
                        subject + " has format " + version
                                + ", from a later release of Pecan, and this one reads up to " + scripts.size(),
                        "use that release, or another state folder");
            }
            if (version < 0
                    || (version == 0
                            && !query("SELECT 1 FROM sqlite_schema", _ -> true).isEmpty())) {
                throw new StoreFailure(subject + " is another program's database", REPLACE);
            }
            scripts.subList(version, scripts.size()).forEach(this::script);
            script("PRAGMA user_version = " + scripts.size());
            if (version == 0) {
                whenNew.run();
            }
            return version;
        });
    }

    /** Takes the write lock first, so that another process cannot slip in between a read and a write. */
    public <T> T transaction(Supplier<T> work) {
        return between("BEGIN IMMEDIATE", work);
    }

    /** For work that writes only to temporary tables: it sees one state of the database, and keeps no writer waiting. */
    public <T> T snapshot(Supplier<T> work) {
        return between("BEGIN DEFERRED", work);
    }

    private <T> T between(String begin, Supplier<T> work) {
        update(begin);
        try {
            T result = work.get();
            update("COMMIT");
            return result;
        } catch (RuntimeException | Error e) {
            try {
                update("ROLLBACK");
            } catch (StoreFailure alreadyRolledBack) {
                // SQLite does that by itself when the disk is full.
            }
            throw e;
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
            connection.close();
            return true;
        });
    }

    private int version() {
        return query("PRAGMA user_version", row -> row.getInt(1)).getFirst();
    }

    private void script(String sql) {
        attempt(() -> {
            try (Statement statement = connection.createStatement()) {
                return statement.executeUpdate(sql);
            }
        });
    }

    private PreparedStatement prepared(String sql, @Nullable Object[] values) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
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
            statements.values().forEach(Database::discard);
            statements.clear();
            throw explain(e);
        }
    }

    private static void discard(PreparedStatement statement) {
        try {
            statement.close();
        } catch (SQLException repeated) {
            // Finalising a statement repeats its last error.
        }
    }

    /** SQLite has another code for it when the file that cannot grow is not the database or its journal. */
    private boolean isDiskFull() {
        return file != null && file.toFile().getUsableSpace() < LEAST_ROOM;
    }

    private StoreFailure explain(SQLException error) {
        // The low octet is the primary result code.
        return switch (SQLiteErrorCode.getErrorCode(error.getErrorCode() & 0xff)) {
            case SQLITE_NOTADB -> new StoreFailure(subject + " is not a database", REPLACE);
            case SQLITE_CORRUPT -> new StoreFailure(subject + " is damaged", REPLACE);
            case SQLITE_BUSY ->
                new StoreFailure(subject + " is locked by another process", "try again when that has finished");
            case SQLITE_FULL -> full();
            case SQLITE_IOERR, SQLITE_CANTOPEN -> isDiskFull() ? full() : unusable(error);
            default -> unusable(error);
        };
    }

    private StoreFailure full() {
        return new StoreFailure(subject + " is on a full disk", "free some space");
    }

    private StoreFailure unusable(SQLException error) {
        return new StoreFailure(
                subject + " cannot be used: " + error.getMessage(),
                "check that it and its folder can be read and written");
    }
}
