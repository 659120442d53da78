package pecan.ocs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.gy.UsedUnits;
import pecan.protocols.identity.Imsi;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.config.Money;
import pecan.runtime.store.Database;

/** The balances, and the sums of what has been reported. The sums stop at 10^18, so that no report can overflow them. */
final class AccountTable {
    private final Database database;

    AccountTable(Database database) {
        this.database = database;
    }

    /** Null if there is no account. */
    @Nullable
    Credit balance(Imsi imsi) {
        List<Credit> found = database.query(
                "SELECT balance, fraction FROM account WHERE imsi = ?",
                row -> Credit.of(new Money(row.getLong(1))).minus(Credit.ofParts(row.getLong(2))),
                imsi.digits());
        return found.isEmpty() ? null : found.getFirst();
    }

    /** Opens the account if need be. */
    void setBalance(Imsi imsi, Credit balance) {
        database.update(
                "INSERT INTO account VALUES (?, ?, ?)"
                        + " ON CONFLICT (imsi) DO UPDATE SET balance = excluded.balance, fraction = excluded.fraction",
                imsi.digits(),
                balance.roundedUp().millionths(),
                balance.shortfall());
    }

    List<Imsi> page(String part, @Nullable Imsi after, int most) {
        return database.query(
                "SELECT imsi FROM account WHERE imsi > ? AND imsi LIKE ? ORDER BY imsi LIMIT ?",
                row -> new Imsi(row.getString(1)),
                after == null ? "" : after.digits(),
                "%" + part + "%",
                most);
    }

    void addUsage(OcsApi.Session session, RatingGroup group, UsedUnits used, long nowMillis) {
        database.update(
                "INSERT INTO usage VALUES (?, ?, ?, ?, ?) ON CONFLICT (imsi, rating_group) DO UPDATE SET "
                        + adding("usage", "uplink") + ", " + adding("usage", "downlink") + ", "
                        + adding("usage", "seconds"),
                session.imsi().digits(),
                group.value(),
                used.uplinkBytes(),
                used.downlinkBytes(),
                used.time().toSeconds());
        database.update(
                "INSERT INTO run VALUES (?, ?, ?, ?) ON CONFLICT (gateway, prefix) DO UPDATE SET heard = excluded.heard, "
                        + adding("run", "bytes"),
                session.gateway(),
                prefixOf(session.id()),
                used.bytes(),
                nowMillis);
    }

    List<OcsApi.Usage> usage(Imsi imsi) {
        return database.query(
                "SELECT rating_group, uplink, downlink, seconds FROM usage WHERE imsi = ? ORDER BY rating_group",
                row -> new OcsApi.Usage(row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4)),
                imsi.digits());
    }

    List<OcsApi.Reported> reported() {
        return database.query(
                "SELECT gateway, prefix, bytes FROM run ORDER BY gateway, prefix",
                row -> new OcsApi.Reported(row.getString(1), row.getString(2), row.getLong(3)));
    }

    /** Each gateway's latest run stays, since it may be going on. */
    void forgetRuns(long beforeMillis) {
        database.update(
                "DELETE FROM run WHERE heard < ?"
                        + " AND heard < (SELECT max(heard) FROM run AS other WHERE other.gateway = run.gateway)",
                beforeMillis);
    }

    private static String prefixOf(String sessionId) {
        int end = sessionId.indexOf(';', sessionId.indexOf(';') + 1);
        return end < 0 ? sessionId : sessionId.substring(0, end);
    }

    /** A sum stops at a quintillion, well before it would overflow. */
    private static String adding(String table, String column) {
        String sum = table + "." + column + " + excluded." + column;
        return column + " = CASE WHEN " + sum + " < 1000000000000000000 THEN " + sum + " ELSE 1000000000000000000 END";
    }
}
