package pecan.pcrf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeKind;
import pecan.runtime.config.PcrfConfig;
import pecan.runtime.config.RuleConfig;
import pecan.runtime.document.Located;

/**
 * What has been made or changed at run time. Each entry hides the configured one of its name.
 *
 * @param profiles the names of each one's rules
 */
public record Edits(Map<String, RuleConfig> rules, Map<String, List<String>> profiles) {
    public static final Edits NONE = new Edits(Map.of(), Map.of());

    Edits with(PcrfApi.EditRule edit) {
        return new Edits(with(rules, edit.name(), edit.definition()), profiles);
    }

    Edits with(PcrfApi.EditProfile edit) {
        return new Edits(rules, with(profiles, edit.name(), edit.rules()));
    }

    /** The core's rules and profiles with these edits. A P-GW's rule is never hidden, and a rule that has gone is left out of its profiles. */
    public PcrfApi.Listing over(Deployment core) {
        PcrfConfig config = core.config().pcrf();
        Map<String, PcrfApi.NamedRule> named = new TreeMap<>();
        BiConsumer<String, RuleConfig> dynamic = (name, rule) -> named.put(
                name,
                new PcrfApi.NamedRule(
                        name,
                        PcrfApi.Provenance.of(config.rules().containsKey(name), rules.containsKey(name)),
                        false,
                        rule));
        config.rules().forEach((name, rule) -> dynamic.accept(name, rule.value()));
        rules.forEach(dynamic);
        core.all(NodeKind.PGW)
                .forEach(pgw -> pgw.config()
                        .pgw()
                        .rules()
                        .forEach((name, rule) -> named.put(
                                name, new PcrfApi.NamedRule(name, PcrfApi.Provenance.CONFIGURED, true, rule))));

        Map<String, List<String>> lists = new LinkedHashMap<>();
        config.profiles()
                .forEach((name, profile) -> lists.put(
                        name, profile.rules().stream().map(Located::value).toList()));
        lists.putAll(new TreeMap<>(profiles));
        return new PcrfApi.Listing(
                List.copyOf(named.values()),
                lists.entrySet().stream()
                        .map(list -> new PcrfApi.NamedProfile(
                                list.getKey(),
                                PcrfApi.Provenance.of(
                                        config.profiles().containsKey(list.getKey()),
                                        profiles.containsKey(list.getKey())),
                                list.getValue().stream()
                                        .filter(named::containsKey)
                                        .toList()))
                        .toList());
    }

    private static <V> Map<String, V> with(Map<String, V> map, String name, @Nullable V value) {
        Map<String, V> changed = new TreeMap<>(map);
        changed.compute(name, (_, _) -> value);
        return changed;
    }
}
