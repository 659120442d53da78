package pecan.userplane.charging;

import java.util.List;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.octets.Octets;
import pecan.runtime.store.Database;
import pecan.runtime.store.Storage;

/** The closed records that the OFCS has not acknowledged, on the disk, by local sequence number. It blocks. */
final class Spool {
    /** A released script never changes: a new format is a new script at the end. */
    private static final List<String> MIGRATIONS = List.of("1-spool.sql", "2-bearers.sql");

    /** @param firstOfBearer the number of the first record of the same bearer */
    record Closed(Cdr cdr, long firstOfBearer, long closedNanos) {}

    record Entry(long number, long userBytes, Octets ber, long firstOfBearer) {}

    private final Storage storage;
    private final Database database;

    Spool(Storage storage, String node) {
        this.storage = storage;
        database = storage.open(node + "-spool.db", "the spool of charging records");
        database.migrate(Spool.class, MIGRATIONS, () -> {});
    }

    /** The highest number that was ever here, or 0. */
    long lastNumber() {
        return database.query("SELECT coalesce(max(seq), 0) FROM sqlite_sequence", row -> row.getLong(1))
                .getFirst();
    }

    long count() {
        return database.query("SELECT count(*) FROM record", row -> row.getLong(1))
                .getFirst();
    }

    int add(List<Closed> records) {
        return database.transaction(() -> {
            for (Closed record : records) {
                Cdr cdr = record.cdr();
                database.update(
                        "INSERT INTO record VALUES (?, ?, ?, ?)",
                        cdr.localSequence(),
                        cdr.uplinkBytes() + cdr.downlinkBytes(),
                        cdr.encode().toArray(),
                        record.firstOfBearer());
            }
            return records.size();
        });
    }

    List<Entry> after(long number, int most) {
        return database.query(
                "SELECT number, user_bytes, ber, coalesce(first_of_bearer, number) FROM record"
                        + " WHERE number > ? ORDER BY number LIMIT ?",
                row -> new Entry(row.getLong(1), row.getLong(2), Octets.wrap(row.getBytes(3)), row.getLong(4)),
                number,
                most);
    }

    int removeUpTo(long number) {
        return database.update("DELETE FROM record WHERE number <= ?", number);
    }

    void close() {
        storage.release(database);
    }
}
