package pecan.mme.session;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pecan.mme.context.Refusal;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.EsmCause;

/** Chooses a UE's EPS bearer identities, none of which the gateways may still have for another bearer. */
final class BearerIdentities {
    /** Bearers that are not here, and whose identities the gateways still have, or may have. */
    private final List<Ebi> held = new ArrayList<>(0);

    /** Keeps these from being chosen until the action that is returned has run. */
    Runnable hold(List<Ebi> ebis) {
        held.addAll(ebis);
        return () -> ebis.forEach(held::remove);
    }

    Ebi freeBeside(List<Ebi> taken) {
        return IntStream.rangeClosed(Ebi.FIRST.value(), Ebi.LAST.value())
                .mapToObj(Ebi::new)
                .filter(ebi -> !taken.contains(ebi) && !held.contains(ebi))
                .findFirst()
                .orElseThrow(() -> new Refusal(EsmCause.MAXIMUM_BEARERS_REACHED, "it has no free bearer identity"));
    }
}
