package pecan.runtime.admin;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.qos.Qci;
import pecan.protocols.qos.ServiceClass;
import pecan.runtime.config.Config;
import pecan.runtime.config.RatePair;
import pecan.runtime.config.RuleConfig;
import pecan.runtime.document.Nearest;

/**
 * The PCRF's state, and what an operator can do to policy. An operation on live sessions that names no APN needs the
 * subscriber to be on just one.
 */
public final class PcrfApi {
    public static final Operation<Operation.Nothing, State> STATE = Operation.query("state", State.class);
    public static final Operation<Show, Policy> SHOW = new Operation<>("show", Show.class, Policy.class);

    /** Like the next two, ends once the store has the change and the P-GWs have taken it. */
    public static final Operation<Assign, Operation.Nothing> ASSIGN = Operation.command("assign", Assign.class);

    /** Without an APN, takes away all of a subscriber's assignments. */
    public static final Operation<Target, Operation.Nothing> UNASSIGN = Operation.command("unassign", Target.class);

    /** Without an APN, on all of them. */
    public static final Operation<Target, Operation.Nothing> RESET_USAGE =
            Operation.command("reset-usage", Target.class);

    /** Ends once the rule is active, and fails if it has failed or is still pending after 30 seconds. */
    public static final Operation<Install, Operation.Nothing> INSTALL = Operation.command("install", Install.class);

    /** Ends once the P-GW has answered, which may be before the rule's bearer is gone. */
    public static final Operation<Remove, Operation.Nothing> REMOVE = Operation.command("remove", Remove.class);

    /** Has the P-GW end the PDN connection, and ends once that has agreed. */
    public static final Operation<Target, Operation.Nothing> END = Operation.command("end", Target.class);

    /** Reads the subscribers' own rules from the store again, and ends once the P-GWs have the changes. */
    public static final Operation<Operation.Nothing, Operation.Nothing> RELOAD_RULES =
            Operation.command("reload-rules", Operation.Nothing.class);

    /** The named rules and the profiles, as configured and edited. */
    public static final Operation<Operation.Nothing, Listing> RULES = Operation.query("rules", Listing.class);

    /** Like the next, ends once the store has the change. Sessions get it after that, at a pace. */
    public static final Operation<EditRule, Operation.Nothing> EDIT_RULE =
            Operation.command("edit-rule", EditRule.class);

    public static final Operation<EditProfile, Operation.Nothing> EDIT_PROFILE =
            Operation.command("edit-profile", EditProfile.class);

    private PcrfApi() {}

    /** @param definition null to go back to the configuration, which may have no such rule */
    public record EditRule(String name, @Nullable RuleConfig definition) {}

    /** @param rules null to go back to the configuration, which may have no such profile */
    public record EditProfile(String name, @Nullable List<String> rules) {
        public EditProfile {
            check(rules);
        }

        public static void check(@Nullable List<String> rules) {
            if (rules != null && rules.stream().anyMatch(Objects::isNull)) {
                throw new IllegalArgumentException("rules takes names, not null");
            }
        }
    }

    public record Listing(List<NamedRule> rules, List<NamedProfile> profiles) {
        public List<String> ruleNames() {
            return rules.stream().map(NamedRule::name).toList();
        }

        public List<String> profileNames() {
            return profiles.stream().map(NamedProfile::name).toList();
        }
    }

    /** @param predefined whether it is a P-GW's, rather than the PCRF's */
    public record NamedRule(String name, Provenance origin, boolean predefined, RuleConfig definition) {}

    public record NamedProfile(String name, Provenance origin, List<String> rules) {}

    public enum Provenance {
        CONFIGURED,
        /** Configured, and changed at run time. */
        CHANGED,
        /** Made at run time. */
        CREATED;

        public static Provenance of(boolean configured, boolean edited) {
            return !edited ? CONFIGURED : configured ? CHANGED : CREATED;
        }
    }

    /** @param applications the Session-Ids of Rx */
    public record State(List<Session> sessions, List<String> applications, List<Link> links, List<Holding> holdings) {}

    /** What is reserved of one class on a transport link. */
    public record Link(String name, ServiceClass serviceClass, RatePair capacity, RatePair reserved) {}

    /** @param gateway the Diameter identity of the P-GW that holds it */
    public record Session(
            String id,
            String gateway,
            Imsi imsi,
            Apn apn,
            @Nullable UeAddress address) {}

    public record Show(Imsi imsi) {}

    public record Target(Imsi imsi, @Nullable Apn apn) {}

    /** @param apn null for every APN that has no assignment of its own */
    public record Assign(Imsi imsi, @Nullable Apn apn, String profile) {
        /** What the configuration or these profiles lack for it, or null. */
        public @Nullable String problemIn(Config config, Collection<String> profiles) {
            if (!profiles.contains(profile)) {
                return Nearest.unknown("profile", profile, profiles);
            }
            return apn == null || apn.equals(Apn.WILDCARD) || config.apns().containsKey(apn)
                    ? null
                    : Nearest.unknown(
                            "APN",
                            apn.name(),
                            config.apns().keySet().stream().map(Apn::name).toList());
        }
    }

    /** @param definition null for the named rule, whose later edits the session then follows */
    public record Install(
            Imsi imsi,
            @Nullable Apn apn,
            String rule,
            @Nullable RuleConfig definition) {}

    public record Remove(Imsi imsi, @Nullable Apn apn, String rule) {}

    /** One subscriber's policy. */
    public record Policy(
            Imsi imsi,
            List<Assignment> assignments,
            List<Usage> usage,
            List<OwnRule> ownRules,
            List<SessionPolicy> sessions) {}

    /** A rule that one subscriber has on an APN, whatever its profile. */
    public record OwnRule(Apn apn, RuleConfig rule) {}

    /** @param apn {@code *} for all */
    public record Assignment(Apn apn, String profile) {}

    /** What the P-GWs have reported against allowances. */
    public record Usage(Apn apn, long bytes) {}

    /**
     * @param profile the one in force, after areas and allowances
     * @param tac as last reported
     * @param allowanceLeft in bytes, as of the last report
     */
    public record SessionPolicy(
            String id,
            Apn apn,
            @Nullable UeAddress address,
            @Nullable Integer tac,
            @Nullable String profile,
            @Nullable Qci qci,
            @Nullable Integer priority,
            @Nullable RatePair ambr,
            boolean online,
            @Nullable Long allowanceLeft,
            List<RuleState> rules) {}

    /**
     * @param definition of a rule that the operator has given to this session or subscriber alone
     * @param failureCode the P-GW's Rule-Failure-Code
     * @param failure in words; an active rule has one if a change to it failed
     */
    public record RuleState(
            String name,
            RuleSource source,
            boolean predefined,
            RuleStatus status,
            @Nullable Qci qci,
            @Nullable RatePair gbr,
            @Nullable RatePair mbr,
            @Nullable RuleConfig definition,
            @Nullable Integer failureCode,
            @Nullable String failure) {}

    /** Who asked for a rule. */
    public enum RuleSource {
        PROFILE,
        SUBSCRIPTION,
        OPERATOR,
        UE,
        APPLICATION
    }

    public enum RuleStatus {
        PENDING,
        ACTIVE,
        FAILED
    }
}
