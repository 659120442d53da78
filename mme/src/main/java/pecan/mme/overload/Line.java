package pecan.mme.overload;

import java.util.LinkedHashMap;
import java.util.SequencedMap;
import pecan.mme.s1.Enb;
import pecan.protocols.s1ap.OverloadAction;
import pecan.protocols.s1ap.OverloadStart;
import pecan.protocols.s1ap.OverloadStop;
import pecan.runtime.step.Step;

/** The attaches that wait at one eNB, and the share of its connections that the eNB is asked to refuse. */
final class Line {
    private static final double TICK_SECONDS = Overload.TICK.toMillis() / 1000.0;

    /** The line is steered to this many seconds of work, so that the core never runs dry. */
    private static final double AIM = 1;

    private static final double SMOOTHING = 0.3;
    private static final double LEAST_PASSED = 0.01;

    private final Enb enb;
    private final SequencedMap<Step<Void>, Long> since = new LinkedHashMap<>();
    private int attaches;
    private int resumptions;
    private int admitted;
    private double perSecond = Double.NaN;
    private double passed = 1;
    private int reduction;

    Line(Enb enb) {
        this.enb = enb;
    }

    void countAttach() {
        attaches++;
    }

    void countResumption() {
        resumptions++;
    }

    void countAdmission() {
        admitted++;
    }

    void add(Step<Void> turn, long now) {
        since.put(turn, now);
    }

    void remove(Step<Void> turn) {
        since.remove(turn);
    }

    int length() {
        return since.size();
    }

    Step<Void> first() {
        return since.firstEntry().getKey();
    }

    long longestWait(long now) {
        return since.isEmpty() ? 0 : now - since.firstEntry().getValue();
    }

    /** How many attaches a second it has lately been given. */
    double perSecond() {
        return Double.isNaN(perSecond) ? 0 : perSecond;
    }

    boolean isLongerThan(double seconds) {
        return length() > Math.max(1, perSecond() * seconds);
    }

    boolean isReduced() {
        return reduction > 0;
    }

    boolean isIdle() {
        return since.isEmpty() && !isReduced() && perSecond() < 1;
    }

    void measure() {
        double latest = admitted / TICK_SECONDS;
        perSecond = Double.isNaN(perSecond) ? latest : perSecond + SMOOTHING * (latest - perSecond);
        admitted = 0;
    }

    /**
     * Ends a tick. What the eNB lets through is scaled by what is wanted over what came.
     *
     * @param storm whether attached UEs' requests are too many as well
     */
    void steer(boolean overloaded, boolean storm) {
        if (isReduced() || storm || (overloaded && isLongerThan(AIM))) {
            double wantedPerSecond = perSecond() + (Math.max(1, perSecond() * AIM) - length()) / AIM;
            double wanted = Math.max(0, wantedPerSecond) * TICK_SECONDS + resumptions * (storm ? 0.8 : 1);
            int came = attaches + resumptions;
            double most = since.isEmpty() ? 2 : 1.5;
            double scale;
            if (attaches == 0 && !storm) {
                scale = wantedPerSecond > 0 ? most : 1;
            } else {
                scale = came == 0 ? 1 : Math.clamp(wanted / came, 0.05, most);
            }
            passed = Math.clamp(passed * scale, LEAST_PASSED, 1);
            ask((int) Math.round(100 * (1 - passed)));
        }
        attaches = 0;
        resumptions = 0;
    }

    private void ask(int percentage) {
        if (percentage != reduction) {
            reduction = percentage;
            enb.send(
                    percentage == 0
                            ? new OverloadStop()
                            : new OverloadStart(OverloadAction.REJECT_RRC_CR_SIGNALLING, percentage));
        }
    }
}
