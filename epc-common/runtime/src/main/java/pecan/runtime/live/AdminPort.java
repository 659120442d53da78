package pecan.runtime.live;

import static io.netty.handler.codec.http.HttpResponseStatus.*;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpServerKeepAliveHandler;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.ssl.SslHandler;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import pecan.protocols.ip.Endpoint;
import pecan.runtime.admin.Metrics;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.Operations;
import pecan.runtime.admin.ProcessApi;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Json;
import pecan.runtime.step.Step;

/** One connection to a node's HTTP admin port: {@code /health}, {@code /metrics} and {@code /api/v1/<operation>}. */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write reaches exceptionCaught.
final class AdminPort extends SimpleChannelInboundHandler<FullHttpRequest> {
    static final String API = "/api/v1/";
    private static final int LARGEST_REQUEST = 1 << 20;
    private static final int MOST_UNANSWERED = 16;
    private static final String JSON = "application/json";

    /** The body of every reply that is not a success. */
    record Refusal(String error) {}

    private final Operations operations;
    private final Supplier<Step<Metrics>> metrics;
    private int unanswered;

    private AdminPort(Operations operations, Supplier<Step<Metrics>> metrics) {
        this.operations = operations;
        this.metrics = metrics;
    }

    /** Opens it on loopback, and at the site if that is elsewhere. */
    static void open(
            LiveEnvironment env,
            HttpSite site,
            Endpoint loopback,
            Operations operations,
            Supplier<Step<Metrics>> metrics) {
        Supplier<AdminPort> port = () -> new AdminPort(operations, metrics);
        listen(env, site, site.endpoint().equals(loopback), port);
        if (!site.endpoint().equals(loopback)) {
            listen(env, new HttpSite(loopback, site.doorman(), null), true, port);
        }
    }

    /** @param forProbes whether it tells its health without the token */
    private static void listen(LiveEnvironment env, HttpSite site, boolean forProbes, Supplier<AdminPort> port) {
        Doorman doorman = site.doorman();
        Doorman ofProbes = forProbes ? new Doorman(doorman.section(), null) : doorman;
        SSLContext tls = site.tls();
        env.sockets().listen(site.endpoint(), channel -> {
            if (tls != null) {
                SSLEngine engine = tls.createSSLEngine();
                engine.setUseClientMode(false);
                channel.pipeline().addLast(new SslHandler(engine));
            }
            channel.pipeline()
                    .addLast(
                            new HttpServerCodec(),
                            new HttpServerKeepAliveHandler(),
                            new AdminGate(doorman, ofProbes),
                            new HttpObjectAggregator(LARGEST_REQUEST),
                            port.get());
        });
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, FullHttpRequest request) {
        // A client that goes on asking, and does not read, would have its replies pile up.
        if (++unanswered > MOST_UNANSWERED) {
            context.close();
            return;
        }
        answer(request)
                .onFailure(failure -> Step.of(refusal(CONFLICT, failure.reason())))
                .thenDo(response -> context.writeAndFlush(response).addListener(_ -> unanswered--));
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        context.close();
    }

    private Step<FullHttpResponse> answer(FullHttpRequest request) {
        if (request.decoderResult().isFailure()) {
            FullHttpResponse response = refusal(BAD_REQUEST, "the request is not valid HTTP");
            HttpUtil.setKeepAlive(response, false);
            return Step.of(response);
        }
        String path = request.uri().split("\\?", 2)[0];
        if (path.equals("/metrics")) {
            return metrics.get().map(figures -> response(OK, Metrics.CONTENT_TYPE, figures.text()));
        }
        if (path.equals("/health")) {
            return operations
                    .call(ProcessApi.HEALTH, Operation.NOTHING)
                    .map(health -> response(health.ready() ? OK : SERVICE_UNAVAILABLE, JSON, Json.write(health)));
        }
        Operation<?, ?> operation = path.startsWith(API) ? operations.named(path.substring(API.length())) : null;
        if (operation == null) {
            return Step.of(refusal(
                    NOT_FOUND,
                    "this node serves /health, /metrics, and under " + API + ": "
                            + String.join(", ", operations.names())));
        }
        if (!request.method().equals(HttpMethod.POST)
                && !(operation.isQuery() && request.method().equals(HttpMethod.GET))) {
            return Step.of(refusal(METHOD_NOT_ALLOWED, "use POST for " + operation.name()));
        }
        return call(operation, request.content().toString(UTF_8));
    }

    private Step<FullHttpResponse> call(Operation<?, ?> operation, String body) {
        try {
            Object argument = Json.read(body.isBlank() ? "{}" : body, operation.requestType());
            return operations.call(operation, argument).map(reply -> response(OK, JSON, Json.write(reply)));
        } catch (BadInputException e) {
            return Step.of(refusal(BAD_REQUEST, String.valueOf(e.getMessage())));
        }
    }

    static FullHttpResponse refusal(HttpResponseStatus status, String reason) {
        return response(status, JSON, Json.write(new Refusal(reason)));
    }

    private static FullHttpResponse response(HttpResponseStatus status, String type, String body) {
        FullHttpResponse response =
                new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, status, Unpooled.wrappedBuffer(body.getBytes(UTF_8)));
        response.headers().set(HttpHeaderNames.CONTENT_TYPE, type);
        HttpUtil.setContentLength(response, response.content().readableBytes());
        return response;
    }
}
