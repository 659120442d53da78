package pecan.deploy.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.StateFolder;
import pecan.protocols.identity.Plmn;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.Nearest;

/** The nodes with their health, and the eNBs. */
record NodeRoutes(StateFolder state, LiveCore core) {
    enum Health {
        READY,
        WAITING,
        DOWN,
        EXTERNAL
    }

    record NodeView(
            String name,
            NodeKind kind,
            Ipv4Address address,
            Health health,
            @Nullable String waitingFor,
            @Nullable Long pid) {}

    record EnbView(String mme, int id, @Nullable String name, Ipv4Address address, List<Integer> tacs) {}

    record Topology(Plmn plmn, List<NodeView> nodes, List<EnbView> enbs) {}

    void addTo(Routes routes) {
        routes.add("GET /topology", _ -> topology());
        routes.add("GET /nodes/{name}/metrics", request -> metrics(request.part("name")));
    }

    private Topology topology() {
        Deployment deployment = core.deployment();
        Map<String, ProcessApi.Health> healths =
                Answers.of(deployment.nodes(), node -> core.health(node.name(), state));
        List<EnbView> enbs = new ArrayList<>();
        Answers.of(
                        deployment.nodes(NodeKind.MME),
                        mme -> healths.containsKey(mme.name())
                                ? core.client(mme.name()).ask(MmeApi.ENBS)
                                : null)
                .forEach((mme, found) -> found.enbs()
                        .forEach(enb -> enbs.add(new EnbView(mme, enb.id(), enb.name(), enb.address(), enb.tacs()))));
        return new Topology(
                deployment.config().network().plmn(),
                deployment.all().stream()
                        .map(node -> view(node, healths.get(node.name())))
                        .toList(),
                enbs);
    }

    private static NodeView view(NodeConfig node, ProcessApi.@Nullable Health health) {
        return health == null
                ? new NodeView(
                        node.name(),
                        node.kind(),
                        node.address(),
                        node.isExternal() ? Health.EXTERNAL : Health.DOWN,
                        null,
                        null)
                : new NodeView(
                        node.name(),
                        node.kind(),
                        node.address(),
                        health.ready() ? Health.READY : Health.WAITING,
                        health.waitingFor(),
                        health.pid());
    }

    private Routes.Text metrics(String name) {
        if (!core.deployment().runs(name)) {
            throw Refusal.notFound(Nearest.unknown(
                    "node",
                    name,
                    core.deployment().nodes().stream().map(NodeConfig::name).toList()));
        }
        return new Routes.Text(Metrics.CONTENT_TYPE, core.client(name).metrics());
    }
}
