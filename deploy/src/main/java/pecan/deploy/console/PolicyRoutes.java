package pecan.deploy.console;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.LiveCore;
import pecan.pcrf.Edits;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.config.PcrfConfig;
import pecan.runtime.config.RuleConfig;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Nearest;
import pecan.runtime.document.Yaml;
import pecan.runtime.live.AdminClient;
import pecan.runtime.step.Failure;

/** The named rules and profiles, and what each subscriber has of them. */
record PolicyRoutes(LiveCore core) {
    record RuleList(List<String> rules) {
        RuleList {
            PcrfApi.EditProfile.check(rules);
        }
    }

    /** @param definition in YAML, with the keys of a rule in the configuration */
    record Definition(String definition) {}

    record Assignment(String profile) {}

    /** @param definition as in {@link Definition}, or null for the named rule */
    record Installation(@Nullable String definition) {}

    void addTo(Routes routes) {
        routes.add("GET /rules", _ -> listing());
        routes.add("PUT /rules/{name}", this::putRule);
        routes.add("DELETE /rules/{name}", request -> deleteRule(request.part("name")));
        routes.add("PUT /profiles/{name}", this::putProfile);
        routes.add("DELETE /profiles/{name}", request -> deleteProfile(request.part("name")));
        routes.add(
                "GET /policies/{imsi}",
                request -> pcrfOf(request.imsi()).call(PcrfApi.SHOW, new PcrfApi.Show(request.imsi())));
        routes.add("PUT /policies/{imsi}/profile apn", this::assign);
        routes.add("DELETE /policies/{imsi}/profile apn", request -> atEach(PcrfApi.UNASSIGN, target(request)));
        routes.add("DELETE /policies/{imsi}/usage apn", request -> atEach(PcrfApi.RESET_USAGE, target(request)));
        routes.add("PUT /policies/{imsi}/rules/{name} apn", this::install);
        routes.add(
                "DELETE /policies/{imsi}/rules/{name} apn",
                request -> pcrfOf(request.imsi())
                        .call(PcrfApi.REMOVE, new PcrfApi.Remove(request.imsi(), apn(request), request.part("name"))));
    }

    /** Beside an external PCRF, the P-GWs' rules are still worth showing. */
    private PcrfApi.Listing listing() {
        return core.deployment().nodes(NodeKind.PCRF).isEmpty()
                ? Edits.NONE.over(core.deployment())
                : core.client(pcrfs().getFirst().name()).ask(PcrfApi.RULES);
    }

    private Object putRule(Request request) {
        String name = request.part("name");
        return atEach(
                PcrfApi.EDIT_RULE,
                new PcrfApi.EditRule(
                        name, definition(name, request.json(Definition.class).definition())));
    }

    private Object deleteRule(String name) {
        requireEdited(
                "rule",
                name,
                listing().rules().stream().collect(toMap(PcrfApi.NamedRule::name, PcrfApi.NamedRule::origin)));
        return atEach(PcrfApi.EDIT_RULE, new PcrfApi.EditRule(name, null));
    }

    private Object putProfile(Request request) {
        List<String> rules = request.json(RuleList.class).rules();

        requireRules(rules);
        return atEach(PcrfApi.EDIT_PROFILE, new PcrfApi.EditProfile(request.part("name"), rules));
    }

    private Object deleteProfile(String name) {
        requireEdited(
                "profile",
                name,
                listing().profiles().stream().collect(toMap(PcrfApi.NamedProfile::name, PcrfApi.NamedProfile::origin)));
        return atEach(PcrfApi.EDIT_PROFILE, new PcrfApi.EditProfile(name, null));
    }

    private static void requireEdited(String noun, String name, Map<String, PcrfApi.Provenance> all) {
        if (!all.containsKey(name)) {
            throw Refusal.notFound(Nearest.unknown(noun, name, new TreeSet<>(all.keySet())));
        }
        if (all.get(name) == PcrfApi.Provenance.CONFIGURED) {
            throw new Failure(noun + " \"" + name + "\" is in the configuration, and can be deleted only there");
        }
    }

    private void requireRules(List<String> names) {
        List<String> known = listing().ruleNames();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new BadInputException(Nearest.unknown("rule", name, known));
            }
        }
    }

    private Object assign(Request request) {
        PcrfApi.Assign assign = new PcrfApi.Assign(
                request.imsi(), apn(request), request.json(Assignment.class).profile());
        String problem = assign.problemIn(core.deployment().config(), listing().profileNames());
        if (problem != null) {
            throw new BadInputException(problem);
        }
        return atEach(PcrfApi.ASSIGN, assign);
    }

    private Object install(Request request) {
        String name = request.part("name");
        String yaml = request.json(Installation.class).definition();
        if (yaml == null) {
            requireRules(List.of(name));
        }
        PcrfApi.Install install =
                new PcrfApi.Install(request.imsi(), apn(request), name, yaml == null ? null : definition(name, yaml));
        return pcrfOf(request.imsi()).call(PcrfApi.INSTALL, install);
    }

    private static RuleConfig definition(String name, String yaml) {
        RuleConfig rule = Binder.bind(RuleConfig.class, Yaml.parse(yaml, "definition"));
        try {
            PcrfConfig.checkDynamic(name, rule);
            return rule;
        } catch (IllegalArgumentException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
    }

    /** Any PCRF may get the next session. The first, whose listing is shown, changes only once all the others have. */
    private <Q> Object atEach(Operation<Q, Operation.Nothing> operation, Q request) {
        pcrfs().reversed().forEach(pcrf -> core.client(pcrf.name()).call(operation, request));
        return Operation.NOTHING;
    }

    /** The one that has a session of the subscriber's, or else the first. */
    private AdminClient pcrfOf(Imsi imsi) {
        return core.client(
                Answers.of(pcrfs(), pcrf -> core.client(pcrf.name()).call(PcrfApi.SHOW, new PcrfApi.Show(imsi)))
                        .entrySet()
                        .stream()
                        .filter(policy -> !policy.getValue().sessions().isEmpty())
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(pcrfs().getFirst().name()));
    }

    private List<NodeConfig> pcrfs() {
        List<NodeConfig> own = core.deployment().nodes(NodeKind.PCRF);
        if (own.isEmpty()) {
            throw new Failure("the PCRF is external, so its policy is not for Pecan to show or change");
        }
        return own;
    }

    private static PcrfApi.Target target(Request request) {
        return new PcrfApi.Target(request.imsi(), apn(request));
    }

    private static @Nullable Apn apn(Request request) {
        return request.value("apn", text -> Apn.parse(text).networkIdentifier());
    }
}
