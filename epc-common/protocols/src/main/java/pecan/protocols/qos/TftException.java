package pecan.protocols.qos;

import pecan.protocols.octets.MalformedException;

/** A TFT that its receiver must refuse, with the ESM cause that TS 24.301 §6.4.2.4 and §6.4.3.4 give for it. */
public final class TftException extends MalformedException {
    public static final int SEMANTIC_IN_OPERATION = 41;
    public static final int SYNTACTICAL_IN_OPERATION = 42;
    public static final int SEMANTIC_IN_FILTER = 44;
    public static final int SYNTACTICAL_IN_FILTER = 45;

    private final int cause;

    public TftException(int cause, String problem) {
        super(problem);
        this.cause = cause;
    }

    public int cause() {
        return cause;
    }
}
