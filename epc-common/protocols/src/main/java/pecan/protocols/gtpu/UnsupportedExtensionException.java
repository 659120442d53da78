package pecan.protocols.gtpu;

import pecan.protocols.octets.MalformedException;

/**
 * A packet has an extension header that must be understood and is not. TS 29.281 §5.2.1 has the receiver drop it and
 * send {@link SupportedExtensionHeadersNotification#OURS}.
 */
public final class UnsupportedExtensionException extends MalformedException {

    UnsupportedExtensionException(int type) {
        super("extension header 0x" + Integer.toHexString(type) + " must be understood, and is not supported");
    }
}
