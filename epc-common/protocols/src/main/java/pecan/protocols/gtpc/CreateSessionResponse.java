package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.oneOrMore;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.AMBR;
import static pecan.protocols.gtpc.IeTypes.APN_RESTRICTION;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.CHANGE_REPORTING_ACTION;
import static pecan.protocols.gtpc.IeTypes.F_TEID;
import static pecan.protocols.gtpc.IeTypes.PAA;
import static pecan.protocols.gtpc.IeTypes.PCO;
import static pecan.protocols.gtpc.IeTypes.RECOVERY;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRates;

/** TS 29.274 §7.2.2. A P-GW gives its control F-TEID as {@code pgw}, and need not repeat it as {@code sender}. */
public record CreateSessionResponse(
        Cause cause,
        @Nullable ChangeReporting reporting,
        @Nullable Fteid sender,
        @Nullable Fteid pgw,
        @Nullable Paa paa,
        @Nullable Integer apnRestriction,
        @Nullable BitRates ambr,
        @Nullable Octets pco,
        List<BearerCreated> bearers,
        @Nullable Integer recovery)
        implements GtpcResponse {
    static final Layout<CreateSessionResponse> LAYOUT = Layout.of(
            CreateSessionResponse.class,
            mandatory(CAUSE, 0),
            optional(CHANGE_REPORTING_ACTION, 0),
            optional(F_TEID, 0),
            optional(F_TEID, 1),
            optional(PAA, 0),
            optional(APN_RESTRICTION, 0),
            optional(AMBR, 0),
            optional(PCO, 0),
            oneOrMore(IeTypes.bearerContext(BearerCreated.LAYOUT), 0),
            optional(RECOVERY, 0));

    /** Without a Change Reporting Action. */
    public CreateSessionResponse(
            Cause cause,
            @Nullable Fteid sender,
            @Nullable Fteid pgw,
            @Nullable Paa paa,
            @Nullable Integer apnRestriction,
            @Nullable BitRates ambr,
            @Nullable Octets pco,
            List<BearerCreated> bearers,
            @Nullable Integer recovery) {
        this(cause, null, sender, pgw, paa, apnRestriction, ambr, pco, bearers, recovery);
    }
}
