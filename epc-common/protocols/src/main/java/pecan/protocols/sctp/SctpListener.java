package pecan.protocols.sctp;

import pecan.protocols.octets.Octets;

/** The user of associations. It may send, shut down, abort and connect from inside any of these calls. */
public interface SctpListener {
    void up(SctpAssociation association);

    void message(SctpAssociation association, int stream, int ppid, Octets message);

    /** The last call for an association, made exactly once: also after our own abort, and when connecting fails. */
    void down(SctpAssociation association, DownReason reason);
}
