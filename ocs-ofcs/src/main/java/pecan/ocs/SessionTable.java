package pecan.ocs;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.gy.CreditAnswer;
import pecan.protocols.identity.Imsi;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.store.Database;

/** The credit-control sessions: their quotas, and which of their requests have been served. */
final class SessionTable {
    private static final String OPEN = "SELECT id, gateway, imsi FROM session WHERE state = 'OPEN'";

    /** An expired session goes on if its gateway comes back. A terminated one never does. */
    enum State {
        OPEN,
        EXPIRED,
        TERMINATED
    }

    /** @param number the highest request number so far, to which the answer belongs */
    record Known(OcsApi.Session session, State state, long number, Octets answer) {}

    private record Gap(long first, long last) {}

    private final Database database;

    SessionTable(Database database) {
        this.database = database;
    }

    @Nullable
    Known find(String id) {
        List<Known> found = database.query(
                "SELECT id, gateway, imsi, state, number, answer FROM session WHERE id = ?",
                row -> new Known(
                        session(row), State.valueOf(row.getString(4)), row.getLong(5), Octets.wrap(row.getBytes(6))),
                id);
        return found.isEmpty() ? null : found.getFirst();
    }

    void save(OcsApi.Session session, State state, long number, CreditAnswer answer, long nowMillis) {
        database.update(
                """
                INSERT INTO session VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET gateway = excluded.gateway,
                    state = excluded.state, heard = excluded.heard, number = excluded.number, answer = excluded.answer
                """,
                session.id(),
                session.gateway(),
                session.imsi().digits(),
                state.name(),
                nowMillis,
                number,
                answer.encode().toArray());
    }

    void expire(String id) {
        database.update("UPDATE session SET state = 'EXPIRED' WHERE id = ? AND state = 'OPEN'", id);
        setQuotas(id, List.of());
    }

    void forgetEnded(long beforeMillis) {
        database.update("DELETE FROM session WHERE state IN ('EXPIRED', 'TERMINATED') AND heard < ?", beforeMillis);
    }

    /** Notes that these requests have yet to come, if there are any. */
    void skip(String id, long first, long last) {
        if (first <= last) {
            database.update("INSERT INTO gap VALUES (?, ?, ?)", id, first, last);
        }
    }

    /** Whether this request had yet to come. From now on it has. */
    boolean arrivesLate(String id, long number) {
        List<Gap> gaps = database.query(
                "SELECT first, last FROM gap WHERE session = ? AND ? BETWEEN first AND last",
                row -> new Gap(row.getLong(1), row.getLong(2)),
                id,
                number);
        for (Gap gap : gaps) {
            database.update("DELETE FROM gap WHERE session = ? AND first = ?", id, gap.first());
            skip(id, gap.first(), number - 1);
            skip(id, number + 1, gap.last());
        }
        return !gaps.isEmpty();
    }

    List<Quota> quotas(String id) {
        return database.query(
                "SELECT rating_group, bytes, seconds, starved FROM quota WHERE session = ?", SessionTable::quota, id);
    }

    /** Those of all the account's sessions. */
    List<Quota> quotas(Imsi imsi) {
        return database.query(
                "SELECT rating_group, bytes, seconds, starved FROM session JOIN quota ON quota.session = id"
                        + " WHERE state = 'OPEN' AND imsi = ?",
                SessionTable::quota,
                imsi.digits());
    }

    void setQuotas(String id, Collection<Quota> quotas) {
        database.update("DELETE FROM quota WHERE session = ?", id);
        for (Quota quota : quotas) {
            database.update(
                    "INSERT INTO quota VALUES (?, ?, ?, ?, ?)",
                    id,
                    quota.group().value(),
                    quota.units().bytes(),
                    quota.units().seconds(),
                    quota.starved() ? 1 : 0);
        }
    }

    long countOpen() {
        return database.query("SELECT count(*) FROM session WHERE state = 'OPEN'", row -> row.getLong(1))
                .getFirst();
    }

    List<OcsApi.Session> open() {
        return database.query(OPEN + " ORDER BY id", SessionTable::session);
    }

    List<OcsApi.Session> openOf(Imsi imsi) {
        return database.query(OPEN + " AND imsi = ? ORDER BY id", SessionTable::session, imsi.digits());
    }

    List<OcsApi.Session> openAt(String gateway) {
        return database.query(OPEN + " AND gateway = ?", SessionTable::session, gateway);
    }

    List<OcsApi.Session> silentSince(long millis) {
        return database.query(OPEN + " AND heard <= ?", SessionTable::session, millis);
    }

    /** Notes a gateway's Origin-State-Id, and says whether it had another before. */
    boolean hasRestarted(String gateway, int stateId) {
        boolean changed = database.update(
                        "UPDATE gateway SET state_id = ? WHERE host = ? AND state_id <> ?", stateId, gateway, stateId)
                > 0;
        database.update("INSERT INTO gateway VALUES (?, ?) ON CONFLICT DO NOTHING", gateway, stateId);
        return changed;
    }

    private static OcsApi.Session session(ResultSet row) throws SQLException {
        return new OcsApi.Session(row.getString(1), row.getString(2), new Imsi(row.getString(3)));
    }

    private static Quota quota(ResultSet row) throws SQLException {
        return new Quota(new RatingGroup(row.getLong(1)), new Units(row.getLong(2), row.getLong(3)), row.getBoolean(4));
    }
}
