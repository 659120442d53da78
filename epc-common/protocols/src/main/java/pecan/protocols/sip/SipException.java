package pecan.protocols.sip;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;

/** A datagram that is no valid SIP message. */
public final class SipException extends MalformedException {
    private final transient @Nullable SipResponse reply;

    SipException(String message, @Nullable SipResponse reply) {
        super(message);
        this.reply = reply;
    }

    /** The 400 for a request that has enough to be answered. */
    public Optional<SipResponse> reply() {
        return Optional.ofNullable(reply);
    }
}
