package pecan.runtime.sctp;

import java.util.List;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.sctp.SctpAssociation;
import pecan.protocols.sctp.SctpListener;
import pecan.runtime.config.SctpCarrier;

/** One SCTP port of one address, by one carrier. */
public interface SctpPort {
    /** Never {@link SctpCarrier#AUTO}. */
    SctpCarrier carrier();

    /** Accepts associations from now on. */
    void listen(SctpListener listener);

    /** Starts an association with an address and SCTP port. The listener hears how that goes. */
    void connect(Endpoint remote, SctpListener listener);

    /** The same, in place of any association with that peer, such as an attempt that was given up. */
    default void reconnect(Endpoint remote, SctpListener listener) {
        associations().stream().filter(old -> old.peer().equals(remote)).forEach(SctpAssociation::abort);
        connect(remote, listener);
    }

    List<SctpAssociation> associations();

    /** Aborts every association, and frees the port. */
    void close();
}
