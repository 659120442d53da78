package pecan.sim.scenario;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pecan.runtime.document.Names;
import pecan.runtime.step.Failure;
import pecan.sim.ims.Call;
import pecan.sim.ims.Incoming;
import pecan.sim.ims.Outgoing;

/** The two ends of a call that a scenario has named. */
public final class CallEnds {
    public enum Side {
        CALLER,
        CALLEE
    }

    private final Outgoing caller;
    private @Nullable Incoming callee;

    public CallEnds(Outgoing caller) {
        this.caller = caller;
    }

    public Outgoing caller() {
        return caller;
    }

    /** Says whether that is this call's other end. */
    public boolean take(Incoming call) {
        boolean own = call.id().equals(caller.id());
        callee = own ? call : callee;
        return own;
    }

    /** Fails the step if the call has not reached a simulated callee. */
    public Incoming callee() {
        if (callee == null) {
            throw new Failure("the call has not reached a simulated callee");
        }
        return callee;
    }

    public Call end(Side side) {
        return side == Side.CALLER ? caller : callee();
    }

    /** Those that are in the simulator. */
    public List<Call> ends() {
        return callee == null ? List.of(caller) : List.of(caller, callee);
    }

    /** Its set-up time, and what each end has received. */
    public String report() {
        StringJoiner report = new StringJoiner("; ");
        Duration setUp = caller.setUpTime();
        report.add(
                setUp == null
                        ? "it has not rung"
                        : String.format(Locale.ROOT, "set up in %.1f ms", setUp.toNanos() / 1e6));
        ends().forEach(end -> end.streams().stream()
                .filter(stream -> stream.reception().received() > 0)
                .forEach(stream -> report.add(Names.of(stream.codec()) + " at the "
                        + (end.equals(caller) ? "caller" : "callee") + ": " + stream.reception())));
        return report.toString();
    }
}
