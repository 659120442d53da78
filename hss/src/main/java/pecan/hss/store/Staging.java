package pecan.hss.store;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.HssApi;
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

    private record Attachment(Imsi imsi, String text) {}

    private final SubscriberStore store;
    private final Database database;

    Staging(SubscriberStore store, Database database) {
        this.store = store;
        this.database = database;
        List.of(
                        "CREATE TEMP TABLE seen (imsi TEXT PRIMARY KEY, line INTEGER NOT NULL) WITHOUT ROWID",
                        "CREATE TEMP TABLE attached (imsi TEXT PRIMARY KEY, text TEXT NOT NULL) WITHOUT ROWID",
                        "CREATE TEMP TABLE former (imsi TEXT PRIMARY KEY, text TEXT NOT NULL) WITHOUT ROWID",
                        "CREATE TEMP TABLE staged AS SELECT * FROM subscriber LIMIT 0",
                        "CREATE TEMP TABLE staged_apn AS SELECT * FROM subscriber_apn LIMIT 0",
                        "CREATE INDEX staged_ipv4 ON staged_apn (ipv4) WHERE ipv4 IS NOT NULL",
                        "CREATE INDEX staged_ipv6 ON staged_apn (ipv6) WHERE ipv6 IS NOT NULL")
                .forEach(database::define);
    }

    /** Runs the work that stages the changes, on one state of the store. */
    public void gather(Runnable work) {
        database.snapshot(() -> {
            work.run();
            return true;
        });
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
        if (before != null) {
            database.update(
                    "INSERT INTO former VALUES (?, ?)",
                    before.imsi().digits(),
                    before.apns().stream().map(access -> access.apn().name()).collect(joining(" ")));
        }
    }

    /** Keeps text that is meant for another store. */
    public void attach(Imsi imsi, String text) {
        database.update("INSERT INTO attached VALUES (?, ?)", imsi.digits(), text);
    }

    public void forEachAttached(BiConsumer<Imsi, String> action) {
        forEach("SELECT imsi, text FROM attached WHERE imsi > ? ORDER BY imsi LIMIT ?", action);
    }

    /** The changed subscribers that an MME serves. */
    public void forEachRegistered(Consumer<HssApi.Changed> action) {
        forEach(
                "SELECT imsi, text FROM former JOIN subscriber USING (imsi) WHERE imsi > ? AND mme IS NOT NULL ORDER BY imsi LIMIT ?",
                (imsi, apns) -> action.accept(new HssApi.Changed(
                        imsi, Stream.of(apns.split(" ", -1)).map(Apn::new).toList())));
    }

    /** As things would be after the changes, so two subscribers may swap their addresses. */
    public Optional<Clash> clash() {
        return Stream.of("ipv4", "ipv6")
                .flatMap(column -> database
                        .query(
                                """
                SELECT line, a.%1$s, b.imsi FROM staged_apn a JOIN staged_apn b USING (%1$s) JOIN seen ON seen.imsi = a.imsi
                WHERE a.%1$s IS NOT NULL AND a.imsi > b.imsi
                UNION ALL
                SELECT line, a.%1$s, b.imsi FROM staged_apn a JOIN subscriber_apn b USING (%1$s) JOIN seen ON seen.imsi = a.imsi
                WHERE a.%1$s IS NOT NULL AND a.imsi <> b.imsi AND b.imsi NOT IN (SELECT imsi FROM former)
                LIMIT 1""".formatted(column),
                                row -> new Clash(row.getInt(1), row.getString(2), new Imsi(row.getString(3))))
                        .stream())
                .findFirst();
    }

    /** Call it in a transaction. An SQN that the HSS has raised in the meantime stays. */
    public void apply() {
        database.update("INSERT INTO subscriber SELECT * FROM staged WHERE true" + SubscriberStore.OR_REPLACE
                + "CASE WHEN subscriber.sqn > excluded.sqn THEN subscriber.sqn ELSE excluded.sqn END");
        database.update("DELETE FROM subscriber_apn WHERE imsi IN (SELECT imsi FROM staged)");
        database.update("INSERT INTO subscriber_apn SELECT * FROM staged_apn");
    }

    private void forEach(String sql, BiConsumer<Imsi, String> action) {
        String after = "";
        while (true) {
            List<Attachment> page = database.query(
                    sql, row -> new Attachment(new Imsi(row.getString(1)), row.getString(2)), after, PAGE);
            if (page.isEmpty()) {
                return;
            }
            page.forEach(each -> action.accept(each.imsi(), each.text()));
            after = page.getLast().imsi().digits();
        }
    }
}
