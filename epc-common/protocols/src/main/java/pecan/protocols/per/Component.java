package pecan.protocols.per;

/** What a SEQUENCE lists: a {@link PerType}, or something from {@link Components}. */
public sealed interface Component permits PerType, Slot {}
