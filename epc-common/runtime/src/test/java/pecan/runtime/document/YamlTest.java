package pecan.runtime.document;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static pecan.runtime.document.Samples.K;
import static pecan.runtime.document.Samples.refusal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.runtime.document.Node.Empty;
import pecan.runtime.document.Node.Entry;
import pecan.runtime.document.Node.Mapping;
import pecan.runtime.document.Node.Scalar;
import pecan.runtime.document.Node.Sequence;

class YamlTest {
    private static final String TIDY = "ue:\n  imsi: 001010000000001\n  cells:\n    - west\n    - east\n";

    @Test
    void scalarsStayTextAndKnowTheirLine() {
        Mapping ue = (Mapping) ((Mapping) parse(TIDY)).get("ue").orElseThrow();
        assertThat(ue.origin()).hasToString("f.yaml:1");
        assertThat(ue.get("imsi")).contains(new Scalar("001010000000001", new Origin("f.yaml", 2)));
    }

    static Stream<String> savedDifferently() {
        return Stream.of(
                TIDY.replace("\n", "\r\n"),
                TIDY.replace("\n", "  \n"),
                TIDY.replace("\n", "\t\n"),
                TIDY.replace("\n", "\n\t\n"),
                TIDY.replace("\n", "\t# note\n"),
                TIDY.replace("\n", "\n\t# note\n"),
                TIDY.replace(": ", ":\t"),
                TIDY.replace(' ', (char) 0xa0),
                TIDY.replace("west", (char) 0x200b + "west"),
                TIDY.strip(),
                "---\n" + TIDY + "...\n",
                TIDY + "---\n",
                "{\"ue\": {\"imsi\": \"001010000000001\", \"cells\": [\"west\", \"east\"]}}",
                "{\n\t\"ue\": {\n\t\t\"imsi\": \"001010000000001\",\n\t\t\"cells\": [\"west\",\t\"east\"]\n\t}\n}");
    }

    @ParameterizedTest
    @MethodSource("savedDifferently")
    void layoutDoesNotMatter(String text) {
        assertThat(parse(text).toYaml()).isEqualTo(TIDY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n\n", "# nothing yet\n", "---\n"})
    void emptyFileIsAnEmptyMapping(String text) {
        assertThat(parse(text)).isEqualTo(new Mapping(List.of(), new Origin("f.yaml", 1)));
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments("a:\n\tb: 1\n\tc: [1", "3: the list that opens here lacks a comma or its closing \"]\""),
                arguments(
                        "a:\n  b:\n\tc: 2",
                        "3: this line is indented with a tab, and the file's meaning depends on its width; use spaces"),
                arguments("a: “x”", "1: this line has curly quotes; use straight ones (\") or none"),
                arguments(
                        "a:\n  – b: 1",
                        "2: this line has a long dash or a bullet; start a list item with a hyphen (-)"),
                arguments("a: 1\nb: \"x\nc: 2\n", "2: the quote that opens here is never closed"),
                arguments("a: [1, 2\nb: 3\n", "1: the list that opens here lacks a comma or its closing \"]\""),
                arguments(
                        "a: {k: " + K + "\nb: 3\n",
                        "1: the mapping that opens here lacks a comma or its closing \"}\""),
                arguments("a: 1\nk:" + K + "\nc: 3\n", "2: expected \"key: value\", with a space after the colon"),
                arguments(
                        "a: 1\n  b: 2",
                        "2: a key cannot start here; check the indentation and that the line above has \": \", or quote a value that holds a colon"),
                arguments(
                        "a:\n    b: 1\n  c: 2",
                        "3: this does not fit with what comes before it; check the indentation, quotes and brackets"),
                arguments("a: - b", "1: a list cannot start here; put each \"- \" item on a line of its own"),
                arguments(
                        "a: \"C:\\pecan\"",
                        "1: a backslash in double quotes starts an escape; double it, or use single quotes"),
                arguments(
                        "a: \"C:\\Users\"",
                        "1: a backslash in double quotes starts an escape; double it, or use single quotes"),
                arguments(
                        "a: 1\nb: \"\\Uffffffff\"\nc: 1",
                        "2: a backslash in double quotes starts an escape; double it, or use single quotes"),
                arguments("```yaml\na: 1\n```", "1: this line is a Markdown fence; remove it"),
                arguments("a: @b", "1: a value that starts with @, ` or % must be in quotes"),
                arguments("a: 1\nb: \033[0m", "2: this line has the control character U+001B; remove it"),
                arguments("a: !include b", "1: tags are not supported; put a value that starts with \"!\" in quotes"),
                arguments("[a]: 1", "1: expected a name as the key"),
                arguments("a: 1\nb: 2\na: 3", "3: \"a\" is given twice, here and at f.yaml:1; keep one"),
                arguments("{" + K + ": 1, " + K + ": 2}", "1: (hidden) is given twice; keep one"),
                arguments("a: 1\n---\nb: 2", "2: a second document starts here; remove the \"---\" or use two files"),
                arguments(
                        "a: &a [*a]",
                        "1: the alias \"*a\" has no complete anchor before it; if it is text, put it in quotes"),
                arguments(
                        "[" + "a,".repeat(500_000) + "]", "1: there are more keys and values than the limit of 500000"),
                arguments("<<: 1", "1: \"<<\" takes a mapping or a list of them, as in <<: *defaults"),
                arguments("[".repeat(100_000), "1: this is nested deeper than the limit of 64 levels"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void mistakeIsExplained(String text, String message) {
        assertThat(refusal(() -> parse(text))).isEqualTo("f.yaml:" + message);
    }

    @Test
    void ownKeysWinOverMergedOnesAndEarlierSourcesOverLater() {
        Mapping all = (Mapping) parse("a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2, w: 2}\nc: {x: 3, <<: [*a, *b], w: 3}");
        assertThat(all.get("c").orElseThrow().toYaml()).isEqualTo("x: 3\ny: 1\nz: 2\nw: 3\n");
    }

    @Test
    void aliasesCannotMultiplyOrNestWithoutBound() {
        assertThat(refusal(() -> parse(chain("*a%1$d, ".repeat(10)))))
                .isEqualTo("f.yaml:8: aliases repeat more than the limit of 4 MB");
        assertThat(refusal(() -> parse(chain("*a%1$d"))))
                .isEqualTo("f.yaml:65: this is nested deeper than the limit of 64 levels");
    }

    @Test
    void aKeyOfAnyLengthIsWrittenSoThatItReadsAgain() {
        String key = "k".repeat(2000);
        String written = parse("[{? " + key + " : {a: 1}, b: 2}]").toYaml();
        assertThat(parse(written).toYaml()).isEqualTo(written).contains(key);
    }

    @Test
    void settingIsTextOrFlow() {
        assertThat(Yaml.setting("a.b=x: y=z # w").toYaml()).isEqualTo("a.b: \"x: y=z # w\"\n");
        assertThat(Yaml.setting("a = [1, {b: 2}]").toYaml()).isEqualTo("a:\n  - 1\n  - b: 2\n");
        assertThat(refusal(() -> Yaml.setting("a.b=[1")))
                .isEqualTo("--set a.b: the list that opens here lacks a comma or its closing \"]\"");
        assertThat(refusal(() -> Yaml.setting("pgw.sgi")))
                .isEqualTo("--set \"pgw.sgi\": expected key=value, such as pgw.sgi=tun");
        assertThat(refusal(() -> Yaml.setting("k:" + K)))
                .isEqualTo("--set (hidden): expected key=value, such as pgw.sgi=tun");
    }

    @Test
    void overlayMergesMappingsHoweverTheyAreSpelt() {
        Node base = parse("a: {b: 1, c: [1, 2], d: 1}\ne.f: 1\ng: {h: 1}");
        Node top = parse("a.b: 2\na: {c: [3]}\ne: {f: 2}\ng:");
        assertThat(Node.overlay(base, top).toYaml())
                .isEqualTo(parse("{a: {d: 1, c: [3]}, g: {h: 1}, a.b: 2, e: {f: 2}}")
                        .toYaml());
    }

    @Test
    void nodeDoesNotPrintAKey() {
        assertThat(parse("k: " + K).toString()).doesNotContain(K);
    }

    @Property(seed = "1", tries = 300)
    void whatIsWrittenReadsTheSame(@ForAll("texts") String key, @ForAll("texts") String text) {
        Origin at = Origin.of("test");
        Node value = new Scalar(text, at);
        Node inner = new Mapping(List.of(new Entry(key, at, value), new Entry(key + "2", at, new Empty(at))), at);
        List<Node> items =
                List.of(value, inner, new Empty(at), new Sequence(List.of(inner, new Sequence(List.of(), at)), at));
        Node node = new Mapping(List.of(new Entry(key, at, new Sequence(items, at))), at);
        assertThat(YamlReader.read(node.toYaml(), _ -> at)).isEqualTo(node);
    }

    @Property(seed = "1", tries = 2000)
    void anyTextBindsOrIsRefused(@ForAll("texts") String text) {
        try {
            Samples.config(text);
        } catch (BadInputException e) {
            assertThat(e.getMessage()).matches("epc\\.yaml:\\d+: [^\n]+");
        }
    }

    @Provide
    Arbitrary<String> texts() {
        String pieces =
                "mme|pgw|apns|.|: |:|- |\n|\r|  |\t|[|]|{|}|,|\"|'|\\|\\U|\\x|&a |*a|<<|#|!|!!|%|%YAML |?|>|---|null|~|1|ffffffff|é|📶|“|\0|\205|\240";
        return Arbitraries.of(pieces.split("\\|", -1)).list().ofMaxSize(10).map(parts -> String.join("", parts));
    }

    private static String chain(String items) {
        return "a0: &a0 x\n"
                + IntStream.range(0, 100)
                        .mapToObj(i -> ("a%2$d: &a%2$d [" + items + "]\n").formatted(i, i + 1))
                        .collect(joining());
    }

    private static Node parse(String text) {
        return Yaml.parse(text, "f.yaml");
    }

    @Test
    void tabsReadAsSpacesWhereTheirWidthDoesNotMatterButAQuotedOneStays() {
        String spaces = "a:\n  b: it's # c\n\n  d:\n    - e: [1, 'x:\t']\n      f: \"y:\t$1\"\n    - g\n";
        String tabs = "a:\t\n\tb:\tit's\t# c\n\t\n\td:\n\t\t-\te: [1,\t'x:\t'\t]\n\t\t\tf:\t\"y:\t$1\"\t\n\t\t- g\n";

        assertThat(Yaml.parse(tabs, "a.yaml")).isEqualTo(Yaml.parse(spaces, "a.yaml"));
    }
}
