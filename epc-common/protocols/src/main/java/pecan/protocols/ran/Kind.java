package pecan.protocols.ran;

/** A message's part in its elementary procedure. */
public enum Kind {
    INITIATING,
    SUCCESSFUL,
    UNSUCCESSFUL
}
