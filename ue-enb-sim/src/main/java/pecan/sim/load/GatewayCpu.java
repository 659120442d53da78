package pecan.sim.load;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pecan.runtime.admin.Admin;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.step.Step;

/** The processor time of the S-GW and P-GW processes: all their threads, in user mode and in the kernel. */
record GatewayCpu(List<Long> pids) {
    static Step<GatewayCpu> find(Deployment core, Admin admin) {
        List<NodeConfig> gateways = new ArrayList<>(core.nodes(NodeKind.SGW));
        gateways.addAll(core.nodes(NodeKind.PGW));
        List<Long> pids = new ArrayList<>();
        return Step.inTurn(
                        gateways,
                        node -> admin.ask(node.name(), ProcessApi.HEALTH).thenDo(health -> pids.add(health.pid())))
                .map(done -> new GatewayCpu(pids));
    }

    /** Since they started. Empty if one has gone, or the system does not tell. */
    Optional<Duration> used() {
        Optional<Duration> total = Optional.of(Duration.ZERO);
        for (long pid : pids) {
            Optional<Duration> own =
                    ProcessHandle.of(pid).flatMap(process -> process.info().totalCpuDuration());
            total = total.flatMap(sum -> own.map(sum::plus));
        }
        return total;
    }
}
