package pecan.deploy.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.LiveCore;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "status", description = "Shows the nodes, the eNBs, and each UE with its state, address and bearers.")
final class StatusCommand extends EpcCommand {
    private static final int MOST_UES_SHOWN = 200;

    record Status(List<NodeStatus> nodes, List<MmeApi.Enb> enbs, List<UeStatus> ues) {}

    /** @param pid absent if the node is not running */
    record NodeStatus(
            String name,
            NodeKind kind,
            @Nullable Long pid,
            boolean ready,
            @Nullable String waitingFor,
            Ipv4Address address,
            Endpoint admin) {}

    record UeStatus(
            Imsi imsi,
            String mme,
            MmeApi.UeState state,
            @Nullable Guti guti,
            @Nullable Imeisv imeisv,
            @Nullable Ecgi cell,
            @Nullable UeAddress address,
            List<BearerStatus> bearers) {}

    /** The volumes are the P-GW's. */
    record BearerStatus(
            Ebi ebi,
            Apn apn,
            UeAddress address,
            Qci qci,
            Arp arp,
            BitRates apnAmbr,
            GatewayApi.@Nullable Volume uplink,
            GatewayApi.@Nullable Volume downlink) {}

    private record BearerId(Imsi imsi, Ebi ebi) {}

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Status status = gather(LiveCore.of(state(), configured()));
        if (json) {
            out().println(Json.pretty(status));
        } else if (status.nodes().stream().allMatch(node -> node.pid() == null)) {
            out().println("No core is running from " + state().path() + "; \"epc up\" starts one.");
        } else {
            print(status);
        }
        return status.nodes().stream().allMatch(NodeStatus::ready) ? Epc.DONE : Epc.FAILED;
    }

    private Status gather(LiveCore core) {
        Status status = new Status(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Map<BearerId, GatewayApi.Bearer> counted = new HashMap<>();
        // The gateways come before the MMEs.
        for (NodeConfig node : core.deployment().nodes()) {
            ProcessApi.Health health = core.healthAnywhere(node.name(), state());
            status.nodes()
                    .addFirst(new NodeStatus(
                            node.name(),
                            node.kind(),
                            health == null ? null : health.pid(),
                            health != null && health.ready(),
                            health == null ? null : health.waitingFor(),
                            node.address(),
                            node.admin()));
            if (health != null && node.kind() == NodeKind.PGW) {
                core.client(node.name())
                        .ask(GatewayApi.STATE)
                        .sessions()
                        .forEach(session -> session.bearers()
                                .forEach(bearer -> counted.put(new BearerId(session.imsi(), bearer.ebi()), bearer)));
            } else if (health != null && node.kind() == NodeKind.MME) {
                MmeApi.State mme = core.client(node.name()).ask(MmeApi.STATE);
                mme.enbs().stream().filter(enb -> !status.enbs().contains(enb)).forEach(status.enbs()::add);
                mme.ues().forEach(ue -> status.ues().add(describe(ue, node.name(), counted)));
            }
        }
        status.ues().sort(Comparator.comparing(UeStatus::imsi));
        return status;
    }

    private static UeStatus describe(MmeApi.Ue ue, String mme, Map<BearerId, GatewayApi.Bearer> counted) {
        List<BearerStatus> bearers = new ArrayList<>();
        for (MmeApi.Pdn pdn : ue.pdns()) {
            for (MmeApi.Bearer bearer : pdn.bearers()) {
                GatewayApi.Bearer counters = counted.get(new BearerId(ue.imsi(), bearer.ebi()));
                bearers.add(new BearerStatus(
                        bearer.ebi(),
                        pdn.apn(),
                        pdn.address(),
                        bearer.qci(),
                        bearer.arp(),
                        pdn.ambr(),
                        counters == null ? null : counters.uplink(),
                        counters == null ? null : counters.downlink()));
            }
        }
        return new UeStatus(
                ue.imsi(),
                mme,
                ue.state(),
                ue.guti(),
                ue.imeisv(),
                ue.cell(),
                bearers.isEmpty() ? null : bearers.getFirst().address(),
                bearers);
    }

    private void print(Status status) {
        Table nodes = new Table("NODE", "PID", "ADDRESS", "STATE");
        status.nodes()
                .forEach(node -> nodes.add(
                        node.name(),
                        node.pid(),
                        node.address(),
                        node.ready()
                                ? "ready"
                                : node.pid() == null ? "not running" : "waiting for " + node.waitingFor()));
        nodes.print(out());

        Table enbs = new Table("ENB", "NAME", "ADDRESS", "TACS");
        status.enbs()
                .forEach(enb -> enbs.add(
                        enb.id(),
                        enb.name(),
                        enb.address(),
                        enb.tacs().stream().map(String::valueOf).collect(joining(","))));
        printSection(enbs, status.enbs().isEmpty(), "No eNBs.");

        Table ues = new Table("IMSI", "STATE", "ADDRESS", "APN", "BEARER", "QCI", "BYTES UP", "BYTES DOWN");
        for (UeStatus ue :
                status.ues().subList(0, Math.min(MOST_UES_SHOWN, status.ues().size()))) {
            if (ue.bearers().isEmpty()) {
                ues.add(ue.imsi(), ue.state(), null, null, null, null, null, null);
            }
            ue.bearers()
                    .forEach(bearer -> ues.add(
                            ue.imsi(),
                            ue.state(),
                            bearer.address(),
                            bearer.apn(),
                            bearer.ebi(),
                            bearer.qci(),
                            bytes(bearer.uplink()),
                            bytes(bearer.downlink())));
        }
        printSection(ues, status.ues().isEmpty(), "No UEs.");
        if (status.ues().size() > MOST_UES_SHOWN) {
            out().println("and " + (status.ues().size() - MOST_UES_SHOWN) + " more; --json shows them all");
        }
    }

    private void printSection(Table table, boolean empty, String whenEmpty) {
        out().println();
        if (empty) {
            out().println(whenEmpty);
        } else {
            table.print(out());
        }
    }

    private static @Nullable Long bytes(GatewayApi.@Nullable Volume volume) {
        return volume == null ? null : volume.bytes();
    }
}
