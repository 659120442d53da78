package pecan.ocs;

import pecan.protocols.diameter.gy.UsedUnits;

/** Volume and time, granted or used. */
record Units(long bytes, long seconds) {
    static final Units NONE = new Units(0, 0);
    static final Units BYTE = new Units(1, 0);
    static final Units SECOND = new Units(0, 1);

    static Units of(UsedUnits used) {
        return new Units(used.bytes(), used.time().toSeconds());
    }

    Units plus(Units more) {
        return new Units(bytes + more.bytes, seconds + more.seconds);
    }

    /** Neither goes below zero. */
    Units less(Units used) {
        return new Units(Math.max(0, bytes - used.bytes), Math.max(0, seconds - used.seconds));
    }
}
