package pecan.runtime.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.function.Function;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.config.AdminConfig;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.Password;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Json;
import pecan.runtime.step.Failure;
import pecan.runtime.tls.Pem;
import pecan.runtime.tls.TlsIdentity;

/** Calls one live node's operations, and blocks until they end. */
public final class AdminClient {
    private static final int CONNECT_MILLIS = 2_000;

    /** Longer than any procedure's timers. */
    private static final int REPLY_MILLIS = 120_000;

    /** Something answers at the node's address, but it and this client do not accept each other. */
    public static final class Mistrust extends Failure {
        Mistrust(String reason) {
            super(reason);
        }
    }

    /** The server must have this very certificate, so the names in it do not matter. */
    private record Pin(X509Certificate certificate, SSLSocketFactory sockets) {
        static Pin of(Path file) {
            X509Certificate certificate = Pem.certificates(file).getFirst();
            return new Pin(certificate, TlsIdentity.ofClient(certificate).getSocketFactory());
        }

        void connect(HttpsURLConnection https) throws IOException {
            https.setSSLSocketFactory(sockets);
            https.setHostnameVerifier((_, _) -> true);
            https.connect();
            if (!https.getServerCertificates()[0].equals(certificate)) {
                https.disconnect();
                throw new SSLHandshakeException("it has only been issued by that one");
            }
        }
    }

    private final String node;
    private final Endpoint endpoint;
    private final @Nullable Password token;
    private final @Nullable Pin pin;

    /** Throws {@link BadInputException} if the file of the token or of the certificate will not do. */
    public AdminClient(NodeConfig config) {
        AdminConfig keys = config.config().admin();
        String certificate = keys.certificate();
        node = config.name();
        endpoint = config.admin();
        token = Doorman.of("admin", keys).token();
        pin = certificate != null && config.hasAdminAddress() ? Pin.of(Path.of(certificate)) : null;
    }

    public String node() {
        return node;
    }

    public <R> R ask(Operation<Operation.Nothing, R> query) {
        return call(query, Operation.NOTHING);
    }

    /** Throws a {@link Failure} if the node refuses or cannot be reached. */
    public <Q, R> R call(Operation<Q, R> operation, Q request) {
        return call(operation, request, REPLY_MILLIS);
    }

    /** In Prometheus's text format. */
    public String metrics() {
        return exchange("/metrics", null, REPLY_MILLIS, text -> text);
    }

    /** Null if no node answers. */
    public ProcessApi.@Nullable Health health() {
        try {
            return healthOrMistrust();
        } catch (Mistrust anothersNode) {
            return null;
        }
    }

    /** The same, but throws {@link Mistrust} rather than take it for silence. */
    public ProcessApi.@Nullable Health healthOrMistrust() {
        try {
            return call(ProcessApi.HEALTH, Operation.NOTHING, CONNECT_MILLIS);
        } catch (Mistrust mistrust) {
            throw mistrust;
        } catch (Failure unreachable) {
            return null;
        }
    }

    private <Q, R> R call(Operation<Q, R> operation, Q request, int replyMillis) {
        return exchange(
                AdminPort.API + operation.name(),
                operation.isQuery() ? null : Json.write(request),
                replyMillis,
                json -> Json.read(json, operation.replyType()));
    }

    /** @param json null for a GET */
    private <R> R exchange(String path, @Nullable String json, int replyMillis, Function<String, R> reader) {
        boolean connected = false;
        try {
            HttpURLConnection http = open(path, replyMillis);
            byte[] content = json == null ? null : json.getBytes(UTF_8);
            if (content != null) {
                http.setDoOutput(true);
                http.setRequestProperty("Content-Type", "application/json");
                // The JDK would otherwise send it again if no answer came, and a top-up would count twice.
                http.setFixedLengthStreamingMode(content.length);
            }
            if (pin == null) {
                http.connect();
            } else {
                pin.connect((HttpsURLConnection) http);
            }
            connected = true;
            if (content != null) {
                try (OutputStream body = http.getOutputStream()) {
                    body.write(content);
                }
            }
            return reader.apply(reply(http));
        } catch (SSLHandshakeException e) {
            throw new Mistrust(node + " does not show the certificate of admin.certificate on its admin port "
                    + endpoint + ": " + e.getMessage());
        } catch (IOException | BadInputException e) {
            String reason = node + " does not answer on its admin port " + endpoint + ": " + e.getMessage();
            throw connected ? new Unanswered(reason) : new Failure(reason);
        }
    }

    private HttpURLConnection open(String path, int replyMillis) throws IOException {
        HttpURLConnection http =
                (HttpURLConnection) URI.create((pin == null ? "http://" : "https://") + endpoint + path)
                        .toURL()
                        .openConnection(Proxy.NO_PROXY);
        http.setConnectTimeout(CONNECT_MILLIS);
        http.setReadTimeout(replyMillis);
        http.setInstanceFollowRedirects(false);
        // A kept connection may be that of a node that has ended since, and a command is never sent twice.
        http.setRequestProperty("Connection", "close");
        if (token != null) {
            http.setRequestProperty("Authorization", Doorman.BEARER + token.text());
        }
        return http;
    }

    private String reply(HttpURLConnection http) throws IOException {
        return switch (http.getResponseCode()) {
            case HttpURLConnection.HTTP_OK -> read(http.getInputStream());
            case HttpURLConnection.HTTP_UNAUTHORIZED ->
                throw new Mistrust(node + " wants " + (token == null ? "a" : "another") + " token on its admin port "
                        + endpoint + "; admin.token-file must name a file with the node's");
            default ->
                throw new Failure(node + ": "
                        + Json.read(
                                        read(requireNonNullElse(http.getErrorStream(), InputStream.nullInputStream())),
                                        AdminPort.Refusal.class)
                                .error());
        };
    }

    private static String read(InputStream reply) throws IOException {
        try (reply) {
            return new String(reply.readAllBytes(), UTF_8);
        }
    }
}
