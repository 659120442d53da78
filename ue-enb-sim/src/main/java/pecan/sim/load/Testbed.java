package pecan.sim.load;

import java.util.List;
import java.util.function.Consumer;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.Admin;
import pecan.runtime.config.Deployment;
import pecan.runtime.live.LiveEnvironment;

/**
 * What a load test is given: a live core that is ready, and a thread.
 *
 * @param sims a test SIM for each UE
 * @param throwaway whether the core and its stores end with the test, so that nothing need be tidied
 * @param progress is told what is going on, from any thread
 */
public record Testbed(
        LiveEnvironment env,
        Deployment core,
        Admin admin,
        List<Imsi> sims,
        boolean throwaway,
        Consumer<String> progress) {}
