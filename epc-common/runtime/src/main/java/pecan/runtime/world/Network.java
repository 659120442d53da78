package pecan.runtime.world;

import java.util.Optional;
import java.util.function.Supplier;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.runtime.sctp.SctpPort;

/** UDP, TCP and SCTP over IPv4. Handlers run on the node's thread, and never inside the call that caused them. */
public interface Network {
    /** A TCP connection is closed when more octets than this wait for its peer to read them. */
    int MOST_UNSENT = 32 << 20;

    /** Throws {@link UnavailableException} if the endpoint cannot be had. */
    UdpSocket bindUdp(Endpoint local, UdpHandler handler);

    /** Likewise, for SCTP packets straight on IP. Their endpoints have port 0. */
    UdpSocket bindRawSctp(Ipv4Address local, UdpHandler handler);

    /** Throws {@link UnavailableException} if the kernel lacks SCTP. Empty in a world that has no kernel. */
    Optional<SctpPort> kernelSctp(Endpoint local);

    /** Throws {@link UnavailableException} if the endpoint cannot be had. */
    void listenTcp(Endpoint local, Supplier<TcpHandler> handlers);

    /** A connection that fails is reported as closed without having opened. */
    void connectTcp(Ipv4Address local, Endpoint remote, TcpHandler handler);

    interface UdpHandler {
        void received(Endpoint from, Octets datagram);
    }

    interface UdpSocket {
        void send(Endpoint to, Octets datagram, int dscp);

        default void send(Endpoint to, Octets datagram) {
            send(to, datagram, 0);
        }

        void close();
    }

    interface TcpHandler {
        void opened(TcpConnection connection);

        void received(Octets data);

        /** Called once, whichever side closed. */
        void closed(String reason);
    }

    interface TcpConnection {
        Endpoint local();

        Endpoint remote();

        void send(Octets data);

        /** Closes after what was sent has left. */
        void close();
    }
}
