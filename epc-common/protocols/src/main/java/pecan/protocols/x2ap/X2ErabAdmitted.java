package pecan.protocols.x2ap;

import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optional;
import static pecan.protocols.ran.CommonTypes.E_RAB_ID;
import static pecan.protocols.ran.Containers.ieSequence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.per.PerType;

/** A bearer that the target eNB has set up, and where it takes forwarded downlink packets. TS 36.423 §9.1.1.2. */
public record X2ErabAdmitted(Ebi ebi, @Nullable TunnelEndpoint forwarding) {
    static final PerType<List<X2ErabAdmitted>> LIST = ErabTypes.list(
            IeId.E_RABS_ADMITTED_ITEM,
            ieSequence(
                    X2ErabAdmitted.class,
                    E_RAB_ID,
                    ignored(ErabTypes.GTP_TUNNEL_ENDPOINT),
                    optional(ErabTypes.GTP_TUNNEL_ENDPOINT)));
}
