package pecan.deploy.console;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.LiveCore;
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
import pecan.runtime.document.Located;
import pecan.runtime.document.Nearest;
import pecan.runtime.document.Yaml;
import pecan.runtime.live.AdminClient;
import pecan.runtime.step.Failure;

/** The configured rules and profiles, and what each subscriber has of them. */
record PolicyRoutes(LiveCore core) {
    /** @param predefined whether it is a P-GW's, rather than the PCRF's */
    record RuleView(String name, boolean predefined, RuleConfig definition) {}

    record ProfileView(String name, List<String> rules) {}

    record Catalogue(List<RuleView> rules, List<ProfileView> profiles) {}

    record Assignment(String profile) {}

    /** @param definition in YAML, with the keys of a rule in the configuration */
    record Installation(@Nullable String definition) {}

    void addTo(Routes routes) {
        routes.add("GET /rules", _ -> catalogue());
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

    private Catalogue catalogue() {
        PcrfConfig pcrf = core.deployment().config().pcrf();
        Map<String, RuleView> rules = new TreeMap<>();
        core.deployment()
                .all(NodeKind.PGW)
                .forEach(pgw -> pgw.config()
                        .pgw()
                        .rules()
                        .forEach((name, rule) -> rules.put(name, new RuleView(name, true, rule))));
        pcrf.rules().forEach((name, rule) -> rules.put(name, new RuleView(name, false, rule.value())));
        return new Catalogue(
                List.copyOf(rules.values()),
                pcrf.profiles().entrySet().stream()
                        .map(profile -> new ProfileView(
                                profile.getKey(),
                                profile.getValue().rules().stream()
                                        .map(Located::value)
                                        .toList()))
                        .toList());
    }

    private Object assign(Request request) {
        PcrfApi.Assign assign = new PcrfApi.Assign(
                request.imsi(), apn(request), request.json(Assignment.class).profile());
        String problem = assign.problemIn(core.deployment().config());
        if (problem != null) {
            throw new BadInputException(problem);
        }
        return atEach(PcrfApi.ASSIGN, assign);
    }

    private Object install(Request request) {
        String name = request.part("name");
        String yaml = request.json(Installation.class).definition();
        if (yaml == null && !core.deployment().rules().contains(name)) {
            throw new BadInputException(
                    Nearest.unknown("rule", name, core.deployment().rules()));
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

    /** Any PCRF may get the subscriber's next session. */
    private <Q> Object atEach(Operation<Q, Operation.Nothing> operation, Q request) {
        pcrfs().forEach(pcrf -> core.client(pcrf.name()).call(operation, request));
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
