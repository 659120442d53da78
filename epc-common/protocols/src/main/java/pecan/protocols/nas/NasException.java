package pecan.protocols.nas;

import org.jspecify.annotations.Nullable;
import pecan.protocols.nas.ie.EmmCause;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.octets.MalformedException;

/** A message that TS 24.301 §7 does not let its receiver act on, with what the answer needs. */
public final class NasException extends MalformedException {
    private final NasProtocol protocol;
    private final int causeValue;
    private final transient @Nullable NasHeader header;

    private NasException(NasProtocol protocol, int causeValue, @Nullable NasHeader header, String message) {
        super(message);
        this.protocol = protocol;
        this.causeValue = causeValue;
        this.header = header;
    }

    /** §7.2: there is not even a message type. */
    static NasException unreadable(NasProtocol protocol, String problem) {
        return new NasException(protocol, EmmCause.PROTOCOL_ERROR.value(), null, problem);
    }

    /** §7.4. */
    static NasException unknownType(NasHeader header, String problem) {
        int cause = EmmCause.MESSAGE_TYPE_NOT_IMPLEMENTED.value();
        return new NasException(header.protocol(), cause, header, header.name() + ": " + problem);
    }

    /** §7.5. */
    public static NasException invalidMandatory(NasHeader header, String problem) {
        int cause = EmmCause.INVALID_MANDATORY_INFORMATION.value();
        return new NasException(header.protocol(), cause, header, header.name() + ": " + problem);
    }

    public NasProtocol protocol() {
        return protocol;
    }

    /** The cause for an EMM answer. Protocol errors have the same numbers in EMM and ESM. */
    public EmmCause emmCause() {
        return new EmmCause(causeValue);
    }

    public EsmCause esmCause() {
        return new EsmCause(causeValue);
    }

    /** The faulty message's header. A message without one is ignored, not answered (§7.2). */
    public @Nullable NasHeader header() {
        return header;
    }

    /** Whether the faulty message was of this type: some requests get their own reject rather than a status. */
    public boolean concerns(NasMessageType type) {
        return header != null && header.protocol() == type.protocol() && header.messageType() == type.code();
    }
}
