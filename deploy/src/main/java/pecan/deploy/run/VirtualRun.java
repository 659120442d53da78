package pecan.deploy.run;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import pecan.deploy.core.LiveRecording;
import pecan.deploy.core.VirtualCore;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.capture.Recorder;
import pecan.runtime.capture.Scope;
import pecan.runtime.capture.Signal;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.BadInputException;
import pecan.runtime.store.MemoryStorage;
import pecan.runtime.virtual.VirtualWorld;
import pecan.runtime.world.Environment;
import pecan.sim.scenario.CallFlow;
import pecan.sim.scenario.ScenarioRun;

/** A virtual core for one scenario, with the simulator beside it. Nothing has been played yet. */
public final class VirtualRun implements AutoCloseable {
    private final Map<Ipv4Address, String> names;
    private final CallFlow callFlow;
    private final VirtualCore core;
    private final ScenarioRun run;

    /** Makes the recorder of a network with these names, which must hand its signals on. */
    public interface Recording {
        Recorder of(Map<Ipv4Address, String> names, Consumer<Signal> signals);
    }

    public VirtualRun(
            VirtualWorld world,
            Deployment configured,
            Script script,
            Recording recording,
            Set<Scope.Extra> extras,
            MemoryStorage storage,
            Consumer<String> progress) {
        // A virtual world has no devices.
        Deployment deployment = script.deployment(configured, false).withoutDevices();
        if (!deployment.config().external().isEmpty()) {
            throw new BadInputException(
                    "a virtual run cannot reach external nodes; leave out --virtual, or add --set external=");
        }
        names = script.names(deployment);
        callFlow = new CallFlow(names);
        callFlow.completeUpTo(Long.MAX_VALUE);
        Recorder recorder = recording.of(names, callFlow::add);
        Scope scope = LiveRecording.scope(names.keySet(), extras, deployment);
        core = new VirtualCore(
                world, deployment, script.scenario().subscribers(), tap -> tap.record(scope, recorder), storage);
        try {
            Environment env = core.newSimulatorEnvironment();
            env.tap().record(scope, recorder);
            run = new ScenarioRun(env, deployment, core, core, callFlow, script.scenario(), progress);
        } catch (RuntimeException e) {
            core.close();
            throw e;
        }
    }

    public ScenarioRun scenario() {
        return run;
    }

    public VirtualCore core() {
        return core;
    }

    public Map<Ipv4Address, String> names() {
        return names;
    }

    public List<Signal> signals() {
        return callFlow.signals();
    }

    @Override
    public void close() {
        core.close();
    }
}
