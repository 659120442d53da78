package pecan.pcrf;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.PcrfApi;

/**
 * What the SPR holds for one subscriber, TS 23.203 §6.2.4.
 *
 * @param profiles the assigned ones, with {@link Apn#WILDCARD} for every other APN
 * @param usage in bytes
 */
public record Subscription(Map<Apn, String> profiles, Map<Apn, Long> usage) {
    static final Subscription NONE = new Subscription(Map.of(), Map.of());

    /** @param apn null for all */
    public Subscription assigned(@Nullable Apn apn, String profile) {
        return new Subscription(with(profiles, requireNonNullElse(apn, Apn.WILDCARD), profile), usage);
    }

    /** @param apn null for every assignment */
    public Subscription unassigned(@Nullable Apn apn) {
        return new Subscription(without(profiles, apn), usage);
    }

    /** @param apn null for all */
    public Subscription withoutUsage(@Nullable Apn apn) {
        return new Subscription(profiles, without(usage, apn));
    }

    Subscription afterUsing(Apn apn, long bytes) {
        long before = used(apn);
        return new Subscription(profiles, with(usage, apn, before + Math.min(bytes, Long.MAX_VALUE - before)));
    }

    @Nullable
    String profile(Apn apn) {
        return profiles.getOrDefault(apn, profiles.get(Apn.WILDCARD));
    }

    long used(Apn apn) {
        return usage.getOrDefault(apn, 0L);
    }

    public PcrfApi.Policy view(Imsi imsi, List<PcrfApi.OwnRule> rules, List<PcrfApi.SessionPolicy> sessions) {
        return new PcrfApi.Policy(
                imsi, listed(profiles, PcrfApi.Assignment::new), listed(usage, PcrfApi.Usage::new), rules, sessions);
    }

    private static <V, R> List<R> listed(Map<Apn, V> map, BiFunction<Apn, V, R> row) {
        return map.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.comparing(Apn::name)))
                .map(entry -> row.apply(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static <V> Map<Apn, V> with(Map<Apn, V> map, Apn apn, V value) {
        Map<Apn, V> changed = new HashMap<>(map);
        changed.put(apn, value);
        return Map.copyOf(changed);
    }

    private static <V> Map<Apn, V> without(Map<Apn, V> map, @Nullable Apn apn) {
        Map<Apn, V> changed = new HashMap<>(map);
        changed.keySet().removeIf(key -> apn == null || key.equals(apn));
        return Map.copyOf(changed);
    }
}
