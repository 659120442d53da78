package pecan.runtime.live;

import com.sun.nio.sctp.AssociationChangeNotification;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.WriteBufferWaterMark;
import io.netty.channel.sctp.SctpChannel;
import io.netty.channel.sctp.SctpChannelOption;
import io.netty.channel.sctp.SctpMessage;
import java.util.Map;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.sctp.DownReason;
import pecan.protocols.sctp.SctpAssociation;
import pecan.protocols.sctp.SctpListener;
import pecan.protocols.sctp.SctpSettings;
import pecan.runtime.capture.Tap;

/** An association of the kernel's. Its packets cannot be seen from here, so a capture gets its messages alone. */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write or close reaches the channel's handler.
final class KernelAssociation extends SimpleChannelInboundHandler<SctpMessage> implements SctpAssociation {
    /** Wireshark's names, by payload protocol identifier. */
    private static final Map<Integer, String> DISSECTORS = Map.of(18, "s1ap", 27, "x2ap", 46, "diameter");

    private final SctpChannel channel;
    private final Ipv4Address local;
    private final Endpoint peer;
    private final SctpListener listener;
    private final Tap tap;
    private Octets partial = Octets.EMPTY;
    private DownReason reason = DownReason.UNREACHABLE;
    private int streams;
    private boolean ended;

    KernelAssociation(SctpChannel channel, Ipv4Address local, Endpoint peer, SctpListener listener, Tap tap) {
        this.channel = channel;
        this.local = local;
        this.peer = peer;
        this.listener = listener;
        this.tap = tap;
        int buffer = SctpSettings.DEFAULT.sendBuffer();
        channel.config().setWriteBufferWaterMark(new WriteBufferWaterMark(buffer, buffer));
        channel.config().setOption(SctpChannelOption.SCTP_NODELAY, true);
        channel.pipeline().addLast(this);
        channel.closeFuture().addListener(closed -> {
            if (!channel.eventLoop().isShuttingDown()) {
                channel.eventLoop().execute(() -> LiveEnvironment.guarded(() -> end(reason)));
            }
        });
    }

    @Override
    public Endpoint peer() {
        return peer;
    }

    @Override
    public int outboundStreams() {
        return streams;
    }

    @Override
    public boolean send(int stream, int ppid, Octets message) {
        if (streams == 0 || !channel.isWritable()) {
            return false;
        }
        tap.export(DISSECTORS.getOrDefault(ppid, "data"), local, peer.address(), message);
        channel.writeAndFlush(new SctpMessage(ppid, stream, Unpooled.wrappedBuffer(message.toArray())));
        return true;
    }

    /** Closing the socket has the kernel deliver what it holds, and then shut down. */
    @Override
    public void shutdown() {
        reason = DownReason.SHUTDOWN;
        channel.close();
    }

    @Override
    public void abort() {
        channel.close();
        end(DownReason.ABORTED);
    }

    @Override
    public void channelActive(ChannelHandlerContext context) {
        reason = DownReason.SHUTDOWN;
        streams = channel.association().maxOutboundStreams();
        LiveEnvironment.guarded(() -> listener.up(this));
    }

    /** The kernel finishes one message before it begins the next. */
    @Override
    protected void channelRead0(ChannelHandlerContext context, SctpMessage piece) {
        partial = partial.concat(Octets.wrap(ByteBufUtil.getBytes(piece.content())));
        if (partial.length() > SctpSettings.MAX_MESSAGE) {
            channel.close();
            end(DownReason.PROTOCOL_VIOLATION);
        } else if (piece.isComplete() && !ended) {
            Octets message = partial;
            partial = Octets.EMPTY;
            int ppid = piece.protocolIdentifier();
            tap.exportReceived(DISSECTORS.getOrDefault(ppid, "data"), peer.address(), local, message);
            LiveEnvironment.guarded(() -> listener.message(this, piece.streamIdentifier(), ppid, message));
        }
    }

    @Override
    public void userEventTriggered(ChannelHandlerContext context, Object event) {
        if (event instanceof AssociationChangeNotification change
                && change.event() != AssociationChangeNotification.AssocChangeEvent.COMM_UP) {
            reason = switch (change.event()) {
                case SHUTDOWN -> DownReason.SHUTDOWN;
                case RESTART -> DownReason.PEER_RESTARTED;
                default -> DownReason.UNREACHABLE;
            };
            channel.close();
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        reason = DownReason.PEER_ABORTED;
        channel.close();
    }

    private void end(DownReason why) {
        streams = 0;
        if (!ended) {
            ended = true;
            listener.down(this, why);
        }
    }
}
