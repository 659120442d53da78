package pecan.runtime.live;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnknownHostException;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;

/** Between our endpoints and the JDK's. */
public final class SocketAddresses {
    private SocketAddresses() {}

    public static InetSocketAddress of(Endpoint endpoint) {
        try {
            return new InetSocketAddress(
                    InetAddress.getByAddress(endpoint.address().encode().toArray()), endpoint.port());
        } catch (UnknownHostException e) {
            throw new IllegalStateException("four octets are always an address", e);
        }
    }

    public static Endpoint endpoint(SocketAddress address) {
        InetSocketAddress inet = (InetSocketAddress) address;
        return Ipv4Address.read(Octets.wrap(inet.getAddress().getAddress()).reader())
                .port(inet.getPort());
    }
}
