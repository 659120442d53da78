package pecan.deploy.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import pecan.pcrf.SprStore;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.qos.ByteCount;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.document.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "show", description = "Shows a subscriber's profiles and usage, and its sessions with their rules.")
final class PolicyShowCommand extends PcrfCommand {
    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    void run(Imsi imsi) {
        NodeConfig pcrf = pcrfOf(imsi);
        PcrfApi.Policy policy = client(pcrf)
                .map(running -> running.call(PcrfApi.SHOW, new PcrfApi.Show(imsi)))
                .orElseGet(() -> stored(imsi, pcrf));
        if (json) {
            out().println(Json.pretty(policy));
            return;
        }
        Table facts = new Table("IMSI", imsi.toString());
        facts.add(
                "Assigned",
                listed(
                        policy.assignments(),
                        each -> each.profile() + " on " + (each.apn().equals(Apn.WILDCARD) ? "all APNs" : each.apn())));
        facts.add("Usage", listed(policy.usage(), each -> new ByteCount(each.bytes()) + " on " + each.apn()));
        if (!policy.ownRules().isEmpty()) {
            facts.add(
                    "Own rules",
                    listed(
                            policy.ownRules(),
                            each -> "QCI " + Objects.toString(each.rule().qci(), "as default") + " on " + each.apn()));
        }
        facts.add("Sessions", policy.sessions().size());
        facts.print(out());
        policy.sessions().forEach(this::print);
    }

    private PcrfApi.Policy stored(Imsi imsi, NodeConfig pcrf) {
        try (SprStore store = new SprStore(state().storage(pcrf.config()), pcrf)) {
            return store.find(imsi).view(imsi, store.rules(imsi), List.of());
        }
    }

    private void print(PcrfApi.SessionPolicy session) {
        out().println();
        Table head = new Table("APN", "ADDRESS", "PROFILE", "QCI", "PRIORITY", "APN-AMBR", "ONLINE", "ALLOWANCE LEFT");
        head.add(
                session.apn(),
                session.address(),
                session.profile(),
                session.qci(),
                session.priority(),
                session.ambr(),
                session.online() ? "yes" : "no",
                session.allowanceLeft() == null ? null : new ByteCount(session.allowanceLeft()));
        head.print(out());
        if (!session.rules().isEmpty()) {
            Table rules = new Table("  RULE", "KIND", "FROM", "STATUS", "QCI", "GBR", "MBR", "FAILURE");
            for (PcrfApi.RuleState rule : session.rules()) {
                rules.add(
                        "  " + rule.name(),
                        rule.predefined() ? "predefined" : "dynamic",
                        rule.source(),
                        rule.status(),
                        rule.qci(),
                        rule.gbr(),
                        rule.mbr(),
                        rule.failure());
            }
            rules.print(out());
        }
    }

    private static <T> String listed(List<T> items, Function<T, String> words) {
        return items.isEmpty() ? "none" : items.stream().map(words).collect(joining(", "));
    }
}
