package pecan.protocols.diameter;

/** The answer to a {@link DiameterRequest}. */
public non-sealed interface DiameterAnswer extends DiameterMessage {
    Result result();
}
