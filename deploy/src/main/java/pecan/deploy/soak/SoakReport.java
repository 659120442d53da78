package pecan.deploy.soak;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a soak went.
 *
 * @param kills by node
 * @param done the UEs' activities that succeeded
 * @param failed those that did not, as is to be expected while a node is down
 * @param rejects the failures that were refusals, by EMM cause
 * @param changes the operator's changes and top-ups that were acknowledged
 * @param calm the stretch without kills, if there was one
 * @param failures empty if nothing was lost or doubled, memory was flat and the audit clean
 */
public record SoakReport(
        long seconds,
        Map<String, Integer> kills,
        Map<String, Long> done,
        long failed,
        Map<Integer, Long> rejects,
        long changes,
        long failedChanges,
        long records,
        Map<String, Charged> charged,
        @Nullable Calm calm,
        List<String> audit,
        List<String> failures) {

    /**
     * @param arrivedBytes what the UEs and the server received
     * @param chargedBytes it may include packets that were dropped further on
     * @param allowedLossBytes the most that the gateway's crashes could lose
     */
    public record Charged(long arrivedBytes, long chargedBytes, long allowedLossBytes) {
        Charged plus(Charged more) {
            return new Charged(
                    arrivedBytes + more.arrivedBytes,
                    chargedBytes + more.chargedBytes,
                    allowedLossBytes + more.allowedLossBytes);
        }
    }

    /**
     * @param failed the UEs' activities that failed in it
     * @param judged whether it was long enough for growth to count as a failure
     */
    public record Calm(long seconds, long failed, boolean judged, Map<String, MemoryTrend> memory) {}
}
