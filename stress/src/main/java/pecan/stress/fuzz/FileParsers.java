package pecan.stress.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pecan.deploy.core.LabAuthority;
import pecan.deploy.core.StateFolder;
import pecan.deploy.decode.HexLines;
import pecan.deploy.run.Script;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;
import pecan.runtime.admin.Faults;
import pecan.runtime.admin.GatewayApi;
import pecan.runtime.admin.HssApi;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.admin.OfcsApi;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.RuleConfig;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Json;
import pecan.runtime.document.Node;
import pecan.runtime.document.TextFiles;
import pecan.runtime.document.Yaml;
import pecan.runtime.tls.Pem;
import pecan.runtime.tls.TlsIdentity;
import pecan.sim.scenario.Scenario;

/** What people and other programs write for us: YAML, settings, JSON, PEM and lines of hex. */
final class FileParsers {
    private static final Pattern YAML_EXAMPLE = Pattern.compile("```yaml\n(.*?)```", Pattern.DOTALL);
    private static final Path FOLDER = scratch();
    private static final Path FILE = FOLDER.resolve("input");
    private static final List<Class<?>> JSON_TYPES = jsonTypes();

    private FileParsers() {}

    static List<Parser> all() {
        return List.of(
                new Parser("text", octets -> Yaml.read(written(octets)), FileParsers::encodings),
                new Parser("config", octets -> deployment(yaml(octets)), () -> examples(false)),
                new Parser("scenario", FileParsers::scenario, FileParsers::scenarios),
                new Parser(
                        "setting",
                        octets -> Deployment.of(Parser.text(octets).split("\n", 8)),
                        Parser.texts("pgw.sgi=tun\ngtp.echo=1m30s\nlab.ambr=1.5Gbps", "mme={ciphering: [eea2]}")),
                new Parser(
                        "sims",
                        octets -> deployment(under("sim.sims", yaml(octets))),
                        Parser.texts("- {imsi: 001010000000001, k: %1$s, opc: %1$s}".formatted("00".repeat(16)))),
                new Parser(
                        "rule",
                        octets -> Binder.bind(RuleConfig.class, yaml(octets)),
                        Parser.texts("{qci: 1, flows: [{protocol: udp, remote: 192.0.2.0/24}]}")),
                new Parser("json", FileParsers::json, FileParsers::requests),
                new Parser("pem", FileParsers::pem, FileParsers::pemFiles),
                new Parser("hex", FileParsers::hexLines, Parser.texts("0x07 0x41:01,ff # Attach\r\n\n0741")));
    }

    private static Node yaml(Octets octets) {
        return Yaml.parse(Parser.text(octets), "input");
    }

    private static Node under(String key, Node value) {
        return new Node.Mapping(List.of(new Node.Entry(key, value.origin(), value)), value.origin());
    }

    /** A supervisor hands its nodes the layers as text. */
    private static Deployment deployment(Node layer) {
        Parser.roundTrip(
                layer.toYaml(), text -> text, text -> Yaml.parse(text, "again").toYaml());
        return new Deployment(List.of(layer));
    }

    private static Object scenario(Octets octets) {
        Scenario scenario = Scenario.of(yaml(octets));
        return scenario.needsOwnCore() ? new Deployment(scenario.layers(true)) : scenario;
    }

    /** The first octet chooses the type. */
    private static Object json(Octets octets) {
        OctetReader in = octets.reader();
        Class<?> type = JSON_TYPES.get(in.u8() % JSON_TYPES.size());
        return Json.read(Parser.text(in.rest()), type);
    }

    /** The requests that admin ports take, and {@code run.json}. */
    private static List<Class<?>> jsonTypes() {
        Set<Class<?>> types = new LinkedHashSet<>(List.of(StateFolder.Run.class));
        for (Class<?> api : List.of(
                MmeApi.class,
                HssApi.class,
                GatewayApi.class,
                PcrfApi.class,
                OcsApi.class,
                OfcsApi.class,
                Faults.class,
                ProcessApi.class)) {
            for (Field field : api.getFields()) {
                try {
                    if (field.get(null) instanceof Operation<?, ?> operation) {
                        types.add(operation.requestType());
                    }
                } catch (IllegalAccessException e) {
                    throw new LinkageError(field + " cannot be read", e);
                }
            }
        }
        return List.copyOf(types);
    }

    /** Each type with each of its properties, and several kinds of value. */
    private static List<Octets> requests() {
        List<Octets> requests = new ArrayList<>();
        for (int i = 0; i < JSON_TYPES.size(); i++) {
            RecordComponent[] properties = JSON_TYPES.get(i).getRecordComponents();
            for (String value : List.of("\"001010000000001\"", "\"1s\"", "1", "[{}]", "true")) {
                String text = properties == null
                        ? value
                        : Stream.of(properties)
                                .map(property -> "\"" + property.getName() + "\":" + value)
                                .collect(Collectors.joining(",", "{", "}"));
                requests.add(Octets.of(i).concat(Parser.utf8(text)));
            }
        }
        return requests;
    }

    private static Object pem(Octets octets) {
        Path file = written(octets);
        return Pem.key(file, Pem.certificates(file).getFirst());
    }

    private static List<Octets> pemFiles() {
        new LabAuthority(FOLDER);
        List<Path> files = List.of(
                TlsIdentity.certificateIn(FOLDER, TlsIdentity.AUTHORITY),
                TlsIdentity.keyIn(FOLDER, TlsIdentity.AUTHORITY));

        return List.of(Parser.utf8(files.stream().map(TextFiles::read).collect(Collectors.joining())));
    }

    private static Object hexLines(Octets octets) {
        try {
            HexLines lines = new HexLines(new ByteArrayInputStream(octets.toArray()));
            List<Octets> messages = new ArrayList<>();
            while (lines.advance()) {
                messages.add(lines.octets());
            }
            return messages;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Octets> encodings() {
        return Stream.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE", "ISO-8859-1")
                .map(charset -> Octets.wrap("a: &a {b: [1, \"\\x41\"]} # é\r\nc:\n  <<: *a\n  d: |\n    e\n"
                        .getBytes(Charset.forName(charset))))
                .toList();
    }

    private static List<Octets> scenarios() {
        Path folder = Path.of("deploy/src/main/resources/pecan/scenarios");
        Stream<Octets> bundled =
                Script.bundled().stream().map(name -> Parser.utf8(TextFiles.read(folder.resolve(name + ".yaml"))));
        return Stream.concat(bundled, examples(true).stream()).toList();
    }

    /** The manual's scenarios, or its configurations. */
    private static List<Octets> examples(boolean scenarios) {
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            return pages.filter(page -> page.toString().endsWith(".md"))
                    .sorted()
                    .flatMap(page -> YAML_EXAMPLE.matcher(TextFiles.read(page)).results())
                    .map(example -> example.group(1))
                    .filter(example -> example.contains("steps:") == scenarios)
                    .map(Parser::utf8)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path written(Octets octets) {
        try {
            return Files.write(FILE, octets.toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The script gives each run a temporary folder, and removes it. */
    private static Path scratch() {
        try {
            return Files.createTempDirectory("files");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
