package pecan.protocols.diameter.base;

/** RFC 6733 §5.4.3, in the order of their numbers from 0. Only after REBOOTING should the peer reconnect by itself. */
public enum DisconnectCause {
    REBOOTING,
    BUSY,
    DO_NOT_WANT_TO_TALK_TO_YOU
}
