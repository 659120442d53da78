package pecan.stress.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import pecan.deploy.core.VirtualCore;
import pecan.deploy.run.Script;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;
import pecan.runtime.capture.Frame;
import pecan.runtime.capture.Recorder;
import pecan.runtime.capture.Scope;
import pecan.runtime.capture.Signal;
import pecan.runtime.capture.Tap;
import pecan.runtime.config.Deployment;
import pecan.runtime.virtual.VirtualWorld;
import pecan.runtime.world.Environment;
import pecan.sim.scenario.CallFlow;
import pecan.sim.scenario.ScenarioRun;
import tools.jackson.databind.json.JsonMapper;

/** Real messages: those of the bundled scenarios, played in the virtual world, and other implementations'. */
final class Traffic implements Recorder {
    private static final Path REFERENCE = Path.of("../shared/reference/pdus.jsonl");
    private static final int USER_PACKETS = 20;
    private static final int SCTP_PORT = 9899;
    private static final int SCTP_HEADER = 12;
    private static final int DATA_HEADER = 12;

    private final Set<Octets> messages = new LinkedHashSet<>();
    private CallFlow flow = new CallFlow(Map.of());

    private Traffic() {}

    static Set<Octets> all() throws IOException {
        Traffic traffic = new Traffic();
        if (Files.exists(REFERENCE)) {
            for (String line : Files.readAllLines(REFERENCE)) {
                traffic.messages.add(Octets.parse(
                        JsonMapper.shared().readTree(line).path("hex").asString()));
            }
        }
        Script.bundled().stream().map(Script::load).forEach(traffic::play);
        return traffic.messages;
    }

    private void play(Script script) {
        Deployment deployment =
                script.deployment(Deployment.of("lab.subscribers=100"), false).withoutDevices();
        flow = new CallFlow(deployment.names());
        flow.completeUpTo(Long.MAX_VALUE);
        Scope scope = new Scope(List.of(), Set.of(Scope.Extra.PACKETS), USER_PACKETS);
        Consumer<Tap> tapping = tap -> tap.record(scope, this);
        VirtualWorld world = new VirtualWorld(1, VirtualWorld.EPOCH);

        try (VirtualCore core =
                new VirtualCore(world, deployment, script.scenario().subscribers(), tapping)) {
            Environment env = world.newEnvironment("sim");
            tapping.accept(env.tap());
            world.await(new ScenarioRun(env, deployment, core, core, flow, script.scenario(), _ -> {}).play());
        }
    }

    @Override
    public void add(Signal signal) {
        flow.add(signal);
    }

    @Override
    public void add(Frame frame) {
        if (frame.from().port() != SCTP_PORT && frame.to().port() != SCTP_PORT) {
            messages.add(frame.data());
            return;
        }
        OctetReader in = frame.data().reader();
        in.skip(SCTP_HEADER);
        while (in.hasMore()) {
            boolean isData = in.u16() >> 8 == 0;
            int length = in.u16() - 4;
            Octets value = in.octets(length);
            in.skip(-length & 3);
            if (isData) {
                messages.add(value.slice(DATA_HEADER, length));
            }
        }
    }
}
