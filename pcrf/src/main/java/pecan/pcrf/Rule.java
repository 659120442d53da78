package pecan.pcrf;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.gx.Flow;
import pecan.protocols.diameter.gx.RuleDefinition;
import pecan.protocols.diameter.gx.RuleQos;
import pecan.runtime.admin.PcrfApi.RuleSource;
import pecan.runtime.config.RuleConfig;

/**
 * A rule that a session should have.
 *
 * @param definition null for a predefined rule
 * @param isNamed whether it is the catalogue's, and so follows its edits
 * @param written as the operator gave it, if it is one session's or subscriber's alone
 */
record Rule(
        String name,
        RuleSource source,
        @Nullable RuleDefinition definition,
        boolean isNamed,
        @Nullable RuleConfig written) {
    Rule(String name, RuleSource source, @Nullable RuleDefinition definition) {
        this(name, source, definition, false, null);
    }

    static Rule own(String name, RuleSource source, RuleConfig written) {
        return new Rule(name, source, RuleDefinition.of(written.named(name)), false, written);
    }

    RuleQos qos() {
        return definition == null ? RuleQos.NONE : requireNonNullElse(definition.qos(), RuleQos.NONE);
    }

    /** Whether it comes with every decision, rather than being added to one session. */
    boolean isStanding() {
        return source == RuleSource.PROFILE || source == RuleSource.SUBSCRIPTION;
    }

    List<Flow> flows() {
        return definition == null ? List.of() : definition.flows();
    }

    /** A P-GW keeps what a new definition leaves out (TS 29.212 §5.3.4), so one that drops a part must start afresh. */
    boolean canAmend(Rule old) {
        return definition != null
                && old.definition != null
                && keeps(definition.online(), old.definition.online())
                && keeps(qos().qci(), old.qos().qci())
                && keeps(qos().arp(), old.qos().arp())
                && keeps(qos().maximum(), old.qos().maximum())
                && keeps(qos().guaranteed(), old.qos().guaranteed());
    }

    private static boolean keeps(@Nullable Object part, @Nullable Object old) {
        return part != null || old == null;
    }
}
