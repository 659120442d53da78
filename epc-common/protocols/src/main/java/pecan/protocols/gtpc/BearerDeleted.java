package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.EBI;

import pecan.protocols.identity.Ebi;

/** Whether a bearer was deleted, TS 29.274 tables 7.2.8-3, 7.2.10.2-2 and 7.2.17.2-2. */
public record BearerDeleted(Ebi ebi, Cause cause) {
    static final Layout<BearerDeleted> LAYOUT = Layout.of(BearerDeleted.class, mandatory(EBI, 0), mandatory(CAUSE, 0));
}
