package pecan.pgw;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.Pti;
import pecan.runtime.gtp.Exchange;

/** A command from the MME or the UE, which the first bearer procedure that it concerns answers (TS 29.274 §4.2.5). */
final class Trigger {
    private final Exchange command;
    private final @Nullable Pti pti;
    private final Set<String> rules;
    private final Set<Ebi> bearers;
    private boolean taken;

    Trigger(Exchange command, @Nullable Pti pti, Collection<String> rules, Collection<Ebi> bearers) {
        this.command = command;
        this.pti = pti;
        this.rules = Set.copyOf(rules);
        this.bearers = Set.copyOf(bearers);
    }

    /** Says whether the procedure for this bearer, with these rules to come, is the one to answer. */
    boolean takeFor(Bearer bearer, List<Rule> coming) {
        boolean takes = !taken
                && (bearers.contains(bearer.ebi())
                        || Stream.concat(bearer.rules().stream(), coming.stream())
                                .map(Rule::name)
                                .anyMatch(rules::contains));
        taken |= takes;
        return takes;
    }

    boolean isTaken() {
        return taken;
    }

    Exchange command() {
        return command;
    }

    @Nullable
    Pti pti() {
        return pti;
    }
}
