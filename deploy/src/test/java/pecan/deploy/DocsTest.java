package pecan.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.run.Script;
import pecan.deploy.run.VirtualPlayer;
import pecan.protocols.layout.RecordShape;
import pecan.protocols.qos.ServiceClass;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Json;
import pecan.runtime.document.JsonSchemas;
import pecan.runtime.document.Keys;
import pecan.runtime.document.Names;
import pecan.runtime.document.Node;
import pecan.runtime.document.Yaml;
import pecan.sim.scenario.Scenario;
import pecan.sim.steps.Action;
import pecan.testing.Prerequisites;

/** The reference tables and the schemas come from the records that read the files. {@code -Dpecan.rewrite} updates them. */
class DocsTest {
    private static final Path DOCS = Prerequisites.root().resolve("docs");

    @Test
    void theConfigurationPageHasEveryKey() throws IOException {
        checkSection("configuration.md", "keys", Keys.table(Config.class));
    }

    @Test
    void theScenarioPageHasEveryKeyStepAndBundledScenario() throws IOException {
        checkSection(
                "scenarios.md",
                "keys",
                Keys.table(Keys.of(Scenario.class).stream()
                        .filter(row -> !row.key().startsWith("steps[]"))
                        .toList()));
        StringBuilder steps = new StringBuilder();
        for (Class<?> step : RecordShape.recordsOf(Action.class)) {
            List<Keys.Row> rows = Keys.of(step).stream()
                    .filter(row -> !row.key().startsWith("steps[]"))
                    .toList();
            steps.append("### ")
                    .append(Names.of(step))
                    .append("\n\n")
                    .append(step.getAnnotation(Doc.class).value())
                    .append("\n\n")
                    .append(rows.isEmpty() ? "" : Keys.table(rows) + "\n");
        }
        checkSection("scenarios.md", "steps", steps.toString());
        checkSection(
                "scenarios.md",
                "bundled",
                "| Name | Shows |\n|---|---|\n"
                        + Script.bundled().stream()
                                .map(name -> "| `" + name + "` | "
                                        + Script.load(name).title() + " |\n")
                                .collect(joining()));
    }

    @Test
    void theCallsPageHasTheTableOfClasses() throws IOException {
        checkSection(
                "calls.md",
                "classes",
                "| Class | QCI | Y.1541 class | DSCP | WLAN access category | WiMAX service |\n|---|--:|--:|--:|---|---|\n"
                        + Stream.of(ServiceClass.values())
                                .map(row -> "| `%s` | %s | %d | %d | %s | %s |\n"
                                        .formatted(
                                                Names.of(row),
                                                row.qci(),
                                                row.y1541(),
                                                row.dscp(),
                                                row.wlan(),
                                                row.wimax()))
                                .collect(joining()));
    }

    @Test
    void theSchemasAreCurrent() throws IOException {
        check(DOCS.resolve("schemas/config.json"), Json.pretty(JsonSchemas.of(Config.class)) + "\n");
        check(DOCS.resolve("schemas/scenario.json"), Json.pretty(JsonSchemas.of(Scenario.class)) + "\n");
    }

    @Test
    void everyYamlExampleIsValidAndEveryScenarioPasses() throws IOException {
        int examples = 0;
        for (Path page : pages()) {
            for (java.util.regex.MatchResult block : Pattern.compile("(?s)```yaml\n(.*?)```")
                    .matcher(Files.readString(page))
                    .results()
                    .toList()) {
                Node example = Yaml.parse(block.group(1), page.getFileName().toString());
                if (block.group(1).contains("steps:")) {
                    assertThat(new VirtualPlayer(Deployment.of(), new CaptureFile(null))
                                    .play(new Script("example", Scenario.of(example)), 1, step -> {})
                                    .failure())
                            .isNull();
                } else {
                    assertThat(new Deployment(List.of(example)).nodes()).isNotEmpty();
                }
                examples++;
            }
        }
        assertThat(examples).isGreaterThanOrEqualTo(2);
    }

    @Test
    void everyRelativeLinkLeadsToAFileAndItsHeading() throws IOException {
        List<Path> pages = new ArrayList<>(pages());
        pages.add(DOCS.resolveSibling("README.md"));
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            Matcher link =
                    Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)").matcher(Files.readString(page));
            while (link.find()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(page.getFileName() + ": " + link.group());
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(DOCS.resolveSibling("README.md"))
                .content(UTF_8)
                .contains(pages().stream()
                        .map(page -> "](docs/" + page.getFileName() + ") |")
                        .toList());
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            return files.filter(file -> file.toString().endsWith(".md")).toList();
        }
    }

    /** As GitHub makes them from a page's headings. */
    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static void checkSection(String page, String name, String content) throws IOException {
        Path file = DOCS.resolve(page);
        Matcher section = Pattern.compile("(?s)(<!-- generated: " + name + " -->\n).*?(<!-- end -->)")
                .matcher(Files.readString(file));
        assertThat(section.find()).as("%s has the section %s", page, name).isTrue();
        check(file, section.replaceFirst("$1" + Matcher.quoteReplacement(content.strip()) + "\n$2"));
    }

    private static void check(Path file, String expected) throws IOException {
        if (System.getProperty("pecan.rewrite") != null) {
            Files.writeString(file, expected);
        }
        assertThat(file).as("run the tests with -Dpecan.rewrite to update it").hasContent(expected);
    }
}
