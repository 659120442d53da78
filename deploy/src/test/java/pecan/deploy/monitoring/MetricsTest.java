package pecan.deploy.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pecan.deploy.lab.Lab;
import pecan.protocols.qos.FlowDirection;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.Json;
import pecan.sim.ims.Codec;
import pecan.sim.ims.Telephony;
import pecan.sim.ue.Ue;
import pecan.testing.Outcome;
import pecan.testing.Prerequisites;
import tools.jackson.databind.JsonNode;

/** The metrics of a core with every kind of node, against promtool, the dashboard and the manual. */
class MetricsTest {
    private static final Path FOLDER = Prerequisites.root().resolve("deploy/monitoring");
    private static final Pattern SELECTOR = Pattern.compile("(pecan_\\w+)(?:\\{([^}]*)})?");
    private static final Pattern LABEL = Pattern.compile("(\\w+)(?:=~?|!=|!~)\"");
    private static final Pattern GROUPING = Pattern.compile("by \\(([^)]*)\\)|\\{\\{(\\w+)}}");

    private static final Map<String, String> SCRAPES = new LinkedHashMap<>();

    /** The names of each metric's labels. */
    private static final Map<String, Set<String>> LABELS = new TreeMap<>();

    /** A call and a collision, since some metrics appear only once they have something to count. */
    @BeforeAll
    static void scrapeEveryKindOfNode() {
        Lab lab = new Lab("ims.enabled=true", "dra.mode=relay", "pcrf.links={backhaul: {capacity: {voice: 1Mbps}}}");
        Telephony telephony = lab.simulator.telephony();
        Ue caller = lab.attachedPhone();
        Ue callee = lab.attachedPhone();
        lab.finish(telephony.phoneOf(caller).register());
        lab.finish(telephony.phoneOf(callee).register());
        telephony.onCall(call -> {});
        lab.finish(telephony
                .phoneOf(caller)
                .dial(telephony.phoneOf(callee).uri(), List.of(Codec.AUDIO), FlowDirection.BOTH)
                .ringing());
        Ue leaver = lab.attachedPhone();
        lab.core.call("mme", MmeApi.DETACH, new MmeApi.Detach(leaver.profile().imsi(), false));
        lab.finish(leaver.detach(true));

        assertThat(lab.deployment.nodes().stream().map(NodeConfig::kind)).contains(NodeKind.values());
        lab.deployment.nodes().forEach(node -> SCRAPES.put(node.name(), lab.await(lab.core.metrics(node.name()))));
        SCRAPES.values().stream()
                .flatMap(String::lines)
                .filter(line -> !line.startsWith("#"))
                .flatMap(line -> SELECTOR.matcher(line).results())
                .forEach(sample -> LABELS.computeIfAbsent(sample.group(1), _ -> new TreeSet<>())
                        .addAll(labelsOf(sample)));
    }

    @Test
    void promtoolFindsNoFaultInAnyNodesMetrics() {
        String promtool = Prerequisites.program("promtool");
        SCRAPES.forEach((node, text) -> assertThat(Outcome.of(new ProcessBuilder(promtool, "check", "metrics"), text))
                .as(node)
                .isEqualTo(new Outcome(0, "", "")));
    }

    @Test
    void theDashboardNamesOnlyMetricsAndLabelsThatExist() throws IOException {
        assertThat(queries()).isNotEmpty().allSatisfy(query -> {
            String text = query.path("expr").asString() + " "
                    + query.path("legendFormat").asString();
            Set<String> known = new TreeSet<>(Set.of("instance"));
            assertThat(SELECTOR.matcher(text).results()).isNotEmpty().allSatisfy(selector -> {
                assertThat(LABELS.keySet()).contains(selector.group(1));
                known.addAll(LABELS.get(selector.group(1)));
                assertThat(labelsOf(selector)).isSubsetOf(known);
            });
            assertThat(GROUPING.matcher(text)
                            .results()
                            .flatMap(found -> Stream.of(Objects.requireNonNullElse(found.group(1), found.group(2))
                                    .split(", ", -1))))
                    .isSubsetOf(known);
        });
    }

    @Test
    void promtoolReadsTheDashboardsQueriesAndTheScrapeConfiguration(@TempDir Path scratch) throws IOException {
        String promtool = Prerequisites.program("promtool");
        List<JsonNode> queries = queries();
        List<Map<String, String>> rules = IntStream.range(0, queries.size())
                .mapToObj(i -> Map.of(
                        "record",
                        "query" + i,
                        "expr",
                        queries.get(i).path("expr").asString().replace("$__rate_interval", "1m")))
                .toList();
        Path file = Files.writeString(
                scratch.resolve("rules.yml"),
                Json.write(Map.of("groups", List.of(Map.of("name", "dashboard", "rules", rules)))));
        assertThat(Outcome.of(promtool, "check", "rules", file.toString()).successfulOut())
                .contains(rules.size() + " rules");
        Outcome.of(promtool, "check", "config", FOLDER.resolve("prometheus.yml").toString())
                .successfulOut();
    }

    @Test
    void theScrapeConfigurationHasEachDefaultNode() {
        Deployment.of()
                .nodes()
                .forEach(node -> assertThat(FOLDER.resolve("prometheus.yml"))
                        .content()
                        .contains("[\"" + node.admin() + "\"], labels: {instance: " + node.name() + "}"));
    }

    @Test
    void theManualListsEveryMetricWithItsLabels() throws IOException {
        String page = Files.readString(Prerequisites.root().resolve("docs/monitoring.md"));
        assertThat(Pattern.compile("(?m)^\\| `(pecan_[^`]+)`")
                        .matcher(page)
                        .results()
                        .map(row -> row.group(1)))
                .containsExactlyInAnyOrderElementsOf(LABELS.entrySet().stream()
                        .map(metric -> metric.getKey()
                                + (metric.getValue().isEmpty() ? "" : "{" + String.join(", ", metric.getValue()) + "}"))
                        .toList());
    }

    private static List<JsonNode> queries() throws IOException {
        return Json.read(Files.readString(FOLDER.resolve("dashboard.json")), JsonNode.class)
                .findParents("expr");
    }

    private static List<String> labelsOf(MatchResult selector) {
        return LABEL.matcher(Objects.toString(selector.group(2), ""))
                .results()
                .map(label -> label.group(1))
                .toList();
    }
}
