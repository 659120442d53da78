package pecan.protocols.nas;

/** A plain NAS message as a typed record: an {@code EmmMessage} or an {@code EsmMessage}. */
public interface NasMessage {
    default NasMessageType messageType() {
        return Nas.layoutOf(this).type();
    }

    /** The specification's name for the message. */
    default String name() {
        return messageType().title();
    }
}
