package pecan.protocols.diameter;

/** A Diameter message without its header and its {@link Envelope}. It holds the AVPs that a core acts on. */
public sealed interface DiameterMessage permits DiameterRequest, DiameterAnswer {}
