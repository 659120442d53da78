package pecan.pcrf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.gx.Decision;
import pecan.protocols.diameter.gx.RuleDefinition;
import pecan.protocols.diameter.gx.RuleFailure;
import pecan.protocols.diameter.gx.RuleInstall;
import pecan.protocols.diameter.gx.RuleQos;
import pecan.protocols.diameter.gx.RuleReport;
import pecan.runtime.admin.PcrfApi.RuleSource;
import pecan.runtime.admin.PcrfApi.RuleState;
import pecan.runtime.admin.PcrfApi.RuleStatus;
import pecan.runtime.config.PcrfConfig;
import pecan.runtime.config.RatePair;

/** One session's rules: those that it should have beside or in place of its profile's, and those that it was sent. */
final class SessionRules {
    /** What to send so that the P-GW has the wanted rules. */
    record Difference(List<String> remove, RuleInstall install) {
        static final Difference NONE = new Difference(List.of(), RuleInstall.NONE);
    }

    private static final class Sent {
        Rule rule;
        RuleStatus status = RuleStatus.PENDING;

        /** What the P-GW had under this name, until it has confirmed the change. */
        @Nullable
        Rule previous;

        /** The last request about it may not have arrived. */
        boolean inDoubt;

        @Nullable
        RuleFailure code;

        @Nullable
        String failure;

        Sent(Rule rule, @Nullable Rule previous) {
            this.rule = rule;
            this.previous = previous;
        }
    }

    private final boolean confirms;
    private final Map<String, Rule> added = new LinkedHashMap<>();
    private final Set<String> withheld = new HashSet<>();
    private final Map<String, Sent> sent = new LinkedHashMap<>();

    /** @param confirms whether the P-GW is asked to report each rule that has its resources */
    SessionRules(boolean confirms) {
        this.confirms = confirms;
    }

    /** Wants this rule in place of any of its name. If that has failed, it is tried again. */
    void add(Rule rule) {
        added.put(rule.name(), rule);
        Sent known = sent.get(rule.name());
        if (known != null && known.status == RuleStatus.FAILED) {
            sent.remove(rule.name());
        } else if (known != null) {
            known.code = null;
            known.failure = null;
        }
    }

    /** One of the profile's rules stays away until the profile changes. */
    void remove(String name) {
        Rule rule = added.remove(name);
        if (!name.startsWith(PcrfConfig.APPLICATION_RULE) && (rule == null || rule.source() != RuleSource.UE)) {
            withheld.add(name);
        }
    }

    /** Brings the rules that were added by name up to date. Says whether any has changed or gone. */
    boolean follow(Catalogue catalogue) {
        boolean changed = added.values().removeIf(rule -> rule.isNamed() && !catalogue.hasRule(rule.name()));
        for (Rule old : List.copyOf(added.values())) {
            Rule now = old.isNamed() ? catalogue.rule(old.name(), old.source()) : old;
            if (!now.equals(old)) {
                add(now);
                changed = true;
            }
        }
        return changed;
    }

    List<Rule> addedBy(RuleSource source) {
        List<Rule> rules = new ArrayList<>(added.values());
        rules.removeIf(rule -> rule.source() != source);
        return rules;
    }

    Set<String> names() {
        Set<String> names = new LinkedHashSet<>(sent.keySet());
        names.addAll(added.keySet());
        return names;
    }

    /** The profile's rules all get a new chance. */
    void startProfile() {
        withheld.clear();
        sent.values().removeIf(known -> known.status == RuleStatus.FAILED && known.rule.isStanding());
    }

    /** Takes the difference as sent. */
    Difference update(List<Rule> standing) {
        Map<String, Rule> wanted = new LinkedHashMap<>();
        standing.forEach(rule -> wanted.put(rule.name(), rule));
        wanted.keySet().removeAll(withheld);
        wanted.putAll(added);

        List<String> remove = new ArrayList<>();
        sent.forEach((name, known) -> {
            if (!wanted.containsKey(name) && known.status != RuleStatus.FAILED) {
                remove.add(name);
            }
        });
        sent.keySet().retainAll(wanted.keySet());

        List<RuleDefinition> dynamic = new ArrayList<>();
        List<String> predefined = new ArrayList<>();
        for (Rule rule : wanted.values()) {
            Sent known = sent.get(rule.name());
            if (known != null && !known.inDoubt && Objects.equals(known.rule.definition(), rule.definition())) {
                known.rule = rule;
                continue;
            }
            Rule held = known == null || known.status == RuleStatus.FAILED
                    ? null
                    : known.inDoubt ? known.previous : known.rule;
            if (held != null && !rule.canAmend(held)) {
                remove.add(rule.name());
            }
            sent.put(rule.name(), new Sent(rule, held));
            if (rule.definition() == null) {
                predefined.add(rule.name());
            } else {
                dynamic.add(rule.definition());
            }
        }
        return new Difference(
                remove,
                dynamic.isEmpty() && predefined.isEmpty()
                        ? RuleInstall.NONE
                        : new RuleInstall(dynamic, predefined, confirms));
    }

    /** TS 29.212 §4.5.12. A rule that is only temporarily inactive is still installed. */
    void take(RuleReport report) {
        RuleFailure code = report.failure();
        for (String name : report.names()) {
            Sent known = sent.get(name);
            if (known == null) {
                continue;
            }
            if (report.status() == RuleReport.Status.INACTIVE) {
                fail(known, code, Objects.toString(code, "the P-GW has removed it"));
            } else if (code != null && known.previous != null) {
                keepPrevious(known, known.previous, code, code.toString());
            } else {
                known.status = RuleStatus.ACTIVE;
                known.previous = null;
            }
        }
    }

    /** The P-GW has this decision. Unless it confirms rules, they count as active until it says otherwise. */
    void delivered(Decision decision) {
        if (!confirms) {
            pendingOf(decision).forEach(known -> known.status = RuleStatus.ACTIVE);
        }
    }

    /** The P-GW may or may not have this decision, so the next one repeats what still holds of it. */
    void doubt(Decision decision) {
        for (String name : decision.remove()) {
            sent.computeIfAbsent(name, _ -> new Sent(new Rule(name, RuleSource.OPERATOR, null), null)).inDoubt = true;
        }
        pendingOf(decision).forEach(known -> known.inDoubt = true);
    }

    /** The P-GW took nothing of this decision. */
    void refused(Decision decision, String reason) {
        doubt(decision);
        for (Sent known : pendingOf(decision)) {
            known.inDoubt = false;
            if (known.previous == null) {
                fail(known, null, reason);
            } else {
                keepPrevious(known, known.previous, null, reason);
            }
        }
    }

    List<RuleState> view() {
        return sent.values().stream().map(SessionRules::view).toList();
    }

    /** Null once the rule is neither wanted nor installed. */
    @Nullable
    RuleState view(String name) {
        Sent known = sent.get(name);
        Rule wanted = added.get(name);
        if (wanted != null && (known == null || !Objects.equals(known.rule.definition(), wanted.definition()))) {
            return view(new Sent(wanted, null));
        }
        return known == null ? null : view(known);
    }

    private List<Sent> pendingOf(Decision decision) {
        List<String> names = new ArrayList<>(decision.install().predefined());
        decision.install().dynamic().forEach(definition -> names.add(definition.name()));
        return names.stream()
                .map(sent::get)
                .filter(known -> known != null && known.status == RuleStatus.PENDING)
                .toList();
    }

    private void fail(Sent known, @Nullable RuleFailure code, String failure) {
        known.status = RuleStatus.FAILED;
        known.previous = null;
        known.inDoubt = false;
        known.code = code;
        known.failure = failure;
        if (known.rule.source() == RuleSource.UE) {
            // The UE has been told, and asks anew if it wants to.
            added.remove(known.rule.name());
            sent.remove(known.rule.name());
        }
    }

    /** A change has failed, and the P-GW goes on with what it had. */
    private void keepPrevious(Sent known, Rule previous, @Nullable RuleFailure code, String failure) {
        if (added.remove(previous.name(), known.rule)) {
            known.rule = previous;
            if (!previous.isStanding()) {
                added.put(previous.name(), previous);
            }
        }
        known.status = RuleStatus.ACTIVE;
        known.previous = null;
        known.code = code;
        known.failure = failure;
    }

    private static RuleState view(Sent known) {
        Rule rule = known.rule;
        RuleQos qos = rule.qos();
        return new RuleState(
                rule.name(),
                rule.source(),
                rule.definition() == null,
                known.status,
                qos.qci(),
                qos.guaranteed() == null ? null : new RatePair(qos.guaranteed()),
                qos.maximum() == null ? null : new RatePair(qos.maximum()),
                rule.written(),
                known.code == null ? null : known.code.value(),
                known.failure);
    }
}
