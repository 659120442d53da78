package pecan.protocols.diameter;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;

/** A message that cannot be accepted, with the result and the Failed-AVP that report it (RFC 6733 §7). */
public final class DiameterException extends MalformedException {
    private final Result result;
    private final String detail;
    private final @Nullable Avp failedAvp;
    private final @Nullable DiameterPdu readablePart;

    DiameterException(Result result, String detail) {
        this(result, detail, null, null);
    }

    DiameterException(Result result, String detail, Avp failedAvp) {
        this(result, detail, failedAvp, null);
    }

    private DiameterException(
            Result result, String detail, @Nullable Avp failedAvp, @Nullable DiameterPdu readablePart) {
        super(detail + ": " + result);
        this.result = result;
        this.detail = detail;
        this.failedAvp = failedAvp;
        this.readablePart = readablePart;
    }

    public Result result() {
        return result;
    }

    public Optional<Avp> failedAvp() {
        return Optional.ofNullable(failedAvp);
    }

    /** When {@link DiameterPdu#decode} met a wrong AVP length: the message up to there, which is enough to answer. */
    public Optional<DiameterPdu> readablePart() {
        return Optional.ofNullable(readablePart);
    }

    DiameterException after(DiameterPdu part) {
        return new DiameterException(result, detail, failedAvp, part);
    }
}
