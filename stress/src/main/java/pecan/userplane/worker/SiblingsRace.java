package pecan.userplane.worker;

import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.Description;
import org.openjdk.jcstress.annotations.Expect;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.JJJJ_Result;

@JCStressTest
@Description("Two workers get each other's packets: what each has received and forwarded.")
@Outcome(id = "1, 1, 2, 2", expect = Expect.ACCEPTABLE, desc = "Each packet is forwarded and counted by its owner.")
@Outcome(expect = Expect.FORBIDDEN, desc = "A worker sleeps on a packet, or one is counted twice or not at all.")
@State
public class SiblingsRace {
    private final Bench bench = new Bench(2).withPacket(0, 1).withPacket(0, 1).withPacket(1, 0);

    @Actor
    public void first() {
        bench.runUntilParked(0);
    }

    @Actor
    public void second() {
        bench.runUntilParked(1);
    }

    @Arbiter
    public void afterwards(JJJJ_Result result) {
        bench.settle();
        result.r1 = bench.totals(0).received().packets();
        result.r2 = bench.totals(0).forwarded().packets();
        result.r3 = bench.totals(1).received().packets();
        result.r4 = bench.totals(1).forwarded().packets();
    }
}
