package pecan.ofcs;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.cdr.CdrFile;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.runtime.admin.OfcsApi;
import pecan.runtime.document.Names;
import pecan.runtime.store.Database;
import pecan.runtime.store.Storage;

/** Every record that the OFCS has taken, once, as it came. Several processes may have one store open. It blocks. */
public final class CdrStore implements AutoCloseable {
    public static final String FILE = "cdrs.db";

    /** A released script never changes: a new format is a new script at the end. */
    private static final List<String> MIGRATIONS = List.of("1-records.sql");

    /** Records are numbered without gaps, since a file names its first and its last. */
    private static final String NEXT_ID = "(SELECT coalesce(max(id), 0) + 1 FROM record)";

    /** A record, with its place in the order of arrival, from 1. */
    public record Stored(long id, Cdr cdr) {}

    /** What came of one request's records. */
    record Intake(int added, boolean allReadable) {}

    private record Received(Instant time, Octets ber) {}

    private final Storage storage;
    private final Database database;

    public CdrStore(Storage storage) {
        this.storage = storage;
        database = storage.openShared(FILE, "the store of charging records");
        database.migrate(CdrStore.class, MIGRATIONS, () -> {});
    }

    /** Up to so many of the records that match and can be read, in the order of arrival, after the given one. */
    public List<Stored> page(OfcsApi.Filter filter, long after, int most) {
        return page(filter, "id > ? ORDER BY id", after, most);
    }

    /** The same backwards, from before the given one. */
    public List<Stored> latest(OfcsApi.Filter filter, long before, int most) {
        return page(filter, "id < ? ORDER BY id DESC", before, most);
    }

    private List<Stored> page(OfcsApi.Filter filter, String range, long bound, int most) {
        List<Object> values = new ArrayList<>();
        String where = where(filter, values);
        values.add(bound);
        values.add(most);
        return database.query(
                "SELECT id, ber FROM record WHERE " + where + " AND " + range + " LIMIT ?",
                row -> new Stored(row.getLong(1), Cdr.decode(Octets.wrap(row.getBytes(2)))),
                values.toArray());
    }

    OfcsApi.Sum sum(OfcsApi.Filter filter) {
        List<Object> values = new ArrayList<>();
        String where = where(filter, values);
        return database.query(
                        "SELECT count(*), sum(uplink), sum(downlink) FROM record WHERE " + where,
                        row -> new OfcsApi.Sum(row.getLong(1), row.getLong(2), row.getLong(3)),
                        values.toArray())
                .getFirst();
    }

    long count() {
        return number("SELECT max(id) FROM record");
    }

    Database database() {
        return database;
    }

    /** Assigns every record that has no file to one, under the lock, since a replica may be doing the same. */
    void planFiles(int most, CdrFile.Closure closure, Instant now) {
        database.transaction(() -> {
            long last = count();
            for (long filed = number("SELECT max(last_record) FROM file"); filed < last; filed += most) {
                database.update(
                        "INSERT INTO file (number, first_record, last_record, closed, closure)"
                                + " VALUES ((SELECT coalesce(max(number), 0) + 1 FROM file), ?, ?, ?, ?)",
                        filed + 1,
                        Math.min(last, filed + most),
                        now.getEpochSecond(),
                        (last - filed >= most ? CdrFile.Closure.RECORD_LIMIT : closure).name());
            }
            return last;
        });
    }

    List<Long> unwrittenFiles() {
        return database.query("SELECT number FROM file WHERE written = 0 ORDER BY number", row -> row.getLong(1));
    }

    CdrFile file(long number, String node, Ipv4Address address) {
        List<Received> records = database.query(
                "SELECT received, ber FROM file JOIN record ON id BETWEEN first_record AND last_record"
                        + " WHERE number = ? ORDER BY id",
                row -> new Received(Instant.ofEpochSecond(row.getLong(1)), Octets.wrap(row.getBytes(2))),
                number);
        return database.query(
                        "SELECT closed, closure FROM file WHERE number = ?",
                        row -> new CdrFile(
                                node,
                                address,
                                number,
                                records.getFirst().time(),
                                records.getLast().time(),
                                Instant.ofEpochSecond(row.getLong(1)),
                                CdrFile.Closure.valueOf(row.getString(2)),
                                records.stream().map(Received::ber).toList()),
                        number)
                .getFirst();
    }

    void markWritten(long number) {
        database.update("UPDATE file SET written = 1 WHERE number = ?", number);
    }

    @Override
    public void close() {
        storage.release(database);
    }

    /** Call it within a transaction. */
    Intake insert(List<Octets> records, Instant now) {
        int added = 0;
        boolean allReadable = true;
        for (Octets ber : records) {
            try {
                Cdr cdr = Cdr.decode(ber);
                added += database.update(
                        "INSERT INTO record (id, digest, received, ber, type, imsi, gateway, local_sequence,"
                                + " opened, uplink, downlink) VALUES (" + NEXT_ID
                                + ", ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                        digest(ber),
                        now.getEpochSecond(),
                        ber.toArray(),
                        Names.of(cdr.type()),
                        Objects.toString(cdr.imsi(), null),
                        cdr.gateway().toString(),
                        cdr.localSequence(),
                        cdr.opened().getEpochSecond(),
                        cdr.uplinkBytes(),
                        cdr.downlinkBytes());
            } catch (MalformedException unreadable) {
                // The billing domain may know what to do with it.
                allReadable = false;
                added += database.update(
                        "INSERT INTO record (id, digest, received, ber) VALUES (" + NEXT_ID
                                + ", ?, ?, ?) ON CONFLICT DO NOTHING",
                        digest(ber),
                        now.getEpochSecond(),
                        ber.toArray());
            }
        }
        return new Intake(added, allReadable);
    }

    private long number(String sql) {
        return database.query(sql, row -> row.getLong(1)).getFirst();
    }

    private static String where(OfcsApi.Filter filter, List<Object> values) {
        StringJoiner where = new StringJoiner(" AND ").add("type IS NOT NULL");
        BiConsumer<String, @Nullable Object> require = (condition, value) -> {
            if (value != null) {
                where.add(condition);
                values.add(value);
            }
        };
        require.accept("type = ?", filter.type() == null ? null : Names.of(filter.type()));
        require.accept("imsi = ?", Objects.toString(filter.imsi(), null));
        require.accept("opened >= ?", filter.since());
        require.accept("opened < ?", filter.until());
        require.accept("id > ?", filter.skip());
        if (filter.series() != null) {
            require.accept("gateway = ?", filter.series().gateway().toString());
            require.accept("local_sequence >= ?", filter.series().first());
            require.accept("local_sequence <= ?", filter.series().last());
        }
        return where.toString();
    }

    private static byte[] digest(Octets ber) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(ber.toArray());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
