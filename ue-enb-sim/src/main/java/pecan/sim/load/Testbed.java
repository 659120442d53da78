package pecan.sim.load;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.Admin;
import pecan.runtime.config.Deployment;
import pecan.runtime.live.LiveEnvironment;
import pecan.runtime.step.Step;
import pecan.runtime.virtual.VirtualWorld;
import pecan.runtime.world.Environment;

/**
 * What a load test is given: a core that is ready, and a thread.
 *
 * @param world null if the core is live
 * @param sims a test SIM for each UE
 * @param throwaway whether the core and its stores end with the test, so that nothing need be tidied
 * @param progress is told what is going on, from any thread
 */
public record Testbed(
        Environment env,
        @Nullable VirtualWorld world,
        Deployment core,
        Admin admin,
        List<Imsi> sims,
        boolean throwaway,
        Consumer<String> progress) {
    public boolean isLive() {
        return world == null;
    }

    /** For a test that cannot run in virtual time. */
    public LiveEnvironment liveEnv() {
        return (LiveEnvironment) env;
    }

    /** From outside the environment's thread: runs a step to its end. */
    public <T> T await(Supplier<Step<T>> start) {
        return world == null ? liveEnv().await(start) : world.await(start.get());
    }
}
