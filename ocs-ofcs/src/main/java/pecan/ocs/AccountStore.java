package pecan.ocs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.config.Money;
import pecan.runtime.config.OcsOfcsConfig;
import pecan.runtime.step.Failure;
import pecan.runtime.store.Database;
import pecan.runtime.store.Storage;

/** The accounts with their sessions, as an operator sees them. Several processes may have one store open. It blocks. */
public final class AccountStore implements AutoCloseable {
    public static final String FILE = "accounts.db";

    /** A released script never changes: a new format is a new script at the end. */
    private static final List<String> MIGRATIONS = List.of("1-accounts.sql");

    private static final int PAGE = 500;

    private final Storage storage;
    private final Database database;
    private final AccountTable accounts;
    private final SessionTable sessions;
    private final Rating rating;

    /** @param config has the tariffs, by which reservations are priced */
    public AccountStore(Storage storage, OcsOfcsConfig config) {
        this.storage = storage;
        database = storage.openShared(FILE, "the store of accounts");
        database.migrate(AccountStore.class, MIGRATIONS, () -> {});
        accounts = new AccountTable(database);
        sessions = new SessionTable(database);
        rating = new Rating(config);
    }

    public Optional<OcsApi.Account> find(Imsi imsi) {
        return Optional.ofNullable(accounts.balance(imsi))
                .map(balance -> new OcsApi.Account(
                        imsi,
                        balance.roundedUp(),
                        rating.price(sessions.quotas(imsi)).roundedUp(),
                        accounts.usage(imsi),
                        sessions.openOf(imsi)));
    }

    /** Some accounts in IMSI order, after the given one. An empty page is the end. */
    public List<OcsApi.Account> page(@Nullable Imsi after) {
        return search("", after, PAGE);
    }

    /** Up to so many of those whose IMSI has these digits in it. */
    public List<OcsApi.Account> search(String part, @Nullable Imsi after, int most) {
        return accounts.page(part, after, most).stream()
                .flatMap(imsi -> find(imsi).stream())
                .toList();
    }

    /** Opens the account if need be. */
    public OcsApi.Account topUp(OcsApi.TopUp topUp) {
        return database.transaction(() -> {
            Credit balance = Objects.requireNonNullElse(accounts.balance(topUp.imsi()), Credit.NONE)
                    .plus(Credit.of(topUp.amount()));
            Money most = new Money(Money.MOST);
            if (!Credit.of(most).covers(balance)) {
                throw new Failure("IMSI " + topUp.imsi() + ": a balance cannot exceed " + most + "; add less");
            }
            accounts.setBalance(topUp.imsi(), balance);
            return find(topUp.imsi()).orElseThrow();
        });
    }

    public static String noAccount(Imsi imsi) {
        return "IMSI " + imsi + " has no account; \"epc account top-up " + imsi + " AMOUNT\" opens one";
    }

    @Override
    public void close() {
        storage.release(database);
    }

    OcsApi.State state() {
        return new OcsApi.State(sessions.open(), accounts.reported());
    }

    long openSessions() {
        return sessions.countOpen();
    }

    Database database() {
        return database;
    }
}
