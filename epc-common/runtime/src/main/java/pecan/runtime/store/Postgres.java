package pecan.runtime.store;

import static java.util.Objects.requireNonNullElse;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import pecan.protocols.text.Printable;
import pecan.runtime.config.DatabaseUrl;

/** A store as one schema of a PostgreSQL database, which several machines can share. Its writers take turns. */
record Postgres(DatabaseUrl url, String schema) implements Engine {
    private static final String DISK_FULL = "53100";
    private static final String LOCK_TIMEOUT = "55P03";
    private static final String NO_SUCH_DATABASE = "3D000";

    /** The password is from PGPASSWORD, or else the driver finds it in the password file. */
    @Override
    public Connection connect() throws SQLException {
        Properties settings = new Properties();
        Optional.ofNullable(System.getenv("PGPASSWORD"))
                .ifPresent(password -> settings.setProperty("password", password));
        settings.putAll(Map.of(
                "ApplicationName",
                "pecan",
                "connectTimeout",
                "5",
                "loginTimeout",
                "10",
                "socketTimeout",
                "600",
                "tcpKeepAlive",
                "true"));
        Connection connection = DriverManager.getConnection(url.jdbc(), settings);
        try (Statement statement = connection.createStatement()) {
            statement.execute("SET lock_timeout = '30s'; SET synchronous_commit = on; SET search_path = " + schema);
            // Only a new store takes the lock, so that a reader does not wait for an import.
            if (isNew(statement)) {
                statement.execute("BEGIN; " + lock() + "; CREATE SCHEMA IF NOT EXISTS " + schema
                        + "; CREATE TABLE IF NOT EXISTS migration (version BIGINT NOT NULL); COMMIT");
            }
            return connection;
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    @Override
    public String beginWriting() {
        return "BEGIN ISOLATION LEVEL READ COMMITTED";
    }

    @Override
    public List<String> lockWriters() {
        return List.of(lock());
    }

    @Override
    public String beginReading() {
        return "BEGIN ISOLATION LEVEL REPEATABLE READ";
    }

    /** The server gathers no statistics of temporary tables by itself. */
    @Override
    public String readyForBulk(List<String> tables) {
        return "ANALYZE " + String.join(", ", tables);
    }

    /** SQLite's INTEGER has 64 bits, and its text is ordered by octets. */
    @Override
    public String definition(String sql) {
        return sql.replaceAll("\\) (STRICT, WITHOUT ROWID|STRICT|WITHOUT ROWID)", ")")
                .replaceAll("\\bINTEGER\\b", "BIGINT")
                .replaceAll("\\bBLOB\\b", "BYTEA")
                .replaceAll("\\bTEXT\\b", "TEXT COLLATE \"C\"");
    }

    @Override
    public String version() {
        return "SELECT max(version) FROM migration";
    }

    @Override
    public String setVersion(int version) {
        return "INSERT INTO migration VALUES (" + version + ")";
    }

    @Override
    public String anyTable() {
        return "SELECT 1 FROM pg_tables WHERE schemaname = current_schema AND tablename <> 'migration'";
    }

    @Override
    public boolean isOnServer() {
        return true;
    }

    @Override
    public boolean hasBroken(SQLException error) {
        return stateOf(error).matches("08.*|57P.*");
    }

    @Override
    public StoreFailure explain(String subject, SQLException error) {
        // The lines after the first may quote a row, with its keys.
        String words = Printable.of(
                String.valueOf(error.getMessage()).lines().findFirst().orElse(""));
        return switch (stateOf(error)) {
            case DISK_FULL -> StoreFailure.full(subject);
            case LOCK_TIMEOUT -> StoreFailure.locked(subject);
            case NO_SUCH_DATABASE -> new StoreFailure(subject + " cannot be used: " + words, "create that database");
            default ->
                new StoreFailure(
                        subject + " cannot be used: " + words,
                        "check database.url, the server, and PGPASSWORD or ~/.pgpass");
        };
    }

    private static boolean isNew(Statement statement) throws SQLException {
        try (ResultSet rows = statement.executeQuery("SELECT 1 WHERE to_regclass('migration') IS NULL")) {
            return rows.next();
        }
    }

    private String lock() {
        return "DO 'BEGIN PERFORM pg_advisory_xact_lock(" + schema.hashCode() + "); END'";
    }

    private static String stateOf(SQLException error) {
        return requireNonNullElse(error.getSQLState(), "");
    }
}
