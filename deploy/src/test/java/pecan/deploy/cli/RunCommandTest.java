package pecan.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.runtime.config.Deployment;
import pecan.testing.Outcome;
import pecan.testing.Tshark;

class RunCommandTest {
    @TempDir
    Path folder;

    private Outcome epc(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] all = Stream.concat(
                        Stream.of("--state", folder.resolve("state").toString()), Stream.of(arguments))
                .toArray(String[]::new);
        int status = Epc.run(new PrintWriter(out), new PrintWriter(err), all);
        return new Outcome(
                status, out.toString().replace(folder + "/", ""), err.toString().replace(folder + "/", ""));
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            - atach: phone                      | s.yaml:3: unknown step "atach"; did you mean "attach"?
            - detach: phon                      | s.yaml:3: unknown UE "phon"; did you mean "phone"?
            - ping: {ue: phone, cuont: 2}       | did you mean "count"?
            - wait: 5                           | s.yaml:3:
            - expect: {messages: [AttachAcept]} | did you mean "AttachAccept"?
            - expect: {flow: video, lost: 0}    | s.yaml:3: unknown flow "video"; there is none before this step
            - expect: {}                        | s.yaml:3:
            """)
    void aMistakeInAScenarioGetsOneLineBeforeAnythingRuns(String step, String message) throws IOException {
        Outcome outcome = epc("run", file("s.yaml", "steps:\n  - attach: phone\n  " + step + "\n"));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err())
                .startsWith("epc: s.yaml:3: ")
                .contains(message)
                .hasLineCount(1);
        assertThat(outcome.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mme: {intgrity: eia2}           | c.yaml:2: unknown key "intgrity" in mme; did you mean "integrity"?
            pgw: {sgi: tunn}                | c.yaml:2: pgw.sgi is "tunn": expected udp or tun
            lab: {ambr: 5}                  | expected a bit rate with its unit
            sgw: {address: 127.0.0.2}       | sgw and mme both have the address 127.0.0.2
            apns: {internet: {}, ims: {}}   | c.yaml:2: the pool 10.45.0.0/16 of APN ims overlaps
            """)
    void aMistakeInTheConfigurationGetsOneLine(String line, String message) throws IOException {
        Outcome outcome = epc("up", "--config", file("c.yaml", "# My lab\n" + line + "\n"));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message).hasLineCount(1);
    }

    @Test
    void aMisspeltCommandOptionOrScenarioGetsTheNearestName() {
        assertThat(epc("staus").err()).isEqualTo("epc: unknown command \"staus\"; did you mean \"status\"?\n");
        assertThat(epc("run", "--virtal").err())
                .isEqualTo("epc: unknown option \"--virtal\"; did you mean \"--virtual\"?\n");
        assertThat(epc("run", "auth-resinc").err()).contains("did you mean \"auth-resync\"?");
    }

    @Test
    void aFailedExpectationShowsWhatWasExpectedWhatHappenedAndTheLastMessages() throws IOException {
        Path report = folder.resolve("report.xml");
        String scenario =
                file("s.yaml", "steps:\n  - attach: phone\n  - expect: {messages: [AttachAccept, DetachAccept]}\n");
        Outcome outcome = epc("run", "--virtual", "--junit", report.toString(), scenario, "detach-by-hss");

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out())
                .containsSubsequence(
                        "FAIL",
                        "s.yaml:3: expect:",
                        "expected: AttachAccept, DetachAccept",
                        "happened: no DetachAccept after AttachAccept within 5s",
                        "The last messages:",
                        "EmmInformation",
                        "PASS detach-by-hss",
                        "1 passed, 1 failed");
        assertThat(report).content().contains("tests=\"2\" failures=\"1\"", "<failure message=");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ping: {ue: phone, from: 10.45.9.9}",
                "attach: {ue: phone, rejected: 8}",
                "attach: {ue: phone, apn: other}",
                "expect: {absent: [AuthenticationRequest]}",
                "expect: {ue: phone, has: {qci: 5}}",
                "flow: {name: f, ue: phone, size: 2000, packets: 3}\n  - expect: {flow: f, lost: 0}"
            })
    void eachKindOfCheckCanFail(String step) throws IOException {
        Outcome outcome = epc("run", "--virtual", file("s.yaml", "steps:\n  - attach: phone\n  - " + step + "\n"));

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("expected: ", "happened: ");
    }

    @Test
    void virtualRunsFromOneStateFolderRepeatAndLeaveItAlone() throws IOException {
        Path one = folder.resolve("one.pcapng");
        Path other = folder.resolve("other.pcapng");
        epc("run", "--virtual", "--seed", "9", "--pcap", one.toString(), "attach-data-detach", "auth-resync")
                .successfulOut();
        epc("run", "--virtual", "--seed", "9", "--pcap", other.toString(), "attach-data-detach", "auth-resync")
                .successfulOut();

        assertThat(one).hasSameBinaryContentAs(other);
        assertThat(folder.resolve("state")).doesNotExist();
    }

    @Test
    void tooManyApnsAreRefusedBeforeTheirPoolsAreCompared() {
        String apns =
                IntStream.rangeClosed(0, 1000).mapToObj(n -> "a" + n + ": {}").collect(Collectors.joining(", "));
        assertThatThrownBy(() -> Deployment.of("apns={" + apns + "}"))
                .hasMessageContaining("apns takes up to 1000 APNs");
    }

    @Test
    void aReportIsOneFileInWhichAUsersTextStaysText() throws IOException {
        Path report = folder.resolve("r.html");
        String scenario = file(
                "s.yaml",
                "name: <script>alert(1)</script>\nsteps: [{attach: phone}, {expect: {messages: [DetachAccept]}}]\n");

        assertThat(epc("run", "--virtual", "--report", report.toString(), scenario)
                        .status())
                .isEqualTo(1);
        assertThat(report)
                .content()
                .contains("FAIL &lt;script&gt;", "happened: no DetachAccept", "NAS AttachAccept", "messages so far")
                .doesNotContain("<script", "src=", "href=");
    }

    @Test
    void aReportDecodesMessagesButHasNoKeyOrPasswordThatWiresharkFinds() throws IOException {
        Path report = folder.resolve("r.html");
        Path capture = folder.resolve("r.pcapng");
        String logins = file("s.yaml", """
                steps:
                  - attach: {ue: phone, login: {user: meter, password: open sesame, method: pap}}
                  - attach: {ue: phone, login: {user: meter, password: open sesame, method: chap}}
                """);
        epc(
                        "run",
                        "--virtual",
                        "--report=" + report,
                        "--pcap=" + capture,
                        logins,
                        "x2-handover",
                        "s1-handover-new-mme",
                        "volte-call")
                .successfulOut();
        List<Tshark.Packet> packets = Tshark.read(capture, "-Y", "s1ap || x2ap || gtpv2 || diameter");
        String page = Files.readString(report);

        assertThat(page)
                .contains("message: CreateSessionRequest", "imsi: 001010000000001", "message: INVITE")
                .doesNotContain("Malformed", "fieldsError")
                .doesNotContainPattern(": -\\d{4}");
        for (String field : List.of(
                "diameter.KASME",
                "diameter.Integrity-Key",
                "s1ap.SecurityKey",
                "s1ap.nextHopParameter",
                "x2ap.key_eNodeB_star",
                "gtpv2.mm_context_kasme",
                "pap.password",
                "chap.value")) {
            // A CHAP challenge comes first, and is no secret.
            assertThat(packets.stream()
                            .map(packet -> packet.named(field))
                            .filter(found -> !found.isEmpty())
                            .map(found -> found.getLast().hex()))
                    .as(field)
                    .isNotEmpty()
                    .noneMatch(page::contains);
        }
    }

    @Test
    void aLoadTestsReportHasItsTableAndItsPlots() {
        Path report = folder.resolve("r.html");

        assertThat(epc("load", "attach", "--virtual", "--ues", "20", "--report", report.toString())
                        .status())
                .isZero();
        assertThat(epc("load", "attach", "--ues", "0", "--report", report.toString())
                        .status())
                .isEqualTo(2);
        assertThat(report).content().contains("PASS load attach", "Audit: clean", "<polyline");
        assertThat(epc(
                                "load",
                                "attach",
                                "--report",
                                folder.resolve("none/r.html").toString())
                        .err())
                .contains("cannot be written");
    }

    @Test
    void aPasswordThatRanIntoItsUsersNameIsNotShown() {
        assertThat(epc("run", "--virtual", "paging", "--set", "apns.internet.users={meter:sesame}")
                        .err())
                .contains("an entry of apns.internet.users has no value")
                .doesNotContain("sesame");
    }

    @Test
    void anEmptyPathIsRefused() {
        assertThat(epc("run", "paging", "--state", "").err()).contains("--state", "the path is empty");
    }

    @Test
    void aScenarioThatNeverEndsStandsAsFailedInTheJunitReport() {
        Path report = folder.resolve("r.xml");
        epc("run", "--virtual", "paging", "--junit", report.toString(), "--set", "external=hss");

        assertThat(report).content().contains("failures=\"1\"", "cut short");
    }

    @Test
    void aPingOverTheMtuSaysSo() throws IOException {
        assertThat(epc("run", "--virtual", file("s.yaml", "steps: [{attach: phone}, {ping: {ue: phone, size: 1401}}]"))
                        .out())
                .contains("0 of 3 replies", "MTU of 1400");
    }
}
