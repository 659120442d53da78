package pecan.runtime.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/** What differs between the database systems. Stores write SQL that both read alike, and migrations with SQLite's types. */
sealed interface Engine permits Sqlite, Postgres {
    Connection connect() throws SQLException;

    /** Begins a transaction that writes. */
    String beginWriting();

    /** Takes the write lock unless beginning has, so that another process cannot slip in between a read and a write. */
    List<String> lockWriters();

    /** Begins one that sees one state of the database, and may write to temporary tables. */
    String beginReading();

    /** Readies the connection for statements that go through all of these large temporary tables. */
    String readyForBulk(List<String> tables);

    /** Statements that define tables, as this system needs them. */
    String definition(String sql);

    /** The query for how many migrations the store has had. */
    String version();

    String setVersion(int version);

    /** A query that gives a row if the store has any table. */
    String anyTable();

    /** Whether a connection can end while it is not in use. */
    boolean isOnServer();

    /** Whether the next statement needs a new connection. */
    boolean hasBroken(SQLException error);

    /** @param subject names the store */
    StoreFailure explain(String subject, SQLException error);
}
