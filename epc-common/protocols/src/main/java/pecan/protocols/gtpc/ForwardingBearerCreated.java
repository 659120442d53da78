package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.anyOf;
import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.F_TEID;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;

/**
 * Bearer Context of a forwarding tunnel, TS 29.274 table 7.2.19-2.
 *
 * @param sgw where the S-GW takes forwarded downlink packets. The table has an instance for each kind of sender: a
 * source MME looks for S1-U (0), a target MME for SGW (3), and Open5GS uses that of S12 (1).
 */
public record ForwardingBearerCreated(
        Ebi ebi, Cause cause, @Nullable Fteid sgw) {
    static final Layout<ForwardingBearerCreated> LAYOUT =
            Layout.of(ForwardingBearerCreated.class, mandatory(EBI, 0), mandatory(CAUSE, 0), anyOf(F_TEID, 0, 3, 1));
}
