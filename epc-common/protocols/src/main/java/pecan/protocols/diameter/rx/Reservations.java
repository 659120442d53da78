package pecan.protocols.diameter.rx;

/** Values of AF-Application-Identifier that have a meaning for Pecan's PCRF. */
public final class Reservations {
    /** Any other value means the same: the PCRF reserves the UE's own segment. */
    public static final String LOCAL = "IMS Services";

    /** The PCRF first reserves the transit link and the far end's segment. */
    public static final String END_TO_END = "pecan.end-to-end";

    /** From another PCRF: reserve the media that this UE has been authorised, and answer once its bearers are there. */
    public static final String FAR_END = "pecan.far-end";

    private Reservations() {}
}
