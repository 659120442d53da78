package pecan.runtime.world;

import pecan.protocols.ip.Endpoint;

/** Something that a node needs in order to start, such as a port or a device, cannot be had. The message says the cure. */
public final class UnavailableException extends RuntimeException {
    public UnavailableException(String message) {
        super(message, null, false, false);
    }

    /** A failed bind, given the system's own words for it. */
    public static UnavailableException ofBind(String transport, Endpoint local, String systemError) {
        String subject = transport + (local.port() == 0 ? "" : " port " + local.port()) + " on " + local.address();
        if (systemError.contains("in use")) {
            return new UnavailableException(
                    subject
                            + " is in use. Stop the program that holds it (\"epc down\" stops a running core), or configure another address.");
        }
        if (systemError.contains("assign")) {
            return new UnavailableException(subject + " cannot be bound: this machine does not have that address."
                    + " Configure one that it has; \"epc doctor\" checks them.");
        }
        return new UnavailableException(subject + " cannot be bound: " + systemError);
    }
}
