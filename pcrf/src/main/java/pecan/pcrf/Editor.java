package pecan.pcrf;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.text.Printable;
import pecan.runtime.admin.Operations;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.PcrfConfig;
import pecan.runtime.config.RuleConfig;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** Makes, changes and deletes named rules and profiles at run time, one edit after another. */
final class Editor {
    private static final Logger LOG = LoggerFactory.getLogger(Editor.class);
    private static final int MOST_EDITS = 1000;

    private final Environment env;
    private final PcrfConfig config;
    private final Catalogue catalogue;
    private final Spr spr;
    private final Sessions sessions;
    private final Pushes pushes;
    private Step<Void> latest = Step.done();

    Editor(Environment env, PcrfConfig config, Catalogue catalogue, Spr spr, Sessions sessions, Pushes pushes) {
        this.env = env;
        this.config = config;
        this.catalogue = catalogue;
        this.spr = spr;
        this.sessions = sessions;
        this.pushes = pushes;
        warnOfDifferences();
    }

    void serve(Operations operations) {
        operations.query(PcrfApi.RULES, () -> Step.of(catalogue.listing()));
        operations.command(PcrfApi.EDIT_RULE, edit -> inTurn(() -> checked(edit)));
        operations.command(PcrfApi.EDIT_PROFILE, edit -> inTurn(() -> checked(edit)));
    }

    /** Someone who changes the file would otherwise wonder why nothing happens. */
    private void warnOfDifferences() {
        Edits edits = spr.edits();
        for (PcrfApi.NamedRule rule : catalogue.listing().rules()) {
            if (rule.origin() == PcrfApi.Provenance.CHANGED) {
                LOG.warn(
                        "rule \"{}\" is as it was changed at run time, not as configured; the console can revert it",
                        rule.name());
            } else if (rule.predefined() && edits.rules().containsKey(rule.name())) {
                LOG.warn(
                        "rule \"{}\" is now in pgw.rules, so the one that was made at run time does not count",
                        rule.name());
            }
        }
        edits.profiles().forEach((profile, rules) -> {
            if (config.profiles().containsKey(profile)) {
                LOG.warn(
                        "profile \"{}\" has the rules that it got at run time, not those configured; the console can revert it",
                        Printable.of(profile));
            }
            rules.stream()
                    .filter(rule -> !catalogue.hasRule(rule))
                    .forEach(rule -> LOG.warn(
                            "profile \"{}\" does without rule \"{}\", which is no longer configured",
                            Printable.of(profile),
                            Printable.of(rule)));
        });
    }

    private Edits checked(PcrfApi.EditRule edit) {
        String name = edit.name();
        RuleConfig definition = edit.definition();
        if (definition != null) {
            // Throws if it cannot be sent.
            catalogue.rule(name, definition);
        } else if (catalogue.listing().rules().stream()
                .anyMatch(rule -> rule.name().equals(name) && rule.origin() == PcrfApi.Provenance.CREATED)) {
            List<String> users = catalogue.listing().profiles().stream()
                    .filter(profile -> profile.rules().contains(name))
                    .map(PcrfApi.NamedProfile::name)
                    .toList();
            if (!users.isEmpty()) {
                throw new Failure("rule \"" + name + "\" is in use; first take it out of these profiles: "
                        + String.join(", ", users));
            }
        }
        return spr.edits().with(edit);
    }

    private Edits checked(PcrfApi.EditProfile edit) {
        String name = edit.name();
        List<String> rules = edit.rules();
        if (rules != null) {
            if (!catalogue.hasProfile(name) && !name.matches("[\\w.-]{1,64}")) {
                throw new Failure("a profile's name has up to 64 letters, digits, dots, hyphens and underscores");
            }
            // Throws for an unknown one.
            rules.forEach(rule -> catalogue.rule(rule, PcrfApi.RuleSource.PROFILE));
            if (Set.copyOf(rules).size() < rules.size()) {
                throw new Failure("a profile takes each rule once");
            }
        } else if (catalogue.hasProfile(name)
                && !config.profiles().containsKey(name)
                && spr.assignedProfiles().contains(name)) {
            throw new Failure("profile \"" + name + "\" is in use; first unassign it from its subscribers");
        }
        return spr.edits().with(edit);
    }

    private Step<Void> inTurn(Supplier<Edits> edit) {
        latest = latest.onFailure(_ -> Step.done()).then(() -> store(edit.get()));
        return latest.shielded();
    }

    private Step<Void> store(Edits edits) {
        if (edits.rules().size() + edits.profiles().size() > MOST_EDITS) {
            throw new Failure("the store keeps up to " + MOST_EDITS
                    + " edited rules and profiles; move some to the configuration");
        }
        return spr.replace(edits).thenDo(() -> apply(edits));
    }

    private void apply(Edits edits) {
        catalogue.take(edits);
        List<Session> affected = new ArrayList<>();
        for (Session session : sessions.all()) {
            if (session.follow(catalogue, sessions.profile(session))) {
                affected.add(session);
            }
        }
        LOG.info("an edit of the rules or profiles concerns {} sessions", affected.size());
        env.pace(affected, session -> pushes.update(session));
    }
}
