package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.EBI;

import pecan.protocols.identity.Ebi;

/** A Bearer Context that only names its bearer, TS 29.274 tables 7.2.7-3 and 7.2.17.1-2. */
record BearerNamed(Ebi ebi) {
    static final Layout<BearerNamed> LAYOUT = Layout.of(BearerNamed.class, mandatory(EBI, 0));

    static final IeType<Ebi> AS_EBI = IeTypes.bearerContext(LAYOUT).as(Ebi.class, BearerNamed::ebi, BearerNamed::new);
}
