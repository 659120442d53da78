package pecan.protocols.sctp;

import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.Octets;

/** An association with one peer, as its user sees it. */
public interface SctpAssociation {
    /** The peer's IP address and SCTP port. */
    Endpoint peer();

    /** Streams are numbered from 0 up to this. There are none unless the association is up. */
    int outboundStreams();

    /**
     * Sends a message of 1 to {@link SctpSettings#MAX_MESSAGE} octets, in order within its stream.
     *
     * @return false, with nothing sent, if the send buffer is full or the association is not up or is shutting down
     */
    boolean send(int stream, int ppid, Octets message);

    /** Ends the association once all that either end has sent is delivered (§9.2). */
    void shutdown();

    /** Ends the association now (§9.1). The listener hears of it before this returns. */
    void abort();
}
