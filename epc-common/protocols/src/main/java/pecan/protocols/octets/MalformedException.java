package pecan.protocols.octets;

/** Octets that are not a valid message. A codec's subclass adds its protocol's own cause. */
public class MalformedException extends RuntimeException {
    public MalformedException(String message) {
        super(message, null, false, false);
    }
}
