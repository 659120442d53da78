package pecan.runtime.live;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import io.netty.channel.FixedRecvByteBufAllocator;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.socket.DatagramPacket;
import io.netty.channel.socket.nio.NioDatagramChannel;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.nio.channels.NetworkChannel;
import java.nio.channels.ServerSocketChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.capture.Tap;
import pecan.runtime.sctp.SctpPort;
import pecan.runtime.world.Backlog;
import pecan.runtime.world.Intake;
import pecan.runtime.world.Network;
import pecan.runtime.world.UnavailableException;

/** Real sockets on one event loop. They are bound before Netty sees them, so that a taken port fails at once. */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write or close reaches the channel's handler.
final class LiveNetwork implements Network {
    private static final Logger LOG = LoggerFactory.getLogger(LiveNetwork.class);
    private static final int LARGEST_DATAGRAM = 65_536;
    private static final int RECEIVE_BUFFER = 4 << 20;
    private static final int DATAGRAMS_PER_READ = 1024;
    private static final int DATAGRAMS_PER_TURN = 32;
    private static final int MOST_WAITING_DATAGRAMS = 16_384;
    private static final int MOST_UNSENT_DATAGRAM_OCTETS = 4 << 20;
    private static final int MOST_ACCEPTED = 2048;
    private static final int LINGER_SECONDS = 2;

    private final EventLoop loop;
    private final Executor node;
    private final Tap tap;
    private final List<RawSctpSocket> rawSockets = new ArrayList<>();

    /** Datagrams are read long before they are handled, since their wait in the kernel could not be measured. */
    private final Intake intake = new Intake(System::nanoTime, MOST_WAITING_DATAGRAMS);

    private boolean turnIsDue;

    private interface Opener<C> {
        C open() throws IOException;
    }

    LiveNetwork(EventLoop loop, Executor node, Tap tap) {
        this.loop = loop;
        this.node = node;
        this.tap = tap;
    }

    @Override
    public UdpSocket bindRawSctp(Ipv4Address local, UdpHandler handler) {
        RawSctpSocket socket = RawSctpSocket.open(
                local,
                task -> node.execute(() -> {
                    intake.add(1, 0, task);
                    planTurn();
                }),
                handler);
        rawSockets.add(socket);
        return socket;
    }

    @Override
    public Optional<SctpPort> kernelSctp(Endpoint local) {
        String obstacle = KernelSctpPort.obstacle();
        if (obstacle != null) {
            throw new UnavailableException(obstacle);
        }
        return Optional.of(new KernelSctpPort(loop, local, tap));
    }

    Backlog backlog() {
        return intake.backlog();
    }

    /** Handles a few datagrams. Timers and TCP have their turn before the next few. */
    private void takeTurn() {
        for (int left = DATAGRAMS_PER_TURN; left > 0 && !intake.isEmpty(); left--) {
            LiveEnvironment.guarded(intake::handleOldest);
        }
        planTurn();
    }

    private void planTurn() {
        if (!turnIsDue && !intake.isEmpty()) {
            turnIsDue = true;
            loop.schedule(
                    () -> {
                        turnIsDue = false;
                        takeTurn();
                    },
                    0,
                    TimeUnit.NANOSECONDS);
        }
    }

    /** Once the loop has ended. It closes its own channels, and knows nothing of these. */
    void closeRawSockets() {
        rawSockets.forEach(RawSctpSocket::close);
    }

    @Override
    public UdpSocket bindUdp(Endpoint local, UdpHandler handler) {
        Channel channel = new NioDatagramChannel(bound(
                "UDP",
                local,
                () -> DatagramChannel.open(StandardProtocolFamily.INET)
                        .setOption(StandardSocketOptions.SO_RCVBUF, RECEIVE_BUFFER)));
        channel.config()
                .setRecvByteBufAllocator(
                        new FixedRecvByteBufAllocator(LARGEST_DATAGRAM).maxMessagesPerRead(DATAGRAMS_PER_READ))
                .setWriteBufferWaterMark(
                        new WriteBufferWaterMark(MOST_UNSENT_DATAGRAM_OCTETS, MOST_UNSENT_DATAGRAM_OCTETS));
        channel.pipeline().addLast(new SimpleChannelInboundHandler<DatagramPacket>() {
            @Override
            protected void channelRead0(ChannelHandlerContext context, DatagramPacket packet) {
                Octets datagram = Octets.wrap(ByteBufUtil.getBytes(packet.content()));
                Endpoint from = SocketAddresses.endpoint(packet.sender());
                intake.offer(1, datagram.length(), () -> {
                    if (channel.isOpen()) {
                        handler.received(from, datagram);
                    }
                });
            }

            @Override
            public void channelReadComplete(ChannelHandlerContext context) {
                if (!turnIsDue) {
                    takeTurn();
                }
            }

            @Override
            public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
                LOG.debug("UDP {}: {}", local, cause.toString());
            }
        });
        loop.register(channel);
        return new UdpSocket() {
            private int marking;

            @Override
            public void send(Endpoint to, Octets datagram, int dscp) {
                if (!channel.isWritable()) {
                    return;
                }
                if (dscp != marking) {
                    channel.config().setOption(ChannelOption.IP_TOS, dscp << 2);
                    marking = dscp;
                }
                channel.writeAndFlush(
                        new DatagramPacket(Unpooled.wrappedBuffer(datagram.toArray()), SocketAddresses.of(to)));
            }

            @Override
            public void close() {
                channel.close();
            }
        };
    }

    @Override
    public void listenTcp(Endpoint local, Supplier<TcpHandler> handlers) {
        listen(local, accepted -> accepted.pipeline().addLast(new TcpStream(handlers.get())));
    }

    /** Listens, and lets the caller set up each accepted channel's pipeline. */
    void listen(Endpoint local, Consumer<Channel> setUp) {
        Channel server = new NioServerSocketChannel(bound(
                "TCP",
                local,
                () -> ServerSocketChannel.open(StandardProtocolFamily.INET)
                        .setOption(StandardSocketOptions.SO_REUSEADDR, true)));
        server.pipeline().addLast(new ChannelInboundHandlerAdapter() {
            private int open;

            @Override
            public void channelRead(ChannelHandlerContext context, Object message) {
                Channel accepted = (Channel) message;
                if (open == MOST_ACCEPTED) {
                    loop.register(accepted).addListener(ChannelFutureListener.CLOSE);
                    return;
                }
                open++;
                accepted.closeFuture().addListener(_ -> open--);
                accepted.config().setOption(ChannelOption.TCP_NODELAY, true);
                setUp.accept(accepted);
                loop.register(accepted);
            }
        });
        loop.register(server);
    }

    @Override
    public void connectTcp(Ipv4Address local, Endpoint remote, TcpHandler handler) {
        new Bootstrap()
                .group(loop)
                .channelFactory(NioSocketChannel::new)
                .option(ChannelOption.TCP_NODELAY, true)
                .handler(new TcpStream(handler))
                .connect(SocketAddresses.of(remote), SocketAddresses.of(local.port(0)))
                .addListener(attempt -> {
                    if (!attempt.isSuccess()) {
                        LiveEnvironment.guarded(() ->
                                handler.closed(String.valueOf(attempt.cause().getMessage())));
                    }
                });
    }

    private static <C extends NetworkChannel> C bound(String transport, Endpoint local, Opener<C> opener) {
        try {
            C channel = opener.open();
            try {
                channel.bind(SocketAddresses.of(local));
            } catch (IOException e) {
                channel.close();
                throw e;
            }
            return channel;
        } catch (IOException e) {
            throw UnavailableException.ofBind(transport, local, String.valueOf(e.getMessage()));
        }
    }

    private static final class TcpStream extends SimpleChannelInboundHandler<ByteBuf> {
        private final TcpHandler handler;
        private String closeReason = "closed by the peer";

        TcpStream(TcpHandler handler) {
            this.handler = handler;
        }

        @Override
        public void channelActive(ChannelHandlerContext context) {
            handler.opened(new Connection(context.channel()));
        }

        @Override
        protected void channelRead0(ChannelHandlerContext context, ByteBuf data) {
            LiveEnvironment.guarded(() -> handler.received(Octets.wrap(ByteBufUtil.getBytes(data))));
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            closeReason = String.valueOf(cause.getMessage());
            context.close();
        }

        @Override
        public void channelInactive(ChannelHandlerContext context) {
            if (!context.executor().isShuttingDown()) {
                LiveEnvironment.guarded(() -> handler.closed(closeReason));
            }
        }
    }

    /** What is sent in one turn of the event loop leaves in one system call. */
    private static final class Connection implements TcpConnection {
        private final Channel channel;
        private final Endpoint local;
        private final Endpoint remote;
        private @Nullable ByteBuf unsent;

        Connection(Channel channel) {
            this.channel = channel;
            channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(MOST_UNSENT, MOST_UNSENT));
            local = SocketAddresses.endpoint(channel.localAddress());
            remote = SocketAddresses.endpoint(channel.remoteAddress());
        }

        @Override
        public Endpoint local() {
            return local;
        }

        @Override
        public Endpoint remote() {
            return remote;
        }

        @Override
        public void send(Octets data) {
            if (unsent == null) {
                unsent = channel.alloc().ioBuffer(data.length());
                channel.eventLoop().execute(this::flush);
            }
            unsent.writeBytes(data.toArray());
        }

        private void flush() {
            if (unsent != null) {
                ByteBuf data = unsent;
                unsent = null;
                channel.writeAndFlush(data);
                if (channel.isActive() && !channel.isWritable()) {
                    channel.pipeline().fireExceptionCaught(new IOException("the peer has stopped reading"));
                }
            }
        }

        @Override
        public void close() {
            flush();
            channel.writeAndFlush(Unpooled.EMPTY_BUFFER).addListener(ChannelFutureListener.CLOSE);
            channel.eventLoop().schedule(() -> channel.close(), LINGER_SECONDS, TimeUnit.SECONDS);
        }
    }
}
