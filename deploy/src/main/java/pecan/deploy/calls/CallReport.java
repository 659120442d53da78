package pecan.deploy.calls;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * What one plan gave. A call that failed is in the times, with how long its caller waited for the failure.
 *
 * @param failed how many of the measured calls were never answered
 * @param failedByCause the same, by what their callers learnt
 * @param saturated whether a node was busy nearly all the time, so that the times depend on the length of the run
 * @param setUpMillis from the INVITE until the caller hears the callee ring
 * @param answerMillis from the INVITE until the caller has its 200 OK
 * @param meetsE721 whether no call failed, no node was saturated, and the intervals of the set-up time are within ITU-T E.721's targets for a local call
 */
public record CallReport(
        CallPlan plan,
        int failed,
        Map<String, Integer> failedByCause,
        boolean saturated,
        Times setUpMillis,
        Times answerMillis,
        boolean meetsE721,
        List<NodeLoad> nodes,
        List<String> auditFindings) {
    private static final double SATURATION = 0.9;
    private static final double E721_MEAN_MILLIS = 3000;
    private static final double E721_P95_MILLIS = 6000;

    public record Times(Estimate mean, Estimate p95) {
        static Times of(double[] millis) {
            return new Times(Estimate.mean(millis), Estimate.percentile(millis, 95));
        }
    }

    /**
     * @param messagesPerCall those that it received and served
     * @param utilisation the share of the time that it was busy while the measured calls arrived
     */
    public record NodeLoad(String name, double messagesPerCall, double utilisation) {}

    static CallReport of(
            CallPlan plan,
            Map<String, Integer> failedByCause,
            Times setUp,
            Times answer,
            List<NodeLoad> nodes,
            List<String> auditFindings) {
        int failed = failedByCause.values().stream().mapToInt(Integer::intValue).sum();
        boolean saturated = nodes.stream().anyMatch(node -> node.utilisation() >= SATURATION);
        boolean meetsE721 = failed == 0
                && !saturated
                && setUp.mean().value() + setUp.mean().halfWidth() <= E721_MEAN_MILLIS
                && setUp.p95().value() + setUp.p95().halfWidth() <= E721_P95_MILLIS;
        return new CallReport(plan, failed, failedByCause, saturated, setUp, answer, meetsE721, nodes, auditFindings);
    }

    public NodeLoad busiest() {
        return Collections.max(nodes, Comparator.comparingDouble(NodeLoad::utilisation));
    }
}
