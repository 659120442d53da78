package pecan.testing;

/** The database systems that stores run on. */
public enum Dbms {
    SQLITE,
    POSTGRESQL;

    /** The {@code database.url} for one test's stores, which start empty. It is blank for SQLite. */
    public String emptyDatabase() {
        return this == SQLITE ? "" : PostgresServer.shared().emptyDatabase();
    }

    /** The statement that says how many migrations a store has had. */
    public String setFormat(int format) {
        return this == SQLITE
                ? "PRAGMA user_version = " + format
                : "DELETE FROM migration; INSERT INTO migration VALUES (" + format + ")";
    }
}
