package pecan.deploy.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.StateFolder;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Json;
import pecan.runtime.live.Doorman;
import pecan.runtime.live.HttpSite;
import pecan.runtime.live.SocketAddresses;
import pecan.runtime.step.Failure;
import pecan.runtime.world.UnavailableException;

/** Serves the console's files, which hold nothing of the core's, and its API. Each request has a virtual thread. */
public final class WebConsole implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WebConsole.class);
    private static final int LARGEST_REQUEST = 1 << 20;
    private static final Pattern FILE = Pattern.compile("/[a-z]+\\.(html|css|js|svg)");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
                            + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
            "X-Content-Type-Options", "nosniff",
            "Cross-Origin-Resource-Policy", "same-origin",
            "Cross-Origin-Opener-Policy", "same-origin",
            "Referrer-Policy", "same-origin",
            "Cache-Control", "no-store");

    private final Routes routes = new Routes();
    private final Doorman doorman;
    private final CaptureRoutes capture;
    private final ScenarioRoutes scenarios;
    private final HttpServer server;

    /** @param runCommand the command line of {@code epc run} for this core */
    public WebConsole(HttpSite site, StateFolder state, LiveCore core, List<String> runCommand) {
        doorman = site.doorman();
        capture = new CaptureRoutes(state, core);
        scenarios = new ScenarioRoutes(state, runCommand);
        routes.add("GET /openapi.yaml", _ -> new Routes.Text("application/yaml", resource("/openapi.yaml")));
        new NodeRoutes(state, core).addTo(routes);
        new UeRoutes(core).addTo(routes);
        new FlowRoutes(core).addTo(routes);
        new SubscriberRoutes(state, core).addTo(routes);
        new PolicyRoutes(core).addTo(routes);
        new ChargingRoutes(state, core).addTo(routes);
        scenarios.addTo(routes);
        capture.addTo(routes);
        server = listen(site);
        server.setExecutor(Thread::startVirtualThread);
        server.createContext("/", this::serve);
        server.start();
    }

    /** Takes a node that has been started again into a running capture. */
    public void rejoin(String node) {
        capture.rejoin(node);
    }

    @Override
    public void close() {
        server.stop(0);
        scenarios.stop();
        capture.stop();
    }

    Routes routes() {
        return routes;
    }

    private static HttpServer listen(HttpSite site) {
        System.setProperty("sun.net.httpserver.nodelay", "true");
        System.setProperty("sun.net.httpserver.maxReqTime", "30");
        System.setProperty("jdk.httpserver.maxConnections", "256");
        try {
            InetSocketAddress address = SocketAddresses.of(site.endpoint());
            SSLContext tls = site.tls();
            if (tls == null) {
                return HttpServer.create(address, 0);
            }
            HttpsServer secure = HttpsServer.create(address, 0);
            secure.setHttpsConfigurator(new HttpsConfigurator(tls));
            return secure;
        } catch (IOException e) {
            throw new UnavailableException("the console cannot listen on " + site.endpoint() + ": " + e.getMessage()
                    + "; change console.address or console.port, or set console.enabled=false");
        }
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            HEADERS.forEach(exchange.getResponseHeaders()::set);
            try {
                send(exchange, HttpURLConnection.HTTP_OK, answer(exchange));
            } catch (RuntimeException e) {
                int status = statusOf(e);
                if (status == HttpURLConnection.HTTP_UNAUTHORIZED) {
                    exchange.getResponseHeaders().set("WWW-Authenticate", "Bearer");
                }
                boolean ours = status == HttpURLConnection.HTTP_INTERNAL_ERROR;
                if (ours) {
                    LOG.error("the console failed", e);
                }
                send(
                        exchange,
                        status,
                        Map.of(
                                "error",
                                ours
                                        ? "this is a bug; the output of \"epc up\" has the details"
                                        : String.valueOf(e.getMessage())));
            }
        }
    }

    private Object answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getRawPath();
        if (!path.startsWith(Routes.API + "/")) {
            Matcher file = FILE.matcher(path.equals("/") ? "/index.html" : path);
            if (!file.matches() || !exchange.getRequestMethod().equals("GET")) {
                throw Refusal.notFound("the console is at /, and its API under " + Routes.API);
            }
            return new Routes.Text(requireNonNull(TYPES.get(file.group(1))), resource(file.group()));
        }
        doorman.check(exchange.getRequestHeaders()::getFirst).ifPresent(denial -> {
            throw new Refusal(denial.status(), denial.reason());
        });
        byte[] body = exchange.getRequestBody().readNBytes(LARGEST_REQUEST + 1);
        if (body.length > LARGEST_REQUEST) {
            throw new Refusal(HttpURLConnection.HTTP_ENTITY_TOO_LARGE, "a request may have up to 1 MB");
        }
        return routes.answer(exchange.getRequestMethod(), exchange.getRequestURI(), new String(body, UTF_8));
    }

    private static int statusOf(RuntimeException problem) {
        return switch (problem) {
            case Refusal refusal -> refusal.status();
            case BadInputException _ -> HttpURLConnection.HTTP_BAD_REQUEST;
            case Failure _, UnavailableException _ -> HttpURLConnection.HTTP_CONFLICT;
            default -> HttpURLConnection.HTTP_INTERNAL_ERROR;
        };
    }

    private static void send(HttpExchange exchange, int status, Object reply) throws IOException {
        if (reply instanceof Routes.Download download) {
            try (InputStream file = Files.newInputStream(download.file())) {
                exchange.getResponseHeaders().set("Content-Type", download.type());
                exchange.getResponseHeaders()
                        .set(
                                "Content-Disposition",
                                "attachment; filename=" + download.file().getFileName());
                exchange.sendResponseHeaders(status, 0);
                file.transferTo(exchange.getResponseBody());
            }
            return;
        }
        Routes.Text text =
                reply instanceof Routes.Text given ? given : new Routes.Text("application/json", Json.write(reply));
        byte[] content = exchange.getRequestMethod().equals("HEAD")
                ? new byte[0]
                : text.content().getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", text.type());
        exchange.sendResponseHeaders(status, content.length == 0 ? -1 : content.length);
        exchange.getResponseBody().write(content);
    }

    private static String resource(String name) {
        try (InputStream in = WebConsole.class.getResourceAsStream("/pecan/console" + name)) {
            if (in == null) {
                throw Refusal.notFound("the console has no file " + name);
            }
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
