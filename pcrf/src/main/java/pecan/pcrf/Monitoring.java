package pecan.pcrf;

import java.util.List;
import pecan.protocols.diameter.gx.UsageGrant;
import pecan.protocols.diameter.gx.UsageReport;

/** Usage monitoring of one whole session, TS 29.212 §4.5.16 and §4.5.17. */
final class Monitoring {
    private static final String KEY = "allowance";

    /** The most that one grant holds, and so the most that goes uncounted if a P-GW crashes. */
    private static final long LARGEST_GRANT = 100_000_000;

    /** An allowance takes at least so many grants, which leaves some of it for a second connection to the APN. */
    private static final int FEWEST_GRANTS = 4;

    private long granted;
    private boolean inDoubt;
    private boolean forgiving;
    private boolean reportDue;

    /** What the P-GW may let pass before it reports. */
    long granted() {
        return granted;
    }

    /** Gives the bytes to count. A report uses up the grant. */
    long take(List<UsageReport> reports) {
        long bytes = 0;
        for (UsageReport report : reports) {
            if (report.key().equals(KEY)) {
                bytes += forgiving ? 0 : Math.min(report.total(), Long.MAX_VALUE - bytes);
                granted = 0;
                forgiving = false;
                reportDue = false;
            }
        }
        return bytes;
    }

    /** Usage has been reset, so what has passed but is not yet reported must be fetched and dropped. */
    void forgive() {
        forgiving = granted > 0;
        reportDue = forgiving;
    }

    void doubt() {
        inDoubt = true;
        reportDue = forgiving;
    }

    /** What to send for a session that may use so much more of an allowance. It is taken as sent. */
    List<UsageGrant> allow(long left, long allowance) {
        if (reportDue) {
            reportDue = false;
            return List.of(new UsageGrant(KEY, null, UsageGrant.Level.SESSION, true, false));
        }
        if (granted > 0 && granted <= left && !inDoubt) {
            return List.of();
        }
        inDoubt = false;
        granted = Math.min(left, Math.min(LARGEST_GRANT, Math.ceilDiv(allowance, FEWEST_GRANTS)));
        return List.of(UsageGrant.forSession(KEY, granted));
    }

    /** Likewise for a session without an allowance. The P-GW then reports what has passed. */
    List<UsageGrant> stop() {
        boolean running = granted > 0 || inDoubt;
        granted = 0;
        inDoubt = false;
        reportDue = false;
        return running ? List.of(new UsageGrant(KEY, null, UsageGrant.Level.SESSION, false, true)) : List.of();
    }
}
