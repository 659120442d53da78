package pecan.userplane.worker;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.Description;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.I_Result;

@JCStressTest
@Description("Tasks that come while a worker goes to sleep all run, in order.")
@Outcome(id = "123", expect = Expect.ACCEPTABLE, desc = "All have run.")
@Outcome(expect = Expect.FORBIDDEN, desc = "The worker sleeps on a task, or has mixed them up.")
@State
public class WakeUpRace {
    private final Bench bench = new Bench(1);
    private int done;

    public WakeUpRace() {
        submit(1);
    }

    @Actor
    public void node() {
        submit(2);
        submit(3);
    }

    @Actor
    public void worker() {
        bench.runUntilParked(0);
    }

    @Arbiter
    public void afterwards(I_Result result) {
        bench.settle();
        result.r1 = done;
    }

    private void submit(int digit) {
        bench.submit(0, _ -> done = 10 * done + digit);
    }
}
