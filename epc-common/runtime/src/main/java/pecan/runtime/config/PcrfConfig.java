package pecan.runtime.config;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Nearest;
import pecan.runtime.document.Range;

/** The section {@code pcrf}. */
public record PcrfConfig(
        @Doc("The PCRF's address.") @Default("127.0.0.9") Ipv4Address address,

        @Doc("Dynamic PCC rules by name, which the PCRF sends whole.")
        Map<String, Located<RuleConfig>> rules,

        @Doc("Policy profiles by name.") Map<String, ProfileConfig> profiles,

        @Doc("Each APN's profile, for subscribers who have none assigned. Without one, all is granted as subscribed.")
        Map<Apn, Located<String>> apns,

        @Doc("The transport links by name. Without any, all that policy allows is admitted.")
        Map<String, LinkConfig> links,

        @Doc("The most Gx sessions that it keeps. A further one gets UNABLE_TO_COMPLY.")
        @Default("10000000")
        @Range(min = 1)
        int maxSessions) {
    /** Followed by a number, names a rule that a UE asked for. */
    public static final String UE_RULE = "ue-";

    /** Starts the name of each rule for calls and other application sessions. */
    public static final String APPLICATION_RULE = "af-";

    public PcrfConfig {
        rules.forEach((name, rule) -> {
            try {
                checkDynamic(name, rule.value());
            } catch (IllegalArgumentException e) {
                throw rule.problem(String.valueOf(e.getMessage()));
            }
        });
        apns.values().forEach(name -> requireKnown(name, profiles));
        Set<String> checked = new HashSet<>();
        profiles.keySet().forEach(name -> follow(name, profiles, new ArrayList<>(), checked));
    }

    /** A profile's settings. One that was made at run time has the defaults. */
    public ProfileConfig settingsOf(String profile) {
        return requireNonNullElseGet(profiles.get(profile), () -> Binder.bind(ProfileConfig.class));
    }

    /** Throws {@link IllegalArgumentException} for a rule that the PCRF cannot send. */
    public static void checkDynamic(String name, RuleConfig rule) {
        if (!name.matches("[\\w.-]{1,64}") || name.matches(UE_RULE + "\\d+")) {
            throw new IllegalArgumentException(
                    "a rule's name has up to 64 letters, digits, dots, hyphens and underscores, and " + UE_RULE + "1, "
                            + UE_RULE + "2 and so on are kept for the rules that UEs ask for");
        }
        if (name.startsWith(APPLICATION_RULE)) {
            throw new IllegalArgumentException(
                    "names that start with " + APPLICATION_RULE + " are kept for the rules of calls");
        }
        if (rule.application() != null) {
            throw new IllegalArgumentException("rule \"" + name
                    + "\" has an application, which only a predefined rule can detect; move it to pgw.rules");
        }
    }

    /** The part of the check that needs other sections. */
    void checkNamesIn(Deployment core) {
        List<String> networks =
                core.config().apns().keySet().stream().map(Apn::name).toList();
        apns.forEach((apn, profile) -> {
            if (!apn.equals(Apn.WILDCARD) && !networks.contains(apn.name())) {
                throw profile.problem("pcrf.apns has an " + Nearest.unknown("APN", apn.name(), networks));
            }
        });
        Set<String> predefined = core.predefinedRules();
        rules.forEach((name, rule) -> {
            if (predefined.contains(name)) {
                throw rule.problem("rule \"" + name + "\" is in both pcrf.rules and pgw.rules; rename one");
            }
        });
        Set<String> known = core.rules();
        for (ProfileConfig profile : profiles.values()) {
            for (Located<String> name : profile.rules()) {
                if (!known.contains(name.value())) {
                    throw name.problem(Nearest.unknown("rule", name.value(), known));
                }
            }
        }
    }

    private static void follow(
            String name, Map<String, ProfileConfig> profiles, List<String> path, Set<String> checked) {
        if (checked.contains(name)) {
            return;
        }
        path.add(name);
        for (Located<String> next : requireNonNull(profiles.get(name)).successors()) {
            requireKnown(next, profiles);
            if (path.contains(next.value())) {
                throw next.problem("the profiles lead in a loop: " + String.join(", ", path) + ", " + next.value()
                        + "; end it with a profile that has no allowance or areas");
            }
            follow(next.value(), profiles, path, checked);
        }
        checked.add(path.removeLast());
    }

    private static void requireKnown(Located<String> name, Map<String, ProfileConfig> profiles) {
        if (!profiles.containsKey(name.value())) {
            throw name.problem(Nearest.unknown("profile", name.value(), profiles.keySet()));
        }
    }
}
