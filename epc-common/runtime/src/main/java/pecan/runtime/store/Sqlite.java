package pecan.runtime.store;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** @param file null for a store in memory */
record Sqlite(@Nullable Path file) implements Engine {
    private static final int BUSY_MILLIS = 30_000;

    /** With less room than this, an error of input or output is taken for a full disk. */
    private static final int LEAST_ROOM = 1 << 16;

    /** The driver would take a question mark in a bare path for the start of its settings, so it is given a URI. */
    @Override
    public Connection connect() throws SQLException {
        SqliteLibrary.load();
        SQLiteConfig settings = new SQLiteConfig();
        settings.setBusyTimeout(BUSY_MILLIS);
        settings.setJournalMode(SQLiteConfig.JournalMode.WAL);
        settings.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        settings.enforceForeignKeys(true);
        settings.setTempStore(SQLiteConfig.TempStore.FILE);
        settings.setGetGeneratedKeys(false);
        return settings.createConnection("jdbc:sqlite:"
                + (file == null ? ":memory:" : file.toAbsolutePath().toUri()));
    }

    @Override
    public String beginWriting() {
        return "BEGIN IMMEDIATE";
    }

    @Override
    public List<String> lockWriters() {
        return List.of();
    }

    @Override
    public String beginReading() {
        return "BEGIN DEFERRED";
    }

    /** The cache, in KiB, then holds the index of a million MSISDNs, which grows in no order. */
    @Override
    public String readyForBulk(List<String> tables) {
        return "PRAGMA cache_size = -32768";
    }

    @Override
    public String definition(String sql) {
        return sql;
    }

    @Override
    public String version() {
        return "PRAGMA user_version";
    }

    @Override
    public String setVersion(int version) {
        return "PRAGMA user_version = " + version;
    }

    @Override
    public String anyTable() {
        return "SELECT 1 FROM sqlite_schema";
    }

    @Override
    public boolean isOnServer() {
        return false;
    }

    @Override
    public boolean hasBroken(SQLException error) {
        return false;
    }

    @Override
    public StoreFailure explain(String subject, SQLException error) {
        StoreFailure unusable = new StoreFailure(
                subject + " cannot be used: " + error.getMessage(),
                "check that it and its folder can be read and written");
        // The low octet is the primary result code.
        return switch (SQLiteErrorCode.getErrorCode(error.getErrorCode() & 0xff)) {
            case SQLITE_NOTADB -> new StoreFailure(subject + " is not a database", StoreFailure.REPLACE);
            case SQLITE_CORRUPT -> new StoreFailure(subject + " is damaged", StoreFailure.REPLACE);
            case SQLITE_BUSY -> StoreFailure.locked(subject);
            case SQLITE_FULL -> StoreFailure.full(subject);
            case SQLITE_IOERR, SQLITE_CANTOPEN -> isDiskFull() ? StoreFailure.full(subject) : unusable;
            default -> unusable;
        };
    }

    /** SQLite has another code for it when the file that cannot grow is not the database or its journal. */
    private boolean isDiskFull() {
        return file != null && file.toFile().getUsableSpace() < LEAST_ROOM;
    }
}
