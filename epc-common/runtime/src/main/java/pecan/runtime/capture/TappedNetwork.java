package pecan.runtime.capture;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.sctp.SctpPort;
import pecan.runtime.world.Network;

/** Shows a tap all that passes through a network, in either world. */
public final class TappedNetwork implements Network {
    private final Network network;
    private final Tap tap;

    public TappedNetwork(Network network, Tap tap) {
        this.network = network;
        this.tap = tap;
    }

    @Override
    public UdpSocket bindUdp(Endpoint local, UdpHandler handler) {
        return tapped(Frame.Kind.UDP, local, handler, tapping -> network.bindUdp(local, tapping));
    }

    @Override
    public UdpSocket bindRawSctp(Ipv4Address local, UdpHandler handler) {
        return tapped(Frame.Kind.SCTP, local.port(0), handler, tapping -> network.bindRawSctp(local, tapping));
    }

    @Override
    public Optional<SctpPort> kernelSctp(Endpoint local) {
        return network.kernelSctp(local);
    }

    private UdpSocket tapped(
            Frame.Kind kind, Endpoint local, UdpHandler handler, Function<UdpHandler, UdpSocket> bind) {
        UdpSocket socket = bind.apply((from, datagram) -> {
            tap.packet(kind, from, local, datagram, true);
            handler.received(from, datagram);
        });
        return new UdpSocket() {
            @Override
            public void send(Endpoint to, Octets datagram, int dscp) {
                tap.packet(kind, local, to, dscp, datagram, false);
                socket.send(to, datagram, dscp);
            }

            @Override
            public void close() {
                socket.close();
            }
        };
    }

    @Override
    public void listenTcp(Endpoint local, Supplier<TcpHandler> handlers) {
        network.listenTcp(local, () -> new TappedStream(handlers.get(), true));
    }

    @Override
    public void connectTcp(Ipv4Address local, Endpoint remote, TcpHandler handler) {
        network.connectTcp(local, remote, new TappedStream(handler, false));
    }

    private final class TappedStream implements TcpHandler, TcpConnection {
        private final TcpHandler handler;
        private final boolean accepted;
        private @Nullable TcpConnection connection;
        private boolean closedHere;

        TappedStream(TcpHandler handler, boolean accepted) {
            this.handler = handler;
            this.accepted = accepted;
        }

        @Override
        public void opened(TcpConnection opened) {
            connection = opened;
            note(Frame.Kind.TCP_OPEN, Octets.EMPTY, accepted);
            handler.opened(this);
        }

        @Override
        public void received(Octets data) {
            note(Frame.Kind.TCP_DATA, data, true);
            handler.received(data);
        }

        @Override
        public void closed(String reason) {
            if (connection != null && !closedHere) {
                note(Frame.Kind.TCP_CLOSE, Octets.EMPTY, true);
            }
            handler.closed(reason);
        }

        @Override
        public Endpoint local() {
            return requireNonNull(connection).local();
        }

        @Override
        public Endpoint remote() {
            return requireNonNull(connection).remote();
        }

        @Override
        public void send(Octets data) {
            note(Frame.Kind.TCP_DATA, data, false);
            requireNonNull(connection).send(data);
        }

        @Override
        public void close() {
            if (!closedHere) {
                closedHere = true;
                note(Frame.Kind.TCP_CLOSE, Octets.EMPTY, false);
                requireNonNull(connection).close();
            }
        }

        private void note(Frame.Kind kind, Octets data, boolean received) {
            tap.packet(kind, received ? remote() : local(), received ? local() : remote(), data, received);
        }
    }
}
