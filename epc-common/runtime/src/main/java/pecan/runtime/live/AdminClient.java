package pecan.runtime.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Json;
import pecan.runtime.step.Failure;

/** Calls one live node's operations, and blocks until they end. */
public record AdminClient(String node, Endpoint endpoint) {
    private static final int CONNECT_MILLIS = 2_000;
    /** Longer than any procedure's timers. */
    private static final int REPLY_MILLIS = 120_000;

    public <R> R ask(Operation<Operation.Nothing, R> query) {
        return call(query, Operation.NOTHING);
    }

    /** Throws a {@link Failure} if the node refuses or cannot be reached. */
    public <Q, R> R call(Operation<Q, R> operation, Q request) {
        return call(operation, request, REPLY_MILLIS);
    }

    /** In Prometheus's text format. */
    public String metrics() {
        try {
            URLConnection http =
                    URI.create("http://" + endpoint + "/metrics").toURL().openConnection(Proxy.NO_PROXY);
            http.setConnectTimeout(CONNECT_MILLIS);
            http.setReadTimeout(REPLY_MILLIS);
            try (InputStream reply = http.getInputStream()) {
                return new String(reply.readAllBytes(), UTF_8);
            }
        } catch (IOException e) {
            throw new Failure(silence(e));
        }
    }

    private String silence(Exception cause) {
        return node + " does not answer on its admin port " + endpoint + ": " + cause.getMessage();
    }

    /** Null if no node answers. */
    public ProcessApi.@Nullable Health health() {
        try {
            return call(ProcessApi.HEALTH, Operation.NOTHING, CONNECT_MILLIS);
        } catch (Failure unreachable) {
            return null;
        }
    }

    private <Q, R> R call(Operation<Q, R> operation, Q request, int replyMillis) {
        boolean connected = false;
        try {
            HttpURLConnection http =
                    (HttpURLConnection) URI.create("http://" + endpoint + AdminPort.API + operation.name())
                            .toURL()
                            .openConnection(Proxy.NO_PROXY);
            http.setConnectTimeout(CONNECT_MILLIS);
            http.setReadTimeout(replyMillis);
            http.setDoOutput(true);
            http.setRequestProperty("Content-Type", "application/json");
            byte[] json = Json.write(request).getBytes(UTF_8);
            if (!operation.isQuery()) {
                // The JDK would otherwise send it again if no answer came, and a top-up would count twice.
                http.setFixedLengthStreamingMode(json.length);
            }
            http.connect();
            connected = true;
            try (OutputStream body = http.getOutputStream()) {
                body.write(json);
            }
            if (http.getResponseCode() == HttpURLConnection.HTTP_OK) {
                return read(http.getInputStream(), operation.replyType());
            }
            throw new Failure(node + ": "
                    + read(
                                    requireNonNullElse(http.getErrorStream(), InputStream.nullInputStream()),
                                    AdminPort.Refusal.class)
                            .error());
        } catch (IOException | BadInputException e) {
            String reason = silence(e);
            throw connected ? new Unanswered(reason) : new Failure(reason);
        }
    }

    private static <T> T read(InputStream reply, Class<T> type) throws IOException {
        try (reply) {
            return Json.read(new String(reply.readAllBytes(), UTF_8), type);
        }
    }
}
