package pecan.deploy.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pecan.deploy.cli.Epc;
import pecan.deploy.core.Cleanup;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.Nodes;
import pecan.deploy.core.Processes;
import pecan.deploy.core.StateFolder;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.document.Json;
import pecan.runtime.document.Yaml;
import pecan.runtime.live.HttpSite;
import pecan.runtime.live.LiveNode;
import pecan.testing.Prerequisites;
import tools.jackson.databind.JsonNode;

/** The console of a running core, as a person uses it. {@code -Dpecan.screenshots=FOLDER} keeps pictures of it. */
@Tag("live")
class ConsoleTest {
    private static final String CONFIG = """
            mme: {address: 127.71.0.2}
            sgw: {address: 127.71.0.3}
            pgw: {address: 127.71.0.4}
            hss: {address: 127.71.0.8}
            pcrf: {address: 127.71.0.9, rules: {voice: {qci: 1, gbr: 64kbps, flows: [{protocol: udp, remote-port: 5004}]}}}
            ocs-ofcs: {address: 127.71.0.10}
            sim: {enbs: 127.71.1.0/24, pdn-host: 127.71.0.100}
            lab: {subscribers: 60}
            diameter: {timeout: 30s}
            gtp: {t3: 10s}
            """;
    private static final String SCENARIO = """
            name: <img src=icon.svg>
            ues: {phone: {}, other: {}}
            steps:
              - attach: other
              - attach: phone
              - flow: {name: video, ue: phone, direction: down, rate: 2Mbps}
              - wait: 5min
            """;
    private static final String URL = "http://127.71.0.2:9637/";
    private static final String TOKEN = "the-token-of-this-test";
    private static final String PHONE = "001010000000001";
    private static final String OTHER = "001010000000002";

    @TempDir
    Path folder;

    private final OpenApi openApi = new OpenApi();

    @Test
    void aPersonWatchesAndChangesACore() throws Exception {
        Prerequisites.program("chromedriver");
        Files.writeString(folder.resolve("epc.yaml"), CONFIG);
        Deployment deployment = new Deployment(List.of(Yaml.read(folder.resolve("epc.yaml"))));
        StateFolder state = new StateFolder(folder.resolve("state"));
        try (Cleanup cleanup = new Cleanup();
                Browser browser = new Browser(folder)) {
            // In this process, the nodes start much sooner than under "epc up".
            for (NodeConfig node : deployment.nodes()) {
                LiveNode live = Nodes.live(deployment, node.name(), state);
                cleanup.add(live::close);
                live.start();
            }
            cleanup.add(console(deployment, state)::close);
            browser.await("the core", () -> LiveCore.running(state, deployment).isPresent());
            browser.open(URL);
            browser.awaitText("mme\\s+ready\\s+127.71.0.2");
            runScenarioUnderCapture(browser);
            watchUes(browser);
            changeRules(browser);
            editNamedRules(browser);
            editSubscriber(browser);
            changeDefaultApn(browser);
            topUp(browser);
            detachAndFindRecords(browser);
            checkRepliesAgainstOpenApi();
            download(browser);
            assertThat(browser.errors()).isEmpty();
            failToDriveFromAnotherOrigin(browser);
            signIn(browser, deployment, state);
        }
    }

    private WebConsole console(Deployment deployment, StateFolder state) {
        return new WebConsole(
                HttpSite.consoleOf(deployment).orElseThrow(),
                state,
                new LiveCore(deployment),
                Processes.java(
                        Epc.class.getName(),
                        List.of(
                                "run",
                                "--state",
                                state.path().toString(),
                                "--config",
                                folder.resolve("epc.yaml").toString())));
    }

    private void signIn(Browser browser, Deployment deployment, StateFolder state) throws IOException {
        Path file = Files.writeString(folder.resolve("token"), TOKEN);
        try (WebConsole _ = console(
                deployment.with(List.of(Yaml.setting("console.port=9638"), Yaml.setting("console.token-file=" + file))),
                state)) {
            browser.open("http://127.71.0.2:9638/#subscribers");
            browser.click("Cancel");
            browser.awaitText("needs its token. Reload");
            browser.reload();
            browser.type("token", "a-guess");
            browser.click("Sign in");
            browser.awaitText("That was not the token");
            picture(browser, "token");
            browser.type("token", TOKEN);
            browser.submit("Sign in");
            browser.awaitText(PHONE);
            browser.reload();
            browser.awaitText(PHONE);
        }
    }

    private void runScenarioUnderCapture(Browser browser) throws IOException {
        browser.click("Capture");
        browser.click("Start");
        browser.awaitText("running");
        get("/ues/" + PHONE + "/flow");
        browser.click("Scenarios");
        browser.click("Write one");
        browser.run("document.querySelector('textarea').value = " + Json.write(SCENARIO));
        browser.submit("Run");
        browser.await("the attach", () -> flow(PHONE).contains("ModifyBearerResponse"));
        browser.awaitText("<img src=icon.svg>.*attach");
        picture(browser, "scenarios");
    }

    private void watchUes(Browser browser) throws IOException {
        browser.click("UEs");
        browser.awaitText(PHONE + "\\s+connected.*10.45.0.3.*QCI 9.*[12].\\d Mbps.*" + OTHER);
        picture(browser, "ues");
        browser.type("search", "10.45.0.3");
        browser.awaitText("1 in all");
        browser.click(PHONE);
        browser.click("AuthenticationInformationAnswer");
        browser.awaitText("hss to mme.*kasme: \\(hidden\\)");
        assertThat(flow(PHONE))
                .as("its own attach, and not the other UE's")
                .containsOnlyOnce("InitialUEMessage", "UpdateLocationAnswer")
                .contains("CreditControlRequest", "CreateSessionResponse")
                .startsWith("InitialUEMessage");
        browser.click("CreateSessionRequest");
        browser.awaitText("sgw to pgw.*imsi: " + PHONE);
        picture(browser, "flow");
    }

    private void changeRules(Browser browser) throws IOException {
        browser.click("Policy");
        browser.click("Install a rule");
        browser.type("name", "voice");
        browser.submit("Install");
        browser.click("Edit voice of " + PHONE + " on internet");
        browser.type("definition", "\npriority: 3");
        browser.submit("Install");
        // It is the session's own now, and keeps what was typed.
        browser.click("Edit voice of " + PHONE + " on internet");
        browser.await(
                "its definition",
                () -> browser.run("return document.querySelector('dialog[open] textarea')?.value ?? ''")
                        .asString()
                        .contains("priority: 3"));
        browser.submit("Install");
        browser.await(
                "the changed bearer",
                () -> get("/ues/" + PHONE)
                        .at("/pdns/0/bearers")
                        .valueStream()
                        .anyMatch(bearer -> bearer.path("qci").asInt() == 1
                                && bearer.path("priority").asInt() == 3));
    }

    private static void editNamedRules(Browser browser) throws IOException {
        browser.click("New rule");
        browser.type("name", "video");
        browser.type("definition", "qci: 7");
        browser.submit("Save");
        browser.click("New profile");
        browser.type("name", "staff");
        browser.run("document.querySelector('[value=video]').click()");
        picture(browser, "profile");
        browser.submit("Save");
        browser.click("Assign " + PHONE);
        browser.submit("Assign");
        browser.click("Edit rule video");
        browser.type("definition", "\nmbr: 3Mbps");
        picture(browser, "rule");
        browser.submit("Save");
        browser.awaitText("video\\s+profile\\s+active\\s+7\\s+3Mbps");
        browser.click("Edit rule voice");
        browser.submit("Save");
        browser.awaitText("voice\\s+changed.*remote-port: 5004");
        picture(browser, "rules");
        browser.click("Revert rule voice");
        browser.submit("Revert");
        browser.awaitText("voice\\s+configured");
    }

    private void editSubscriber(Browser browser) throws IOException {
        browser.click("Subscribers");
        browser.click("Next");
        browser.click("Edit 001010000000055");
        browser.type("address", "10.45.9.9");
        picture(browser, "subscribers");
        browser.submit("Save");
        assertThat(get("/subscribers/001010000000055").at("/apns/0/address").asString())
                .isEqualTo("10.45.9.9");
    }

    private static void changeDefaultApn(Browser browser) {
        String imsi = "001010000000056";
        browser.click("Edit " + imsi);
        browser.replace("apns", "ims, internet");
        browser.replace("qci", "5");
        browser.submit("Save");
        browser.click("Edit " + imsi);
        browser.replace("apns", "internet, ims");
        browser.submit("Save");
        assertThat(get("/subscribers/" + imsi).path("apns"))
                .as("each APN keeps its own QCI")
                .map(apn -> apn.path("apn").asString() + " " + apn.path("qci").asInt())
                .containsExactly("internet 9", "ims 5");
    }

    private static void topUp(Browser browser) throws IOException {
        browser.click("Balances");
        browser.click("Open an account");
        browser.type("imsi", PHONE);
        browser.type("amount", "2.50");
        browser.submit("Top up");
        browser.awaitText(PHONE + "\\s+2.5");
        picture(browser, "balances");
    }

    private void detachAndFindRecords(Browser browser) throws IOException {
        browser.open(URL + "#ues/" + OTHER);
        browser.awaitText("connected.*(Waiting for this UE|EmmInformation)");
        browser.click("Detach");
        browser.submit("Detach");
        browser.await(
                "the end of a UE that was traced only after its attach",
                () -> flow(OTHER)
                        .containsAll(
                                List.of("DeleteSessionResponse", "CreditControlAnswer", "UEContextReleaseComplete")));
        browser.click("CDRs");
        browser.awaitText("pgw\\s+" + OTHER);
        picture(browser, "cdrs");
        browser.click("Topology");
        browser.awaitText("1 set up");
        picture(browser, "topology");
    }

    private void checkRepliesAgainstOpenApi() {
        for (String path : List.of(
                "/topology",
                "/ues",
                "/ues/{imsi}",
                "/ues/{imsi}/flow",
                "/subscribers/{imsi}",
                "/rules",
                "/policies/{imsi}",
                "/accounts",
                "/cdrs",
                "/scenarios",
                "/run",
                "/capture")) {
            openApi.check(path, get(path.replace("{imsi}", PHONE)));
        }
    }

    private void download(Browser browser) throws IOException {
        browser.click("Capture");
        browser.click("Stop");
        browser.click("Download");
        picture(browser, "capture");
        Path file = folder.resolve("pecan.pcapng");
        browser.await("the download", () -> file.toFile().length() > 0);
        assertThat(pecan.testing.Outcome.of(
                                Prerequisites.program("tshark"), "-r", file.toString(), "-Y", "s1ap || diameter")
                        .successfulOut())
                .contains("Attach request", "3GPP-Update-Location");
    }

    /** The page is one of the test's own. It cannot read the answers, so the core's state must show the refusals. */
    private static void failToDriveFromAnotherOrigin(Browser browser) throws IOException {
        HttpServer elsewhere =
                HttpServer.create(new InetSocketAddress(java.net.InetAddress.ofLiteral("127.71.0.99"), 0), 0);
        elsewhere.createContext("/", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write("<p>Another origin".getBytes(UTF_8));
            }
        });
        elsewhere.start();
        try {
            browser.open("http://127.71.0.99:" + elsewhere.getAddress().getPort());
            browser.awaitText("Another origin");
            browser.run("""
                    const post = (url, body) => fetch(url, {method: 'POST', mode: 'no-cors', body: JSON.stringify(body)});
                    return Promise.allSettled([
                      post('%1$sapi/v1/accounts/%2$s/top-up', {amount: '1'}),
                      post('http://127.71.0.10:9636/api/v1/top-up', {imsi: '%2$s', amount: '1'})]).then(() => null)
                    """.formatted(URL, OTHER));
            assertThat(get("/accounts?search=" + OTHER).path("items")).isEmpty();
        } finally {
            elsewhere.stop(0);
        }
    }

    private static List<String> flow(String imsi) {
        return get("/ues/" + imsi + "/flow")
                .path("messages")
                .valueStream()
                .map(message -> message.at("/names/0").asString())
                .toList();
    }

    private static JsonNode get(String path) {
        try (InputStream reply = URI.create(URL + "api/v1" + path)
                .toURL()
                .openConnection(Proxy.NO_PROXY)
                .getInputStream()) {
            return Json.read(new String(reply.readAllBytes(), UTF_8), JsonNode.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void picture(Browser browser, String name) throws IOException {
        String wanted = System.getProperty("pecan.screenshots");
        if (wanted != null) {
            browser.screenshot(Path.of(wanted, name + ".png"));
        }
    }
}
