package pecan.deploy.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pecan.deploy.core.Processes;
import pecan.runtime.document.Json;
import pecan.testing.Prerequisites;
import tools.jackson.databind.JsonNode;

/** Headless Chromium, driven by WebDriver. It can resolve no name, so a page that works here works offline. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = ofMinutes(3);
    private static final Duration BETWEEN_LOOKS = ofMillis(50);
    private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final Process driver;
    private String session = "";

    Browser(Path folder) throws IOException {
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.*",
                "--window-size=1280,1000",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        Map<String, Object> options = Map.of(
                "binary",
                Prerequisites.program("chromium"),
                "args",
                flags,
                "prefs",
                Map.of("download.default_directory", folder.toString()));
        driver = new ProcessBuilder(Prerequisites.program("chromedriver"), "--port=0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            session = "http://127.0.0.1:"
                    + driver.inputReader(UTF_8)
                            .lines()
                            .flatMap(line -> STARTED.matcher(line).results())
                            .findFirst()
                            .orElseThrow()
                            .group(1)
                    + "/session";
            session += "/"
                    + post(
                                    "",
                                    Map.of(
                                            "capabilities",
                                            Map.of(
                                                    "alwaysMatch",
                                                    Map.of(
                                                            "goog:chromeOptions",
                                                            options,
                                                            "goog:loggingPrefs",
                                                            Map.of("browser", "SEVERE")))))
                            .path("sessionId")
                            .asString();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    void open(String url) {
        post("/url", Map.of("url", url));
    }

    void reload() {
        post("/refresh", Map.of());
    }

    JsonNode run(String script) {
        return post("/execute/sync", Map.of("script", script, "args", List.of()));
    }

    /** Clicks the last link, button or arrow with this text or label, once there is one. */
    void click(String text) {
        act(
                "(//a|//button[not(@disabled)]|//*[@class='label'])[.='%1$s' or @aria-label='%1$s'][last()]"
                        .formatted(text),
                "/click",
                Map.of());
    }

    /** Into the last field of this name, so a dialog's comes before the page's. */
    void type(String name, String text) {
        act(field(name), "/value", Map.of("text", text));
    }

    void replace(String name, String text) {
        act(field(name), "/clear", Map.of());
        type(name, text);
    }

    private static String field(String name) {
        return "(//*[@name='" + name + "'])[last()]";
    }

    void submit(String verb) {
        click(verb);
        await(
                "the dialog to close",
                () -> run("return !document.querySelector('dialog')").asBoolean());
    }

    private String text() {
        return run("return document.body.innerText").asString();
    }

    void awaitText(String regex) {
        String script = """
                const shown = () => new RegExp(%s, 's').test(document.body.innerText);
                return shown() || new Promise(resolve => {
                  new MutationObserver(() => shown() && resolve(true)).observe(document, {childList: true, subtree: true});
                  setTimeout(() => resolve(shown()), 1000);
                })
                """.formatted(Json.write(regex));
        await(regex, () -> run(script).asBoolean());
    }

    /** What the page has logged as errors, such as breaches of its Content-Security-Policy. */
    List<String> errors() {
        return post("/se/log", Map.of("type", "browser"))
                .valueStream()
                .map(entry -> entry.path("message").asString())
                .toList();
    }

    void screenshot(Path file) throws IOException {
        Files.write(
                file,
                Base64.getDecoder()
                        .decode(send(HttpRequest.newBuilder(URI.create(session + "/screenshot")))
                                .asString()));
    }

    void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("waited in vain for " + what + " on this page:\n" + text() + "\n" + errors());
            }
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(driver.descendants(), Stream.of(driver.toHandle()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        Processes.await(() -> all.stream().noneMatch(Processes::isRunning), PATIENCE);
        http.shutdownNow();
    }

    private void act(String xpath, String action, Map<String, String> arguments) {
        await(xpath, () -> {
            try {
                post(
                        "/element/"
                                + post("/element", Map.of("using", "xpath", "value", xpath))
                                        .iterator()
                                        .next()
                                        .asString()
                                + action,
                        arguments);
                return true;
            } catch (IllegalStateException notYetThereOrJustRedrawn) {
                return false;
            }
        });
    }

    private JsonNode post(String path, Object body) {
        return send(HttpRequest.newBuilder(URI.create(session + path))
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(body))));
    }

    private JsonNode send(HttpRequest.Builder request) {
        HttpResponse<String> response = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        if (response.statusCode() != 200) {
            throw new IllegalStateException(response.body());
        }
        return Json.read(response.body(), JsonNode.class).path("value");
    }
}
