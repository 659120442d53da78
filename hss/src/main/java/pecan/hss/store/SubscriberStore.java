package pecan.hss.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.s6a.CancelLocationRequest;
import pecan.protocols.diameter.s6a.CancellationType;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.Ipv6Prefix;
import pecan.protocols.ip.PdnType;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;
import pecan.protocols.security.AkaAlgorithm;
import pecan.protocols.security.Credentials;
import pecan.protocols.security.Key;
import pecan.protocols.security.Sqn;
import pecan.runtime.admin.HssApi;
import pecan.runtime.config.Config;
import pecan.runtime.config.LabConfig;
import pecan.runtime.config.Password;
import pecan.runtime.document.Names;
import pecan.runtime.store.Database;
import pecan.runtime.store.GroupCommit;
import pecan.runtime.store.ServerWatch;
import pecan.runtime.store.Storage;
import pecan.runtime.subscriber.Subscriber;
import pecan.runtime.world.Environment;

/** Subscribers, their sequence numbers and the nodes that serve them. Several processes may have one store open. */
public final class SubscriberStore implements AutoCloseable {
    public static final String FILE = "subscribers.db";

    /** A released script never changes: a new format is a new script at the end. */
    private static final List<String> MIGRATIONS = List.of(
            "1-subscribers.sql",
            "2-fixed-pgw.sql",
            "3-ipv6.sql",
            "4-cancellations.sql",
            "5-ims.sql",
            "6-owed-rules.sql");

    /** What follows an insert of a subscriber that is there already, but for its SQN. */
    static final String OR_REPLACE = """
             ON CONFLICT (imsi) DO UPDATE SET algorithm = excluded.algorithm, k = excluded.k, opc = excluded.opc,
                amf = excluded.amf, msisdn = excluded.msisdn, barred = excluded.barred, ambr_up = excluded.ambr_up,
                ambr_down = excluded.ambr_down, sip_password = excluded.sip_password, sqn =
            """;

    /** The columns that {@link #write} fills. */
    static final String VALUES =
            " (imsi, algorithm, k, opc, amf, sqn, msisdn, barred, ambr_up, ambr_down, sip_password) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)";

    static final String OR_REPLACE_RULES = " ON CONFLICT (imsi) DO UPDATE SET rules = excluded.rules";

    static final String APN_VALUES = " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)";

    /** A request that an MME has yet to answer. */
    public record Cancellation(CancelLocationRequest request, String mme) {}

    /** A subscriber's own PCC rules, in JSON, that a PCRF's store may not have yet. */
    public record OwedRules(Imsi imsi, String json) {}

    private final Database database;

    private SubscriberStore(Database database, Config config) {
        this.database = database;
        database.migrate(SubscriberStore.class, MIGRATIONS, () -> {
            for (int number = 1; number <= config.lab().subscribers(); number++) {
                put(Subscriber.lab(LabConfig.imsi(config.network().plmn(), number), config));
            }
        });
    }

    /** A new one starts with the test SIMs. */
    public static SubscriberStore open(Storage storage, Config config) {
        return new SubscriberStore(storage.openShared(FILE, "the subscriber store"), config);
    }

    /** Runs reads and changes as one: all of them or none are on the disk when it returns. */
    public <T> T transaction(Supplier<T> work) {
        return database.transaction(work);
    }

    /** For a node, whose transactions should share their waits for the disk. */
    public ServerWatch watch(Environment env) {
        return new ServerWatch(env, database);
    }

    public GroupCommit commits(Environment env) {
        return new GroupCommit(env, database);
    }

    public Optional<Subscriber> find(Imsi imsi) {
        return database.query("SELECT * FROM subscriber WHERE imsi = ?", this::subscriber, imsi.digits()).stream()
                .findFirst();
    }

    /** Of several with one number, one that is registered in the IMS comes first. */
    public Optional<Subscriber> find(Msisdn msisdn) {
        return database
                .query(
                        "SELECT * FROM subscriber WHERE msisdn = ? ORDER BY scscf IS NULL, imsi LIMIT 1",
                        this::subscriber,
                        msisdn.digits())
                .stream()
                .findFirst();
    }

    /** Up to so many subscribers in IMSI order, starting after the given one. */
    public List<Subscriber> page(@Nullable Imsi after, int most) {
        return database.query(
                "SELECT * FROM subscriber WHERE imsi > ? ORDER BY imsi LIMIT ?",
                this::subscriber,
                after == null ? "" : after.digits(),
                most);
    }

    /** The same, of those whose IMSI or MSISDN has these digits in it. */
    public List<Subscriber> search(String part, @Nullable Imsi after, int most) {
        return database.query(
                "SELECT * FROM subscriber WHERE imsi > ? AND (imsi LIKE ? OR msisdn LIKE ?) ORDER BY imsi LIMIT ?",
                this::subscriber,
                after == null ? "" : after.digits(),
                "%" + part + "%",
                "%" + part + "%",
                most);
    }

    public int count() {
        return database.query("SELECT count(*) FROM subscriber", row -> row.getInt(1))
                .getFirst();
    }

    public boolean hasKey(Key k) {
        return !database.query("SELECT 1 FROM subscriber WHERE k = ? LIMIT 1", row -> true, hex(k))
                .isEmpty();
    }

    /** The subscribers that have this static address. */
    public List<Imsi> holdersOf(IpAddress address) {
        return database.query(
                "SELECT imsi FROM subscriber_apn WHERE " + (address instanceof Ipv4Address ? "ipv4" : "ipv6") + " = ?",
                row -> new Imsi(row.getString(1)),
                (address instanceof Ipv6Address ipv6 ? ipv6.link() : address).toString());
    }

    /** Adds or replaces a subscriber. Call it in a transaction. */
    public void put(Subscriber subscriber) {
        database.update(
                "DELETE FROM subscriber_apn WHERE imsi = ?", subscriber.imsi().digits());
        write(
                subscriber,
                "INSERT INTO subscriber" + VALUES + OR_REPLACE + "excluded.sqn",
                "INSERT INTO subscriber_apn" + APN_VALUES);
    }

    /** One for each opening of the store. */
    public Staging staging() {
        return new Staging(this, database);
    }

    void write(Subscriber subscriber, String insert, String insertApn) {
        String imsi = subscriber.imsi().digits();
        Credentials credentials = subscriber.credentials();
        Password password = subscriber.sipPassword();
        database.update(
                insert,
                imsi,
                Names.of(credentials.algorithm()),
                hex(credentials.k()),
                hex(credentials.opc()),
                subscriber.amf(),
                subscriber.sqn().value(),
                Objects.toString(subscriber.msisdn(), null),
                subscriber.barred(),
                subscriber.ambr().uplink().bitsPerSecond(),
                subscriber.ambr().downlink().bitsPerSecond(),
                password == null ? null : password.text());

        int position = 0;
        for (Subscriber.Access access : subscriber.apns()) {
            database.update(
                    insertApn,
                    imsi,
                    position++,
                    access.apn().name(),
                    access.qci().value(),
                    access.arp().priority(),
                    access.arp().mayPreempt(),
                    access.arp().preemptable(),
                    access.ambr().uplink().bitsPerSecond(),
                    access.ambr().downlink().bitsPerSecond(),
                    Objects.toString(access.address(), null),
                    Objects.toString(access.pgw(), null),
                    Names.of(access.type()),
                    Objects.toString(access.prefix(), null));
        }
    }

    /** Says whether there was one. */
    public boolean delete(Imsi imsi) {
        return database.update("DELETE FROM subscriber WHERE imsi = ?", imsi.digits()) > 0;
    }

    public void bar(Imsi imsi) {
        database.update("UPDATE subscriber SET barred = ? WHERE imsi = ?", true, imsi.digits());
    }

    public void setSqn(Imsi imsi, Sqn sqn) {
        database.update("UPDATE subscriber SET sqn = ? WHERE imsi = ?", sqn.value(), imsi.digits());
    }

    public Optional<String> servingMme(Imsi imsi) {
        return database
                .query(
                        "SELECT mme FROM subscriber WHERE imsi = ? AND mme IS NOT NULL",
                        row -> row.getString(1),
                        imsi.digits())
                .stream()
                .findFirst();
    }

    public void setServingMme(Imsi imsi, @Nullable String mme) {
        database.update(
                "UPDATE subscriber SET mme = ? WHERE imsi = ? AND mme IS DISTINCT FROM ?", mme, imsi.digits(), mme);
    }

    public Optional<String> servingCscf(Imsi imsi) {
        return database
                .query(
                        "SELECT scscf FROM subscriber WHERE imsi = ? AND scscf IS NOT NULL",
                        row -> row.getString(1),
                        imsi.digits())
                .stream()
                .findFirst();
    }

    public void setServingCscf(Imsi imsi, @Nullable String name) {
        database.update(
                "UPDATE subscriber SET scscf = ? WHERE imsi = ? AND scscf IS DISTINCT FROM ?",
                name,
                imsi.digits(),
                name);
    }

    public void add(Cancellation owed) {
        CancelLocationRequest request = owed.request();
        dropCancellation(request.imsi(), owed.mme());
        database.update(
                "INSERT INTO cancellation VALUES (?, ?, ?, ?)",
                request.imsi().digits(),
                owed.mme(),
                request.type() == CancellationType.SUBSCRIPTION_WITHDRAWAL,
                request.reattachRequired());
    }

    /** Says whether there was one. */
    public boolean dropCancellation(Imsi imsi, String mme) {
        return database.update("DELETE FROM cancellation WHERE imsi = ? AND lower(mme) = lower(?)", imsi.digits(), mme)
                > 0;
    }

    public List<Cancellation> cancellations() {
        return database.query(
                "SELECT * FROM cancellation ORDER BY imsi, mme",
                row -> new Cancellation(
                        new CancelLocationRequest(
                                new Imsi(row.getString("imsi")),
                                row.getBoolean("withdrawn")
                                        ? CancellationType.SUBSCRIPTION_WITHDRAWAL
                                        : CancellationType.MME_UPDATE_PROCEDURE,
                                row.getBoolean("reattach")),
                        row.getString("mme")));
    }

    public void add(OwedRules owed) {
        database.update(
                "INSERT INTO owed_rules VALUES (?, ?)" + OR_REPLACE_RULES,
                owed.imsi().digits(),
                owed.json());
    }

    public List<OwedRules> owedRules(int most) {
        return database.query(
                "SELECT imsi, rules FROM owed_rules ORDER BY imsi LIMIT ?",
                row -> new OwedRules(new Imsi(row.getString(1)), row.getString(2)),
                most);
    }

    /** Any that have been replaced in the meantime stay owed. */
    public void settle(List<OwedRules> delivered) {
        transaction(() -> {
            delivered.forEach(owed -> database.update(
                    "DELETE FROM owed_rules WHERE imsi = ? AND rules = ?",
                    owed.imsi().digits(),
                    owed.json()));
            return true;
        });
    }

    public List<String> servingMmes() {
        return database.query(
                "SELECT DISTINCT mme FROM subscriber WHERE mme IS NOT NULL ORDER BY mme", row -> row.getString(1));
    }

    public List<HssApi.Registration> registrations() {
        return database.query(
                "SELECT imsi, mme FROM subscriber WHERE mme IS NOT NULL ORDER BY imsi",
                row -> new HssApi.Registration(new Imsi(row.getString(1)), row.getString(2)));
    }

    @Override
    public void close() {
        database.close();
    }

    private Subscriber subscriber(ResultSet row) throws SQLException {
        String imsi = row.getString("imsi");
        String opc = row.getString("opc");
        String msisdn = row.getString("msisdn");
        String password = row.getString("sip_password");
        AkaAlgorithm algorithm = AkaAlgorithm.valueOf(row.getString("algorithm").toUpperCase(Locale.ROOT));
        return new Subscriber(
                new Imsi(imsi),
                new Credentials(algorithm, key(row.getString("k")), opc == null ? null : key(opc)),
                row.getInt("amf"),
                new Sqn(row.getLong("sqn")),
                msisdn == null ? null : new Msisdn(msisdn),
                row.getBoolean("barred"),
                ambr(row),
                database.query(
                        "SELECT * FROM subscriber_apn WHERE imsi = ? ORDER BY position", SubscriberStore::access, imsi),
                password == null ? null : new Password(password));
    }

    private static Subscriber.Access access(ResultSet row) throws SQLException {
        String address = row.getString("ipv4");
        String prefix = row.getString("ipv6");
        String pgw = row.getString("pgw");
        return new Subscriber.Access(
                new Apn(row.getString("apn")),
                PdnType.valueOf(row.getString("type").toUpperCase(Locale.ROOT)),
                new Qci(row.getInt("qci")),
                new Arp(row.getInt("priority"), row.getBoolean("may_preempt"), row.getBoolean("preemptable")),
                ambr(row),
                address == null ? null : Ipv4Address.parse(address),
                prefix == null ? null : Ipv6Prefix.parse(prefix),
                pgw == null ? null : Ipv4Address.parse(pgw));
    }

    private static BitRates ambr(ResultSet row) throws SQLException {
        return new BitRates(new BitRate(row.getLong("ambr_up")), new BitRate(row.getLong("ambr_down")));
    }

    private static Key key(String hex) {
        return new Key(Octets.parse(hex));
    }

    private static @Nullable String hex(@Nullable Key key) {
        return key == null ? null : key.octets().toString();
    }
}
