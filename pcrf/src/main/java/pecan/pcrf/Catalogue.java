package pecan.pcrf;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.gx.EventTrigger;
import pecan.protocols.diameter.gx.RuleDefinition;
import pecan.protocols.identity.Apn;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.admin.PcrfApi.RuleSource;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.PcrfConfig;
import pecan.runtime.config.ProfileConfig;
import pecan.runtime.config.RuleConfig;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Located;
import pecan.runtime.document.Nearest;
import pecan.runtime.step.Failure;

/** The named rules and the profiles, and the choice among them. */
final class Catalogue {
    private static final List<EventTrigger> ALWAYS = List.of(
            EventTrigger.QOS_CHANGE,
            EventTrigger.DEFAULT_EPS_BEARER_QOS_CHANGE,
            EventTrigger.SUCCESSFUL_RESOURCE_ALLOCATION);

    /**
     * @param triggers those of the profile that the choice started from
     * @param limit the usage at which the profile gives way, if it has an allowance
     */
    record Choice(Profile profile, List<EventTrigger> triggers, long limit) {}

    private final Deployment core;
    private final PcrfConfig config;
    private final Map<String, PcrfApi.NamedRule> rules = new TreeMap<>();
    private final Map<String, List<String>> rulesOfProfiles = new HashMap<>();
    private final Map<String, Profile> profiles = new HashMap<>();
    private final Profile asSubscribed;
    private PcrfApi.Listing listing;

    Catalogue(Deployment core, Edits edits) {
        this.core = core;
        config = core.config().pcrf();
        ProfileConfig none = Binder.bind(ProfileConfig.class);
        asSubscribed = new Profile(null, none, List.of(), triggers(none));
        take(edits);
    }

    /** In place of the edits so far. */
    void take(Edits edits) {
        listing = edits.over(core);
        rules.clear();
        rulesOfProfiles.clear();
        profiles.clear();
        listing.rules().forEach(rule -> rules.put(rule.name(), rule));
        listing.profiles().forEach(profile -> rulesOfProfiles.put(profile.name(), profile.rules()));
        rulesOfProfiles.keySet().forEach(this::profile);
    }

    PcrfApi.Listing listing() {
        return listing;
    }

    boolean hasRule(String name) {
        return rules.containsKey(name);
    }

    boolean hasProfile(String name) {
        return profiles.containsKey(name);
    }

    /**
     * Starts from the assigned profile or else the APN's, and follows areas and used-up allowances. Allowances in a
     * row add up.
     */
    Choice choose(@Nullable String assigned, Apn apn, @Nullable Integer tac, long used) {
        Profile first = assigned != null && hasProfile(assigned) ? profile(assigned) : defaultOf(apn);
        Profile profile = first;
        long limit = 0;
        while (true) {
            String next = profile.inArea(tac);
            ProfileConfig.Allowance allowance = profile.config().allowance();
            if (next == null && allowance != null) {
                limit += allowance.bytes().bytes();
                next = used >= limit ? allowance.then().value() : null;
            }
            if (next == null) {
                return new Choice(profile, first.triggers(), limit);
            }
            profile = profile(next);
        }
    }

    /** A named rule. Throws a {@link Failure} if there is none of this name. */
    Rule rule(String name, RuleSource source) {
        PcrfApi.NamedRule named = rules.get(name);
        if (named == null) {
            throw new Failure(Nearest.unknown("rule", name, rules.keySet()));
        }
        return new Rule(
                name,
                source,
                named.predefined() ? null : RuleDefinition.of(named.definition().named(name)),
                true,
                null);
    }

    /** A rule that the operator has written out. Throws a {@link Failure} if it cannot be sent. */
    Rule rule(String name, RuleConfig given) {
        if (core.predefinedRules().contains(name)) {
            throw new Failure("\"" + name + "\" is a predefined rule of the P-GW; give this one another name");
        }
        try {
            PcrfConfig.checkDynamic(name, given);
            return Rule.own(name, RuleSource.OPERATOR, given);
        } catch (IllegalArgumentException e) {
            throw new Failure(String.valueOf(e.getMessage()));
        }
    }

    private Profile defaultOf(Apn apn) {
        Located<String> name = config.apns().getOrDefault(apn, config.apns().get(Apn.WILDCARD));
        return name == null ? asSubscribed : profile(name.value());
    }

    private Profile profile(String name) {
        Profile profile = profiles.get(name);
        if (profile == null) {
            ProfileConfig settings = config.settingsOf(name);
            profile = new Profile(
                    name,
                    settings,
                    requireNonNull(rulesOfProfiles.get(name)).stream()
                            .map(rule -> rule(rule, RuleSource.PROFILE))
                            .toList(),
                    triggers(settings));
            profiles.put(name, profile);
        }
        return profile;
    }

    private List<EventTrigger> triggers(ProfileConfig settings) {
        Set<EventTrigger> triggers = new TreeSet<>(Comparator.comparingInt(EventTrigger::value));
        triggers.addAll(ALWAYS);
        if (!settings.areas().isEmpty()
                || config.links().values().stream()
                        .anyMatch(link -> !link.tacs().isEmpty())) {
            triggers.addAll(List.of(EventTrigger.USER_LOCATION_CHANGE, EventTrigger.TAI_CHANGE));
        }
        if (settings.allowance() != null) {
            triggers.add(EventTrigger.USAGE_REPORT);
        }
        settings.successors()
                .forEach(next -> triggers.addAll(profile(next.value()).triggers()));
        return List.copyOf(triggers);
    }
}
