package pecan.protocols.ran;

import pecan.protocols.per.UnknownValueException;

/** Within an IE's value lies an unknown IE with criticality reject, which outranks that of the IE around it. */
final class CriticalIeException extends UnknownValueException {
    private final int id;

    CriticalIeException(int id) {
        super("it holds the unknown IE " + id + ", with criticality reject");
        this.id = id;
    }

    int id() {
        return id;
    }
}
