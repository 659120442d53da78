package pecan.runtime.diameter;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.sctp.DownReason;
import pecan.protocols.sctp.SctpAssociation;
import pecan.protocols.sctp.SctpListener;
import pecan.protocols.sctp.SctpSettings;
import pecan.runtime.world.Network;

/** An SCTP association as a Diameter connection sees it. Each send is one message, and all go in order on stream 0. */
final class SctpStream implements Network.TcpConnection {
    private static final int PAYLOAD_PROTOCOL = 46;

    private final Endpoint local;
    private final SctpAssociation association;

    private SctpStream(Endpoint local, SctpAssociation association) {
        this.local = local;
        this.association = association;
    }

    /** Gives each association a handler: when it is up, or for one that never is, when it fails. */
    static SctpListener listener(Endpoint local, Supplier<Network.TcpHandler> handlers) {
        Map<SctpAssociation, Network.TcpHandler> users = new HashMap<>();
        return new SctpListener() {
            @Override
            public void up(SctpAssociation association) {
                users.computeIfAbsent(association, _ -> handlers.get()).opened(new SctpStream(local, association));
            }

            @Override
            public void message(SctpAssociation association, int stream, int ppid, Octets message) {
                requireNonNull(users.get(association)).received(message);
            }

            @Override
            public void down(SctpAssociation association, DownReason reason) {
                Objects.requireNonNullElseGet(users.remove(association), handlers)
                        .closed(reason.toString());
            }
        };
    }

    @Override
    public Endpoint local() {
        return local;
    }

    @Override
    public Endpoint remote() {
        return association.peer();
    }

    @Override
    public void send(Octets message) {
        if (message.length() > SctpSettings.MAX_MESSAGE || !association.send(0, PAYLOAD_PROTOCOL, message)) {
            association.abort();
        }
    }

    @Override
    public void close() {
        association.shutdown();
    }
}
