package pecan.protocols.gtpc;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;

/** A protocol error of TS 29.274 §7.7, with the cause that reports it. */
public final class GtpcException extends MalformedException {
    private final Cause cause;
    private final @Nullable GtpcPdu reply;

    GtpcException(Cause cause, String detail) {
        this(cause, detail, null);
    }

    GtpcException(Cause cause, String detail, @Nullable GtpcPdu reply) {
        super(detail + ": " + cause);
        this.cause = cause;
        this.reply = reply;
    }

    public Cause cause() {
        return cause;
    }

    /**
     * What to send back for a datagram that {@link GtpcPdu#decode} refused: a Version Not Supported Indication, or a
     * response with Invalid Length. It is empty for one that is to be dropped in silence, and for a fault in the IEs of
     * a sound PDU, which {@link Gtpc#rejection} answers.
     */
    public Optional<GtpcPdu> reply() {
        return Optional.ofNullable(reply);
    }
}
