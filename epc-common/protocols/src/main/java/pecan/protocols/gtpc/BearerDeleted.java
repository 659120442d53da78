package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.EBI;

import pecan.protocols.identity.Ebi;

/** Bearer Context within Delete Bearer Response, TS 29.274 table 7.2.10.2-2. */
public record BearerDeleted(Ebi ebi, Cause cause) {
    static final Layout<BearerDeleted> LAYOUT = Layout.of(BearerDeleted.class, mandatory(EBI, 0), mandatory(CAUSE, 0));
}
