package pecan.pcrf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.PcrfApi.OwnRule;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.RuleConfig;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Json;
import pecan.runtime.store.Database;
import pecan.runtime.store.Storage;

/** The subscription profile repository on disk. A running PCRF reads it as it starts, and subscribers' own rules again when told to. It blocks. */
public final class SprStore implements AutoCloseable {

    /** A released script never changes: a new format is a new script at the end. */
    private static final List<String> MIGRATIONS = List.of("1-subscriptions.sql", "2-rules.sql", "3-edits.sql");

    private record Row<V>(Imsi imsi, Apn apn, V value) {}

    private final Storage storage;
    private final Database database;

    /** Each PCRF has one of its own. */
    public SprStore(Storage storage, NodeConfig pcrf) {
        this.storage = storage;
        database = storage.openShared(
                pcrf.index() == 0 ? "spr.db" : "spr-" + pcrf.name() + ".db", "the store of policy subscriptions");
        database.migrate(SprStore.class, MIGRATIONS, () -> {});
    }

    public Subscription find(Imsi imsi) {
        return read(" WHERE imsi = ?", imsi.digits()).getOrDefault(imsi, Subscription.NONE);
    }

    public void change(Imsi imsi, UnaryOperator<Subscription> change) {
        database.transaction(() -> {
            write(imsi, change.apply(find(imsi)));
            return imsi;
        });
    }

    public <T> T transaction(Supplier<T> work) {
        return database.transaction(work);
    }

    public List<OwnRule> rules(Imsi imsi) {
        return database
                .query("SELECT rules FROM own_rules WHERE imsi = ?", row -> decode(row.getString(1)), imsi.digits())
                .stream()
                .findFirst()
                .orElse(List.of());
    }

    public void setRules(Imsi imsi, List<OwnRule> rules) {
        if (rules.isEmpty()) {
            database.update("DELETE FROM own_rules WHERE imsi = ?", imsi.digits());
        } else {
            database.update(
                    "INSERT INTO own_rules VALUES (?, ?) ON CONFLICT (imsi) DO UPDATE SET rules = excluded.rules",
                    imsi.digits(),
                    Json.write(rules));
        }
    }

    /** Subscribers with the same rules share them. */
    Map<Imsi, List<OwnRule>> allRules() {
        Map<String, List<OwnRule>> shared = new HashMap<>();
        return database
                .query(
                        "SELECT imsi, rules FROM own_rules",
                        row -> Map.entry(
                                new Imsi(row.getString(1)), shared.computeIfAbsent(row.getString(2), SprStore::decode)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    public Edits edits() {
        return new Edits(
                byName("SELECT name, rule FROM edited_rules", json -> decode(json, RuleConfig.class)),
                byName("SELECT name, rules FROM edited_profiles", json -> List.of(decode(json, String[].class))));
    }

    /** In place of all earlier ones. */
    Edits save(Edits edits) {
        return database.transaction(() -> {
            database.update("DELETE FROM edited_rules");
            database.update("DELETE FROM edited_profiles");
            edits.rules()
                    .forEach((name, rule) ->
                            database.update("INSERT INTO edited_rules VALUES (?, ?)", name, Json.write(rule)));
            edits.profiles()
                    .forEach((name, rules) ->
                            database.update("INSERT INTO edited_profiles VALUES (?, ?)", name, Json.write(rules)));
            return edits;
        });
    }

    private <V> Map<String, V> byName(String query, Function<String, V> value) {
        Map<String, V> found = new TreeMap<>();
        database.query(query, row -> Map.entry(row.getString(1), value.apply(row.getString(2))))
                .forEach(entry -> found.put(entry.getKey(), entry.getValue()));
        return found;
    }

    private static List<OwnRule> decode(String json) {
        return List.of(decode(json, OwnRule[].class));
    }

    private static <T> T decode(String json, Class<T> type) {
        try {
            return Json.read(json, type);
        } catch (BadInputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    Map<Imsi, Subscription> all() {
        return read("");
    }

    /** Replaces these subscriptions in one transaction, and gives their number. */
    int save(Map<Imsi, Subscription> subscriptions) {
        return database.transaction(() -> {
            subscriptions.forEach(this::write);
            return subscriptions.size();
        });
    }

    @Override
    public void close() {
        storage.release(database);
    }

    private Map<Imsi, Subscription> read(String where, Object... values) {
        Map<Imsi, Subscription> found = new HashMap<>();
        for (Row<String> row : database.query(
                "SELECT imsi, apn, profile FROM assignment" + where,
                row -> new Row<>(new Imsi(row.getString(1)), new Apn(row.getString(2)), row.getString(3)),
                values)) {
            found.put(row.imsi, found.getOrDefault(row.imsi, Subscription.NONE).assigned(row.apn, row.value.intern()));
        }
        for (Row<Long> row : database.query(
                "SELECT imsi, apn, bytes FROM usage" + where,
                row -> new Row<>(new Imsi(row.getString(1)), new Apn(row.getString(2)), row.getLong(3)),
                values)) {
            found.put(row.imsi, found.getOrDefault(row.imsi, Subscription.NONE).afterUsing(row.apn, row.value));
        }
        return found;
    }

    private void write(Imsi imsi, Subscription subscription) {
        database.update("DELETE FROM assignment WHERE imsi = ?", imsi.digits());
        database.update("DELETE FROM usage WHERE imsi = ?", imsi.digits());
        subscription
                .profiles()
                .forEach((apn, profile) ->
                        database.update("INSERT INTO assignment VALUES (?, ?, ?)", imsi.digits(), apn.name(), profile));
        subscription
                .usage()
                .forEach((apn, bytes) ->
                        database.update("INSERT INTO usage VALUES (?, ?, ?)", imsi.digits(), apn.name(), bytes));
    }
}
