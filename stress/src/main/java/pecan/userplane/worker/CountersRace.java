package pecan.userplane.worker;

import org.jspecify.annotations.Nullable;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.Description;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.JJJ_Result;
import pecan.userplane.counters.Totals;

@JCStressTest
@Description("The node reads counters while three packets pass: received, forwarded, and forwarded in the end.")
@Outcome(
        id = {"1, 1, 3", "2, 2, 3", "3, 3, 3"},
        expect = Expect.ACCEPTABLE,
        desc = "They were read between batches.")
@Outcome(expect = Expect.FORBIDDEN, desc = "They were read within a batch, or never, or a count is lost.")
@State
public class CountersRace {
    private final Bench bench = new Bench(1).withPacket(0, 0).withPacket(0, 0).withPacket(0, 0);
    private @Nullable Totals read;

    @Actor
    public void node() {
        bench.submit(0, forwarder -> read = forwarder.totals());
    }

    @Actor
    public void worker() {
        bench.runUntilParked(0);
    }

    @Arbiter
    public void afterwards(JJJ_Result result) {
        bench.settle();
        result.r1 = read == null ? -1 : read.received().packets();
        result.r2 = read == null ? -1 : read.forwarded().packets();
        result.r3 = bench.totals(0).forwarded().packets();
    }
}
