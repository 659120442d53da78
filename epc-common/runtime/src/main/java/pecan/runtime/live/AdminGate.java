package pecan.runtime.live;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.util.ReferenceCountUtil;
import java.net.HttpURLConnection;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import pecan.runtime.admin.ProcessApi;

/** Judges each request to an admin port by its head, so that a stranger can hold neither memory nor the connection. */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write reaches the port's exceptionCaught.
final class AdminGate extends ChannelInboundHandlerAdapter {
    private static final int SECONDS_TO_GET_IN = 30;
    private static final Set<String> PROBES = Set.of("/health", AdminPort.API + ProcessApi.HEALTH.name());

    private final Doorman doorman;
    private final Doorman ofProbes;
    private @Nullable Future<?> eviction;
    private Doorman.@Nullable Denial denial;

    /** @param ofProbes decides on requests for the node's health */
    AdminGate(Doorman doorman, Doorman ofProbes) {
        this.doorman = doorman;
        this.ofProbes = ofProbes;
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        eviction = context.executor().schedule(() -> context.close(), SECONDS_TO_GET_IN, TimeUnit.SECONDS);
        context.fireChannelActive();
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        cancelEviction();
        context.fireChannelInactive();
    }

    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (denial == null && message instanceof HttpRequest head) {
            denial = (PROBES.contains(head.uri()) ? ofProbes : doorman)
                    .check(head.headers()::get)
                    .orElse(null);
        }
        if (denial == null) {
            cancelEviction();
            context.fireChannelRead(message);
            return;
        }
        // To hang up on a body that is still coming could cost the client the reply.
        boolean isLast = message instanceof LastHttpContent
                || (message instanceof HttpObject part && part.decoderResult().isFailure());
        ReferenceCountUtil.release(message);
        if (isLast) {
            FullHttpResponse response = AdminPort.refusal(HttpResponseStatus.valueOf(denial.status()), denial.reason());
            if (denial.status() == HttpURLConnection.HTTP_UNAUTHORIZED) {
                response.headers().set(HttpHeaderNames.WWW_AUTHENTICATE, "Bearer");
            }
            HttpUtil.setKeepAlive(response, false);
            context.writeAndFlush(response);
            context.channel().config().setAutoRead(false);
        }
    }

    private void cancelEviction() {
        if (eviction != null) {
            eviction.cancel(false);
        }
    }
}
