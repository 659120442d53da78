package pecan.protocols.ran;

import static pecan.protocols.per.Per.enumerated;

import pecan.protocols.per.PerType;

/** What a receiver does with a procedure or an IE that it does not comprehend, TS 36.413 §10.3.2. */
public enum Criticality {
    REJECT,
    IGNORE,
    NOTIFY;

    static final PerType<Criticality> TYPE = enumerated(values());
}
