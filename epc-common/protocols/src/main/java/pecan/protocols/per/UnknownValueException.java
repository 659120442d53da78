package pecan.protocols.per;

import pecan.protocols.octets.MalformedException;

/** The encoding is sound, but its value means nothing to us: it is from a later release, or outside our subset. */
public class UnknownValueException extends MalformedException {
    public UnknownValueException(String message) {
        super(message);
    }
}
