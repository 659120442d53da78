package pecan.deploy.run;

import java.time.Instant;
import java.util.Map;
import java.util.function.Consumer;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.core.LiveRecording;
import pecan.deploy.core.VirtualCore;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.capture.Recorder;
import pecan.runtime.capture.Scope;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.BadInputException;
import pecan.runtime.virtual.VirtualWorld;
import pecan.runtime.world.Environment;
import pecan.sim.scenario.CallFlow;
import pecan.sim.scenario.ScenarioRun;

/** Plays each scenario on a new virtual core. Each world begins after the last has ended, so one capture holds them all. */
public final class VirtualPlayer implements Player {
    private final Deployment configured;
    private final CaptureFile capture;
    private Instant start = VirtualWorld.EPOCH;

    public VirtualPlayer(Deployment configured, CaptureFile capture) {
        this.configured = configured;
        this.capture = capture;
    }

    @Override
    public ScenarioRun.Verdict play(Script script, long seed, Consumer<String> progress) {
        // A virtual world has no devices.
        Deployment deployment = script.deployment(configured, false).withoutDevices();
        if (!deployment.config().external().isEmpty()) {
            throw new BadInputException(
                    "a virtual run cannot reach external nodes; leave out --virtual, or add --set external=");
        }
        Map<Ipv4Address, String> names = script.names(deployment);
        CallFlow callFlow = new CallFlow(names);
        callFlow.completeUpTo(Long.MAX_VALUE);
        Recorder recorder = capture.recorder(names, callFlow::add);
        Scope scope = LiveRecording.scope(names.keySet(), capture.isWanted(), deployment);
        VirtualWorld world = new VirtualWorld(seed, start);
        try (VirtualCore core = new VirtualCore(
                world, deployment, script.scenario().subscribers(), tap -> tap.record(scope, recorder))) {
            Environment env = core.newSimulatorEnvironment();
            env.tap().record(scope, recorder);

            ScenarioRun.Verdict verdict =
                    world.await(ScenarioRun.play(env, deployment, core, core, callFlow, script.scenario(), progress));
            core.stop();
            start = world.now().plusSeconds(1);
            return verdict;
        }
    }
}
