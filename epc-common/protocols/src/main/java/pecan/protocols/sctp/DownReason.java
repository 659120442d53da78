package pecan.protocols.sctp;

/** Why an association ended. */
public enum DownReason {
    SHUTDOWN("shut down"),
    ABORTED("aborted at this end"),
    PEER_ABORTED("refused or aborted by the peer"),
    /** A new association with the same peer comes up next, on the same listener. */
    PEER_RESTARTED("the peer restarted"),
    UNREACHABLE("the peer does not answer"),
    PROTOCOL_VIOLATION("the peer broke SCTP's rules or sent a message over 256 kB");

    private final String words;

    DownReason(String words) {
        this.words = words;
    }

    @Override
    public String toString() {
        return words;
    }
}
