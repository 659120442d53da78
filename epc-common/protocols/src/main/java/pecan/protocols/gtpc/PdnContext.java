package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.oneOrMore;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.Field.ueAddress;
import static pecan.protocols.gtpc.IeTypes.AMBR;
import static pecan.protocols.gtpc.IeTypes.APN;
import static pecan.protocols.gtpc.IeTypes.CHANGE_REPORTING_ACTION;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.F_TEID;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Ebi;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.BitRates;

/** A PDN connection as one MME describes it to another, TS 29.274 tables 7.3.1-2 and 7.3.6-2. */
public record PdnContext(
        Apn apn,
        @Nullable UeAddress address,
        Ebi linkedEbi,
        Fteid pgw,
        List<BearerContext> bearers,
        BitRates ambr,
        @Nullable ChangeReporting reporting) {
    static final Layout<PdnContext> LAYOUT = Layout.of(
            PdnContext.class,
            mandatory(APN, 0),
            ueAddress(0),
            mandatory(EBI, 0),
            mandatory(F_TEID, 0),
            oneOrMore(IeTypes.bearerContext(BearerContext.LAYOUT), 0),
            mandatory(AMBR, 0),
            optional(CHANGE_REPORTING_ACTION, 0));
}
