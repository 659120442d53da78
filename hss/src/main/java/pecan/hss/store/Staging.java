package pecan.hss.store;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.HssApi;
import pecan.runtime.document.BadInputException;
import pecan.runtime.store.Database;
import pecan.runtime.subscriber.Subscriber;

/**
 * Changes to any number of subscribers, gathered in temporary files and then made as one. Only that last step keeps a
 * running HSS waiting.
 */
public final class Staging {
    private static final int PAGE = 500;

    /** Two subscribers that would have one static address. The line is that of the first. */
    public record Clash(int line, String address, Imsi other) {}

    private final SubscriberStore store;
    private final Database database;
    private int added;

    Staging(SubscriberStore store, Database database) {
        this.store = store;
        this.database = database;
        List.of(
                        "CREATE TEMP TABLE seen (imsi TEXT PRIMARY KEY, line INTEGER NOT NULL) WITHOUT ROWID",
                        "CREATE TEMP TABLE staged_rules (imsi TEXT PRIMARY KEY, rules TEXT NOT NULL) WITHOUT ROWID",
                        "CREATE TEMP TABLE former (imsi TEXT PRIMARY KEY, apns TEXT NOT NULL) WITHOUT ROWID",
                        "CREATE TEMP TABLE staged AS SELECT * FROM subscriber LIMIT 0",
                        "CREATE TEMP TABLE staged_apn AS SELECT * FROM subscriber_apn LIMIT 0")
                .forEach(database::define);
    }

    /** Runs the work that stages the changes, on one state of the store. */
    public void gather(Runnable work) {
        database.snapshot(() -> {
            work.run();
            return true;
        });
        sort("", "imsi");
        sort("_apn", "imsi, position");
        database.define("""
    DROP TABLE staged;
    CREATE INDEX staged_ipv4 ON staged_apn (ipv4, imsi) WHERE ipv4 IS NOT NULL;
    CREATE INDEX staged_ipv6 ON staged_apn (ipv6, imsi) WHERE ipv6 IS NOT NULL""");
        database.readyForBulk(List.of("former", "staged_apn", "changed", "changed_apn"));
    }

    /** Rows in the order of the store's keys go in several times faster, and so keep the lock for less time. */
    private void sort(String suffix, String key) {
        database.define("""
    CREATE TEMP TABLE added%1$s AS SELECT * FROM staged%1$s s
    WHERE NOT EXISTS (SELECT 1 FROM former WHERE imsi = s.imsi) ORDER BY %2$s;
    CREATE TEMP TABLE changed%1$s AS SELECT * FROM staged%1$s s
    WHERE EXISTS (SELECT 1 FROM former WHERE imsi = s.imsi) ORDER BY %2$s""".formatted(suffix, key));
    }

    /** Notes where an IMSI is listed. Gives the line on which it was listed before, if it was. */
    public Optional<Integer> see(Imsi imsi, int line) {
        return database.update("INSERT INTO seen VALUES (?, ?) ON CONFLICT DO NOTHING", imsi.digits(), line) > 0
                ? Optional.empty()
                : database.query("SELECT line FROM seen WHERE imsi = ?", row -> row.getInt(1), imsi.digits()).stream()
                        .findFirst();
    }

    /** @param before null for a new subscriber */
    public void put(@Nullable Subscriber before, Subscriber after) {
        store.write(
                after,
                "INSERT INTO staged" + SubscriberStore.VALUES,
                "INSERT INTO staged_apn" + SubscriberStore.APN_VALUES);
        if (before == null) {
            added++;
        } else {
            database.update(
                    "INSERT INTO former VALUES (?, ?)",
                    before.imsi().digits(),
                    before.apns().stream().map(access -> access.apn().name()).collect(joining(" ")));
        }
    }

    public void put(SubscriberStore.OwedRules owed) {
        database.update("INSERT INTO staged_rules VALUES (?, ?)", owed.imsi().digits(), owed.json());
    }

    /** The changed subscribers that an MME serves. */
    public void forEachRegistered(Consumer<HssApi.Changed> action) {
        for (List<HssApi.Changed> page = registered("");
                !page.isEmpty();
                page = registered(page.getLast().imsi().digits())) {
            page.forEach(action);
        }
    }

    private List<HssApi.Changed> registered(String after) {
        return database.query(
                "SELECT imsi, apns FROM former JOIN subscriber USING (imsi) WHERE imsi > ? AND mme IS NOT NULL ORDER BY imsi LIMIT ?",
                row -> new HssApi.Changed(
                        new Imsi(row.getString(1)),
                        Stream.of(row.getString(2).split(" ", -1)).map(Apn::new).toList()),
                after,
                PAGE);
    }

    /** As things would be after the changes, so two subscribers may swap their addresses. */
    public Optional<Clash> clash() {
        return Stream.of("ipv4", "ipv6")
                .flatMap(column -> database
                        .query(
                                """
                SELECT (SELECT line FROM seen WHERE imsi = a.imsi), a.%1$s, b.imsi FROM staged_apn a JOIN staged_apn b USING (%1$s)
                WHERE a.%1$s IS NOT NULL AND a.imsi > b.imsi
                UNION ALL
                SELECT (SELECT line FROM seen WHERE imsi = a.imsi), a.%1$s, b.imsi FROM staged_apn a JOIN subscriber_apn b USING (%1$s)
                WHERE a.%1$s IS NOT NULL AND a.imsi <> b.imsi AND NOT EXISTS (SELECT 1 FROM former WHERE imsi = b.imsi)
                LIMIT 1""".formatted(column),
                                row -> new Clash(row.getInt(1), row.getString(2), new Imsi(row.getString(3))))
                        .stream())
                .findFirst();
    }

    /**
     * Makes all the changes, or none. An SQN that the HSS has raised in the meantime stays.
     *
     * @param check runs under the lock, and may refuse by throwing
     */
    public void commit(Runnable check) {
        database.transaction(this::insertNewOnes, () -> {
            check.run();
            database.update("INSERT INTO subscriber SELECT * FROM changed WHERE true" + SubscriberStore.OR_REPLACE
                    + "CASE WHEN subscriber.sqn > excluded.sqn THEN subscriber.sqn ELSE excluded.sqn END");
            database.update("DELETE FROM subscriber_apn WHERE imsi IN (SELECT imsi FROM former)");
            database.update("INSERT INTO subscriber_apn SELECT * FROM changed_apn");
            return database.update(
                    "INSERT INTO owed_rules SELECT * FROM staged_rules WHERE true" + SubscriberStore.OR_REPLACE_RULES);
        });
    }

    private void insertNewOnes() {
        if (database.update("INSERT INTO subscriber SELECT * FROM added WHERE true ON CONFLICT DO NOTHING") < added) {
            throw new BadInputException(
                    "another command has just added one of this file's new subscribers; import it again");
        }
        database.update("INSERT INTO subscriber_apn SELECT * FROM added_apn");
    }
}
