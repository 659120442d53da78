package pecan.runtime.live;

import com.sun.nio.sctp.SctpStandardSocketOptions.InitMaxStreams;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.EventLoop;
import io.netty.channel.sctp.SctpChannel;
import io.netty.channel.sctp.SctpChannelOption;
import io.netty.channel.sctp.nio.NioSctpChannel;
import io.netty.channel.sctp.nio.NioSctpServerChannel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.sctp.SctpAssociation;
import pecan.protocols.sctp.SctpListener;
import pecan.protocols.sctp.SctpSettings;
import pecan.runtime.capture.Tap;
import pecan.runtime.config.SctpCarrier;
import pecan.runtime.sctp.SctpPort;
import pecan.runtime.world.UnavailableException;

/** An SCTP port of the kernel's. Each association has a socket, and those that start here have ports of their own. */
@SuppressWarnings("FutureReturnValueIgnored") // A failed close reaches the channel's handler.
public final class KernelSctpPort implements SctpPort {
    private final EventLoop loop;
    private final Endpoint local;
    private final Tap tap;
    private final InitMaxStreams streams =
            InitMaxStreams.create(SctpSettings.DEFAULT.streams(), SctpSettings.DEFAULT.streams());
    private final List<SctpAssociation> associations = new ArrayList<>();
    private @Nullable Channel server;

    KernelSctpPort(EventLoop loop, Endpoint local, Tap tap) {
        this.loop = loop;
        this.local = local;
        this.tap = tap;
    }

    /** Why the kernel's SCTP cannot be used, with the cure; null if it can. Asking may load the kernel's module. */
    public static @Nullable String obstacle() {
        try {
            com.sun.nio.sctp.SctpChannel.open().close();
            return null;
        } catch (IOException | UnsupportedOperationException e) {
            return "The kernel's SCTP is not to be had (" + e.getMessage()
                    + "); it needs Linux, its module (\"modprobe sctp\") and libsctp (\"apt install libsctp1\").";
        }
    }

    @Override
    public SctpCarrier carrier() {
        return SctpCarrier.KERNEL;
    }

    @Override
    public void listen(SctpListener listener) {
        Channel channel = new NioSctpServerChannel();
        channel.config().setOption(SctpChannelOption.SCTP_INIT_MAXSTREAMS, streams);
        channel.pipeline().addLast(new ChannelInboundHandlerAdapter() {
            @Override
            public void channelRead(ChannelHandlerContext context, Object message) {
                SctpChannel accepted = (SctpChannel) message;
                adopt(accepted, SocketAddresses.endpoint(accepted.remoteAddress()), listener);
            }
        });
        // On the loop's own thread both are done when they return.
        loop.register(channel);
        Throwable error = channel.bind(SocketAddresses.of(local)).cause();
        if (error != null) {
            channel.close();
            throw UnavailableException.ofBind("SCTP", local, String.valueOf(error.getMessage()));
        }
        server = channel;
    }

    @Override
    public void connect(Endpoint remote, SctpListener listener) {
        SctpChannel channel = new NioSctpChannel();
        channel.config().setOption(SctpChannelOption.SCTP_INIT_MAXSTREAMS, streams);
        adopt(channel, remote, listener);
        loop.execute(() -> channel.connect(
                        SocketAddresses.of(remote),
                        SocketAddresses.of(local.address().port(0)))
                .addListener(ChannelFutureListener.CLOSE_ON_FAILURE));
    }

    @Override
    public List<SctpAssociation> associations() {
        return List.copyOf(associations);
    }

    @Override
    public void close() {
        associations().forEach(SctpAssociation::abort);
        if (server != null) {
            server.close();
        }
    }

    private void adopt(SctpChannel channel, Endpoint peer, SctpListener listener) {
        KernelAssociation association = new KernelAssociation(channel, local.address(), peer, listener, tap);
        associations.add(association);
        channel.closeFuture().addListener(closed -> associations.remove(association));
        loop.register(channel);
    }
}
