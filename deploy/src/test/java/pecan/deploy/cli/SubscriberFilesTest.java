package pecan.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.core.CaptureFile;
import pecan.deploy.run.LivePlayer;
import pecan.deploy.run.Script;
import pecan.hss.store.Staging;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.Ipv6Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;
import pecan.protocols.security.AkaAlgorithm;
import pecan.protocols.security.Credentials;
import pecan.protocols.security.Key;
import pecan.protocols.security.Sqn;
import pecan.runtime.config.Config;
import pecan.runtime.document.Yaml;
import pecan.runtime.store.Database;
import pecan.runtime.subscriber.Subscriber;
import pecan.sim.scenario.Scenario;
import pecan.testing.Dbms;
import pecan.testing.OnEachDbms;
import pecan.testing.Outcome;
import pecan.testing.Prerequisites;
import tools.jackson.databind.JsonNode;

class SubscriberFilesTest {
    private static final String SIM = "001010000000001";
    private static final String NEW = "001010000005000";

    // TS 35.207, test set 2.
    private static final String K = "0396eb317b6d1c36f19c1c84cd6ffd16";
    private static final String OP = "ff53bade17df5d4e793073ce9d7579fa";
    private static final String OPC = "53c15671c60a4b731c55b4a441c0bde2";

    private static final String VOICE = """
        [{"apn": "internet", "type": "ipv4", "qci": "8", "arp": {"priority": 3}, "ambr": "5Mbps", "rules": [
        {"precedence": 1, "flows": [{"direction": "both", "protocol": "udp", "remotePort": "5004"}], "qci": "1",
        "priority": 2, "gbr": "64kbps", "gate": "both", "ratingGroup": "0"}]}]""".replace("\n", "").replace("\"", "\"\"");

    private final Path folder;
    private Terminal terminal;

    SubscriberFilesTest(@TempDir Path folder) throws IOException {
        this.folder = folder;
        terminal = new Terminal(folder);
    }

    private static Path sample(String name) {
        return Prerequisites.shared("reference/subscribers/" + name);
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "sims", ".txt"), text);
    }

    private Outcome importing(Object arguments) {
        Outcome outcome = terminal.epc("subscribers import " + arguments);
        assertThat(outcome.out() + outcome.err()).doesNotContainPattern("\\p{XDigit}{24}");
        return outcome;
    }

    private String everything() {
        return terminal.epc("subscribers export --keys").successfulOut();
    }

    private Subscriber stored(String imsi) {
        try (SubscriberStore store = terminal.state.subscribers(terminal.deployment.config())) {
            return store.find(new Imsi(imsi)).orElseThrow();
        }
    }

    private static BitRates rates(JsonNode pair) {
        return new BitRates(
                new BitRate(pair.path("uplink_bps").asLong()),
                new BitRate(pair.path("downlink_bps").asLong()));
    }

    private void check(JsonNode expected) {
        Subscriber found = stored(expected.path("imsi").asString());
        assertThat(found.credentials())
                .isEqualTo(new Credentials(
                        expected.path("algorithm").asString("").equals("xor")
                                ? AkaAlgorithm.XOR
                                : AkaAlgorithm.MILENAGE,
                        Key.parse(expected.path("k").asString()),
                        Key.parse(expected.path("opc").asString())));
        assertThat(found.amf()).isEqualTo(Integer.parseInt(expected.path("amf").asString("8000"), 16));
        assertThat(found.sqn().value()).isEqualTo(expected.path("sqn").asLong(0));
        assertThat(Objects.toString(found.msisdn(), ""))
                .isEqualTo(expected.at("/msisdn/0").asString(""));
        assertThat(found.barred())
                .isEqualTo(expected.path("status").asString("").endsWith("barring"));
        if (!expected.has("apns")) {
            assertThat(found.apns().getFirst().qci().value())
                    .isEqualTo(expected.path("qci").asInt(9));
            assertThat(found.apns().getFirst().address()).isEqualTo(address(expected));
            return;
        }
        assertThat(found.ambr()).isEqualTo(rates(expected.path("ue_ambr")));
        assertThat(found.apns())
                .isEqualTo(expected.path("apns")
                        .valueStream()
                        .map(apn -> new Subscriber.Access(
                                new Apn(apn.path("name").asString()),
                                PdnType.valueOf(apn.path("pdn_type").asString().toUpperCase(Locale.ROOT)),
                                new Qci(apn.path("qci").asInt()),
                                new Arp(
                                        apn.path("arp_priority").asInt(),
                                        apn.path("may_preempt").asBoolean(),
                                        apn.path("preemptable").asBoolean()),
                                rates(apn.path("ambr")),
                                address(apn),
                                apn.hasNonNull("static_ipv6")
                                        ? Ipv6Address.parse(
                                                        apn.path("static_ipv6").asString())
                                                .link()
                                        : null,
                                null))
                        .toList());
    }

    private static @Nullable Ipv4Address address(JsonNode expected) {
        return expected.hasNonNull("static_ipv4")
                ? Ipv4Address.parse(expected.path("static_ipv4").asString())
                : null;
    }

    @Test
    void aFileSavedAnotherWayGivesTheSameResult() throws IOException {
        String plain = "imsi,iccid,ki,op\n" + NEW + ",89," + K + "," + OP + "\n";
        assertThat(importing(file(plain)).err()).contains("left out: iccid");
        assertThat(stored(NEW).credentials().opc()).isEqualTo(Key.parse(OPC));
        String titled =
                "IMSI\n\nOrder 7; \"Café\"\n" + plain.toUpperCase(Locale.ROOT).replace("\n", "\r\n,,,\r\n");
        for (String text : List.of(
                titled, titled.replace(',', ';'), plain.replace(',', '\t'), plain.replace(NEW, "=\"" + NEW + "\""))) {
            for (String charset : List.of("UTF-16", "UTF-16LE", "windows-1252")) {
                assertThat(importing(Files.writeString(file(""), text, Charset.forName(charset)))
                                .successfulOut())
                        .contains("0 new, 0 changed, 1 unchanged");
            }
        }
        assertThat(importing(file(plain.replace(OP, OPC))).err()).contains("replace others");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Customer,ACME\nIMSI:,001010000005000 to 001010000005999\n",
                "ICCID 8900101000000003013-8900101000000003039\n",
                "Batch 3f2504e0-4f89-11d3-9a0c-0305e82c3301\n",
                "- SIM order -\n",
                "[2026-01-05] order\n",
                "\"SIM order\" 7\n",
                "\"SIM order\n",
                "Заказ\n",
                "一覧\n",
                "#",
                "\"Order 7\nICCID, IMSI, Ki, OPc\nin batches\"\n",
                "Batch 7: ICCID, IMSI, Ki, OPc\n",
                "IMSI\n#",
                "{Batch 7}\n#"
            })
    void aTitleMayLookLikeAnything(String title) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            String text = title + "IMSI,Ki,OPc\n" + NEW + "," + K + "," + OPC + "\n";
            assertThat(importing("--dry-run " + Files.writeString(file(""), text, Charset.forName(charset)))
                            .successfulOut())
                    .contains("1 new");
        }
    }

    @Test
    void aColumnMayBeHeadedByANumberSignOrOnTwoLines() throws IOException {
        for (String header : List.of("#,IMSI,Ki,OPc", "No.,IMSI,\"Ki\n(hex)\",OPc")) {
            assertThat(importing("--dry-run " + file(header + "\n1," + NEW + "," + K + "," + OPC + "\n"))
                            .successfulOut())
                    .contains("1 new");
        }
    }

    @Test
    void noRowIsTakenForATitleAndNoYamlListForATable() throws IOException {
        String halves = K.replaceFirst(".{16}", "$0 ");
        assertThat(importing(file(NEW + "," + halves + "\nimsi,k\n")).err()).contains(":1: this row has a key");
        assertThat(importing(file("imsi,note\n" + SIM + ",yes\nimsi,barred\n")).err())
                .contains(":3: the IMSI is");
        assertThat(importing(file("- imsi: '" + SIM + "' # from ICCID, IMSI, Ki, OPc\n  barred: true\n"))
                        .successfulOut())
                .contains("1 changed");
    }

    @Test
    void jsonMayBeInAnyLetterCaseToo() throws IOException {
        String open5gs = Files.readString(sample("open5gs-subscribers.jsonl"));
        importing(file(open5gs)).successfulOut();
        String before = everything();
        for (String text : List.of(open5gs, before)) {
            importing(file(text.toUpperCase(Locale.ROOT))).successfulOut();
            assertThat(everything()).isEqualTo(before);
            importing(file(text.toLowerCase(Locale.ROOT))).successfulOut();
            assertThat(everything()).isEqualTo(before);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        1010000005001,KEYS,,                       | :3: the IMSI is "1010000005001": with 13 digits it has lost its leading zeros
        2010000005001,KEYS,,                       | :3: the IMSI is "2010000005001": with 13 digits
        1.01E+12,KEYS,,                            | :3: the IMSI is "1.01E+12": a spreadsheet has rounded it
        001010000005000,KEYS,,                     | :3: IMSI 001010000005000 is also on line 2
        001010000005001,,,,                        | :3: IMSI 001010000005001 is new, and has no key K
        001010000000001,KEY,,,                     | :3: IMSI 001010000000001 needs an OPc or an OP
        001010000005001,KEY0,KEY,,                 | :3: K is not valid
        001010000005001,KEYS,000000001234,         | :3: sqn is "000000001234": this may be hex
        001010000005001,KEYS,,10.45.200.1          | :3: 10.45.200.1 is also the static address of IMSI 001010000005000
        001010000005001,KEYS,,,1                   | :3: this row has more than the 5 cells
        001010000005001,KEY                        | :3: this row has 2 of 5 cells
        001010000005001,"KEYS,,                    | :3: from here on this is not CSV
        `#N/A,KEYS,,`                               | :3: this row starts with # like a comment
        """)
    void oneBadRowIsNamedAndNothingIsImported(String row, String message) throws IOException {
        Path file = file(("imsi,k,opc,sqn,address\n" + NEW + ",KEYS,,10.45.200.1\n" + row + "\n")
                .replace("KEYS", K + "," + OPC)
                .replace("KEY", K));
        String before = everything();
        Outcome outcome = importing(file);
        assertThat(outcome.err()).contains(file + message, "Nothing was imported");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(everything()).isEqualTo(before);
    }

    @Test
    void nothingInAFileWithoutAHeaderIsPassedOverInSilence() throws IOException {
        String row = "ue,mil," + NEW + "," + K + ",opc," + OPC + ",8000,000000000020,9,dynamic\n";
        assertThat(importing(file(row.replace("mil", "mli") + row)).err()).contains(":1: this row has a key");
        assertThat(importing(file(row.replace("8000", ""))).err()).contains(":1: the AMF is missing");
        assertThat(importing(file("#" + row + row.replace("\n", ",checked\n"))).err())
                .contains(":1: a row that starts with #", ":2: column 11 has no heading");
    }

    @Test
    void anAttachedUeGetsTheBearerOfAnImportedRule() throws IOException {
        Path file = file("imsi,apns\n" + SIM + ",\"" + VOICE + "\"\n");
        Script script = new Script("import", Scenario.of(Yaml.parse("""
                steps:
                  - attach: phone
                  - ping: phone
                  - expect: {messages: [CreateBearerRequest, ActivateDedicatedEpsBearerContextAccept], within: 60s}
                  - detach: phone
                  - attach: phone
                  - expect: {messages: [AttachRequest, ActivateDedicatedEpsBearerContextAccept], within: 60s}
                """, "import.yaml")));
        List<Outcome> outcomes = new ArrayList<>();
        terminal.withCoreUp(() -> assertThat(new LivePlayer(terminal.state, terminal.deployment, new CaptureFile(null))
                        .play(script, 1, step -> {
                            if (step.startsWith("ping")) {
                                outcomes.add(importing(file));
                            }
                        })
                        .failure())
                .isNull());
        assertThat(outcomes.getFirst().err()).isEmpty();
    }

    @Test
    void aScenarioRefusesASpreadsheetsImsiToo() throws IOException {
        for (String imsi : List.of("1010000000001", "1.01E+12")) {
            Path scenario = file("ues:\n  phone: {imsi: " + imsi + "}\nsteps: [{attach: phone}]\n");
            assertThat(terminal.epc("run --virtual " + scenario).err()).contains(scenario + ":2:", "spreadsheet");
        }
    }

    @Nested
    @OnEachDbms
    class Stored {
        Stored(Dbms dbms, @TempDir Path own) throws IOException {
            terminal = new Terminal(dbms, own);
        }

        @Test
        void everySampleMeansWhatItsReferenceSays() throws IOException {
            JsonNode files =
                    Terminal.parse(Files.readString(sample("expected.json"))).path("files");
            assertThat(files).hasSize(5);
            for (Map.Entry<String, JsonNode> each : files.properties()) {
                assertThat(importing(sample(each.getKey())).successfulOut())
                        .contains(each.getValue().size() + " new");
                each.getValue().forEach(SubscriberFilesTest.this::check);
            }
        }

        @Test
        void open5gsRulesAreKeptAndWhatIsLostIsSaid() throws IOException {
            Path lines = sample("open5gs-subscribers.jsonl");
            assertThat(importing(lines).err())
                    .contains(
                            "QCI 2 is left out",
                            "one MSISDN",
                            "slice.sd",
                            "imeisv",
                            "the /64 is kept",
                            "APN iot cannot be used");
            assertThat(terminal.json("policy show 001010000000202").path("ownRules"))
                    .isEqualTo(Terminal.parse("""
                [{"apn": "ims", "rule": {"precedence": 1, "flows": [
                  {"direction": "down", "protocol": "udp", "remote": "198.51.100.10/32", "remotePort": "5004-5005"},
                  {"direction": "up", "protocol": "udp", "remote": "198.51.100.10/32", "remotePort": "5004-5005"}],
                  "qci": "1", "priority": 2, "mayPreempt": true, "preemptable": true, "gbr": "64kbps", "mbr": "128kbps",
                  "gate": "both", "ratingGroup": "0"}}]"""));
            assertThat(importing(file("// Lab\n["
                                    + String.join(",\n", Files.readAllLines(lines))
                                            .replace("256000", "256000.0") + ",]"))
                            .successfulOut())
                    .contains("4 unchanged");
            terminal.epc("subscribers delete 001010000000202").successfulOut();
            assertThat(terminal.json("policy show 001010000000202").path("ownRules"))
                    .isEmpty();
        }

        @Test
        void aDryRunChangesNothingAndNoImportLowersAnSqn() throws IOException {
            Path file = file("imsi,sqn,apns\n" + SIM + ",64,\"" + VOICE + "\"\n");
            String before = everything();
            assertThat(importing("--dry-run " + file).successfulOut())
                    .startsWith("Would import")
                    .contains("1 changed");
            assertThat(everything()).isEqualTo(before);
            importing(file).successfulOut();
            assertThat(importing(file("imsi,sqn,barred\n" + SIM + ",32,yes\n")).err())
                    .contains("SQN is higher");
            assertThat(stored(SIM).sqn()).isEqualTo(new Sqn(64));
            assertThat(stored(SIM).barred()).isTrue();
        }

        @Test
        void theHssMayRaiseAnSqnWhileAnImportReadsItsFile() {
            terminal.epc("subscribers list").successfulOut();
            Subscriber sim = stored(SIM);
            try (SubscriberStore importer = terminal.state.subscribers(terminal.deployment.config());
                    SubscriberStore hss = terminal.state.subscribers(terminal.deployment.config())) {
                Staging staging = importer.staging();
                staging.gather(() -> {
                    staging.put(importer.find(sim.imsi()).orElseThrow(), sim);
                    hss.setSqn(sim.imsi(), new Sqn(96));
                });
                staging.commit(() -> {});
            }

            assertThat(stored(SIM).sqn()).isEqualTo(new Sqn(96));
        }

        @Test
        void aSubscriberThatIsAddedDuringAnImportIsNotWrittenOver() {
            Config config = terminal.deployment
                    .with(List.of(Yaml.setting("lab.subscribers=3")))
                    .config();
            try (SubscriberStore importer = terminal.state.subscribers(config)) {
                Staging staging = importer.staging();
                staging.gather(() ->
                        Stream.of(0, 1).forEach(n -> staging.put(null, Subscriber.lab(new Imsi(NEW).plus(n), config))));
                terminal.epc("subscribers add " + NEW + " --sqn 96").successfulOut();

                assertThatThrownBy(() -> staging.commit(() -> {})).hasMessageContaining("import it again");
                assertThat(importer.count()).isEqualTo(4);
            }
            assertThat(stored(NEW).sqn()).isEqualTo(new Sqn(96));
        }

        /** The index makes the PCRF's store refuse a second subscriber with the same rules. */
        @Test
        void rulesThatThePcrfsStoreFailsToTakeArriveWithTheNextCommand() throws IOException {
            String other = "001010000000002";
            Path file = file("imsi,apns\n" + SIM + ",\"" + VOICE + "\"\n" + other + ",\"" + VOICE + "\"\n");
            terminal.epc("policy show " + SIM).successfulOut();
            try (Database spr =
                    terminal.state.storage(terminal.deployment.config()).openShared("spr.db", "the store")) {
                spr.define("CREATE UNIQUE INDEX fault ON own_rules (rules)");
                Outcome outcome = importing(file);

                assertThat(outcome.successfulOut()).contains("2 changed");
                assertThat(outcome.err()).contains("not yet in force", "the store of policy subscriptions");
                assertThat(terminal.json("policy show " + SIM).path("ownRules")).isEmpty();
                assertThat(importing(file("imsi,barred\n" + SIM + ",yes\n")).status())
                        .isEqualTo(2);

                spr.define("DROP INDEX fault");
            }
            assertThat(terminal.epc("subscribers list").err()).isEqualTo(terminal.untold("pcrf", "at its next start"));

            assertThat(terminal.json("policy show " + other).path("ownRules")).hasSize(1);
            assertThat(importing(file).successfulOut()).contains("2 unchanged");
        }

        @Test
        void anAddressIsRefusedWhileAnotherHasItButTwoMaySwap() throws IOException {
            String other = "001010000000002";
            importing(file("imsi,address\n" + SIM + ",10.45.200.1\n" + other + ",10.45.200.2\n"))
                    .successfulOut();
            assertThat(importing(file("imsi,address\n" + SIM + ",10.45.200.2\n"))
                            .err())
                    .contains("address of IMSI " + other);
            assertThat(importing(file("imsi,address\n" + SIM + ",10.45.200.2\n" + other + ",10.45.200.1\n"))
                            .successfulOut())
                    .contains("2 changed");
        }

        @Test
        void anExportRoundTripsAndHasNoFormulaAndKeysOnlyOnRequest(@TempDir Path elsewhere) throws IOException {
            importing(file("imsi,apns\n" + SIM + ",\"" + VOICE + "\"\n")).successfulOut();
            terminal.epc("subscribers add " + NEW + " --k " + K + " --op " + OP
                            + " --amf 0001 --sqn 0x800000000020 --msisdn +15550100 --barred"
                            + " --sip-password =1+1;=é,\" --apn ims --pgw 127.0.0.41 --address 10.46.0.9")
                    .successfulOut();
            Path saved = folder.resolve("all.csv");
            terminal.epc("subscribers export --keys " + saved).successfulOut();
            String keyless = terminal.epc("subscribers export").successfulOut();
            Terminal second = new Terminal(elsewhere);

            assertThat(keyless).contains("'" + NEW).doesNotContainPattern("\\p{XDigit}{24}|password");
            assertThat(importing(file(keyless)).successfulOut()).contains("4 unchanged");
            assertThat(Files.readString(saved)).doesNotContainPattern("(?m)(^|[,;\t])\"?[=+@-]");
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(saved)))
                    .isEqualTo("rw-------");
            assertThat(terminal.epc("subscribers export " + saved).err()).contains("is there already");
            second.epc("subscribers import " + saved).successfulOut();
            assertThat(second.json("policy show " + SIM).path("ownRules"))
                    .hasSize(1)
                    .isEqualTo(terminal.json("policy show " + SIM).path("ownRules"));
            try (SubscriberStore store = second.state.subscribers(second.deployment.config())) {
                assertThat(store.page(null, 9))
                        .hasSize(4)
                        .allSatisfy(each ->
                                assertThat(each).isEqualTo(stored(each.imsi().digits())));
            }
        }
    }
}
