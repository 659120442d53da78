package pecan.deploy.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pecan.deploy.cli.Epc;
import pecan.deploy.core.LabAuthority;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.Nodes;
import pecan.deploy.core.StateFolder;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Json;
import pecan.runtime.live.HttpSite;
import pecan.runtime.live.LiveNode;
import pecan.runtime.tls.Pem;
import pecan.runtime.tls.TlsIdentity;
import tools.jackson.databind.JsonNode;

/** The console's server alone, with every node down. */
class ConsoleApiTest {
    private static final String K = "000102030405060708090a0b0c0d0e0f";
    private static final String TOKEN = "the-token-of-this-test";

    @TempDir
    Path folder;

    private javax.net.SocketFactory sockets = javax.net.SocketFactory.getDefault();

    private record Reply(int status, String head, String body) {}

    private WebConsole open(String... settings) {
        Deployment core = Deployment.of(Stream.concat(Stream.of("lab.subscribers=3"), Stream.of(settings))
                        .toArray(String[]::new))
                .movedTo(72);
        return new WebConsole(
                HttpSite.consoleOf(core).orElseThrow(),
                new StateFolder(folder.resolve("state")),
                new LiveCore(core),
                List.of());
    }

    /** Written by hand, since the JDK's clients do not let Host be chosen. */
    private Reply send(String request, String body, String... headers) throws IOException {
        String host =
                Stream.of(headers).anyMatch(header -> header.startsWith("Host")) ? "" : "Host: 127.72.0.2:9637\r\n";
        try (Socket socket = sockets.createSocket("127.72.0.2", 9637)) {
            socket.getOutputStream()
                    .write((request.replaceFirst(" ", " /api/v1") + " HTTP/1.0\r\n" + host
                                    + Stream.of(headers)
                                            .map(header -> header + "\r\n")
                                            .collect(joining()) + "Content-Length: " + body.length() + "\r\n\r\n"
                                    + body)
                            .getBytes(UTF_8));
            String[] parts = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            return new Reply(Integer.parseInt(parts[0].substring(9, 12)), parts[0], parts[1]);
        }
    }

    private int status(String... headers) throws IOException {
        return send("GET /run", "", headers).status();
    }

    private void assertRefused(String request, String body, int status, String reason) throws IOException {
        Reply reply = send(request, body.replace('\'', '"'));
        assertThat(reply.body()).contains(reason);
        assertThat(reply.status()).isEqualTo(status);
    }

    @Test
    void theOpenApiFileAndTheRoutesAgree() {
        try (WebConsole console = open()) {
            assertThat(console.routes().all().stream()
                            .map(route -> route.method() + " " + route.path() + " " + route.query()))
                    .containsExactlyInAnyOrderElementsOf(new OpenApi().routes());
        }
    }

    @Test
    void pagesOfOtherOriginsAreRefused() throws IOException {
        try (WebConsole _ = open()) {
            assertThat(send("GET /run", "").head()).contains("200", "default-src 'none'", "frame-ancestors 'none'");
            assertThat(status("Origin: http://127.72.0.2:9637", "Sec-Fetch-Site: same-origin"))
                    .isEqualTo(200);
            assertThat(status("Host: localhost:8000", "Origin: http://localhost:8000"))
                    .as("through a tunnel")
                    .isEqualTo(200);
            assertThat(status("Origin: http://127.72.0.2:8000")).isEqualTo(403);
            assertThat(status("Origin: null")).isEqualTo(403);
            assertThat(status("Sec-Fetch-Site: same-site")).isEqualTo(403);
            assertThat(status("Host: rebound.test:9637", "Origin: http://rebound.test:9637"))
                    .isEqualTo(403);
        }
    }

    @Test
    void anAddressOffLoopbackNeedsAGoodToken() throws IOException {
        assertThatThrownBy(() -> Deployment.of("console.address=0.0.0.0"))
                .hasMessageContaining("needs console.token-file");
        Path weak = Files.writeString(folder.resolve("token"), "short\n");
        assertThatThrownBy(() -> HttpSite.consoleOf(Deployment.of("console.token-file=" + weak)))
                .hasMessageContaining("16 to 512");
    }

    @Test
    void overTlsOnlyTheTokenOpensTheApi() throws Exception {
        new LabAuthority(folder).issue("console", List.of("console.test"));
        sockets = TlsIdentity.ofClient(
                        Pem.certificates(folder.resolve("ca.pem")).getFirst())
                .getSocketFactory();
        try (WebConsole _ = open(
                "console.token-file=" + Files.writeString(folder.resolve("token"), TOKEN + "\n"),
                "console.certificate=" + folder.resolve("console.pem"),
                "console.key=" + folder.resolve("console.key"))) {
            assertThat(status()).isEqualTo(401);
            assertThat(status("Authorization: Bearer " + TOKEN + "x")).isEqualTo(401);
            assertThat(status("Authorization: Bearer " + TOKEN, "Host: console.test"))
                    .isEqualTo(200);
            assertThat(status("Authorization: Bearer " + TOKEN, "Origin: https://other.test"))
                    .isEqualTo(403);
        }
    }

    @Test
    void subscribersAreEditedAndPagedWithoutShowingKeys() throws IOException {
        try (WebConsole _ = open()) {
            assertThat(send("POST /subscribers", Json.write(Map.of("imsi", "001010000005000", "k", K, "opc", K)))
                            .status())
                    .isEqualTo(200);
            assertThat(send("PATCH /subscribers/001010000005000", Json.write(Map.of("msisdn", "15550123")))
                            .status())
                    .isEqualTo(200);
            String found = send("GET /subscribers?search=5550123", "").body();
            new OpenApi().check("/subscribers", Json.read(found, JsonNode.class));
            assertThat(found)
                    .contains("001010000005000")
                    .doesNotContain("001010000000001")
                    .doesNotContainIgnoringCase(K);
            assertThat(send("GET /subscribers?limit=3", "").body()).contains("\"next\":\"001010000000003\"");
            assertThat(send("GET /subscribers?limit=3&after=001010000000003", "")
                            .body())
                    .contains("001010000005000")
                    .doesNotContain("next");
            assertThat(send("PATCH /subscribers/001010000005000", Json.write(Map.of("k", K + "0")))
                            .body())
                    .contains("k is not valid")
                    .doesNotContainIgnoringCase(K);
            assertThat(send("DELETE /subscribers/001010000005000", "").status()).isEqualTo(200);
            assertThat(send("GET /subscribers/001010000005000", "").status()).isEqualTo(404);
        }
    }

    @Test
    void rulesAreEditedAtEveryPcrfAndTheCommandsSeeThem() throws IOException {
        String[] settings = {"pcrfs.pcrf2={}", "pcrf.rules.video={qci: 7}"};
        Deployment core = Deployment.of(settings).movedTo(72);
        StateFolder state = new StateFolder(folder.resolve("state"));
        try (WebConsole _ = open(settings);
                LiveNode _ = Nodes.live(core, "pcrf", state)) {
            assertRefused("PUT /rules/cap", "{'definition': 'mbr: 1Mbps'}", 409, "pcrf2 does not answer");
            assertThat(send("GET /rules", "").body()).doesNotContain("cap");
            try (LiveNode second = Nodes.live(core, "pcrf2", state)) {
                assertThat(send("PUT /rules/cap", Json.write(Map.of("definition", "mbr: 1Mbps")))
                                .status())
                        .isEqualTo(200);
                assertThat(send("PUT /profiles/guest", Json.write(Map.of("rules", List.of("cap"))))
                                .status())
                        .isEqualTo(200);
                assertThat(second.call(PcrfApi.RULES, Operation.NOTHING).profileNames())
                        .containsExactly("guest");
                new OpenApi().check("/rules", Json.read(send("GET /rules", "").body(), JsonNode.class));

                assertRefused("PUT /rules/cap", "{'definition': 'qci: 1'}", 400, "needs gbr");
                assertRefused("PUT /rules/cap", "{}", 400, "definition is missing");
                assertRefused("PUT /profiles/guest", "{'rules': ['kap']}", 400, "did you mean");
                assertRefused("PUT /profiles/guest", "{'rules': [null]}", 400, "rules");
                assertRefused("DELETE /rules/video", "", 409, "in the configuration");
                assertRefused("DELETE /rules/cap", "", 409, "in use");
                assertRefused("DELETE /profiles/gest", "", 404, "did you mean");
            }
        }
        StringWriter out = new StringWriter();
        Epc.run(
                new PrintWriter(out),
                new PrintWriter(out),
                "policy",
                "profiles",
                "--state",
                state.path().toString());
        assertThat(out.toString()).containsPattern("guest .* cap");
    }

    @Test
    void refusalsNameTheirCause() throws IOException {
        try (WebConsole _ = open()) {
            assertRefused("GET /subscribers?limit=0", "", 400, "from 1 to 500");
            assertRefused("GET /subscribers?serch=1", "", 400, "did you mean");
            assertRefused("GET /ues/abc", "", 400, "imsi is not valid");
            assertRefused("GET /ues", "", 409, "no MME");
            assertRefused("POST /subscribers", "{'imsi': '001010000000001'}", 409, "already");
            assertRefused(
                    "PATCH /subscribers/001010000000001",
                    "{'apns': [{'name': 'internet', 'priority': 16}]}",
                    400,
                    "1 to 15");
            assertRefused("POST /accounts/001010000000001/top-up", "{'amount': '-1'}", 400, "negative");
            assertRefused("DELETE /cdrs", "", 405, "use GET");
            assertRefused("POST /run/start", "{'name': '../mine.yaml'}", 400, "unknown scenario");
            assertRefused("POST /run/start", "{'yaml': '{config: {pgw: {sgi: tun}}, steps: [audit]}'}", 400, "epc run");
            assertRefused("POST /capture/start", "", 409, "is down");
            assertThat(send("GET /topology", "").body()).contains("down").doesNotContain("ready");
            assertThatThrownBy(this::open).hasMessageContaining("console.port");
        }
    }
}
