package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.EBI;

import pecan.protocols.identity.Ebi;

/** Bearer Context within Update Bearer Response, TS 29.274 table 7.2.16-2. */
public record BearerUpdated(Ebi ebi, Cause cause) {
    static final Layout<BearerUpdated> LAYOUT = Layout.of(BearerUpdated.class, mandatory(EBI, 0), mandatory(CAUSE, 0));
}
