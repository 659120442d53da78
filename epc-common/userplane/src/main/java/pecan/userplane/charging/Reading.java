package pecan.userplane.charging;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import pecan.protocols.qos.RatingGroup;

/** What a bearer has carried, by rating group. An S-GW knows only the default one. */
public record Reading(Map<RatingGroup, Usage> groups) {
    public static final Reading NONE = new Reading(Map.of());

    public Reading plus(RatingGroup group, Usage more) {
        Map<RatingGroup, Usage> sum = new HashMap<>(groups);
        sum.merge(group, more, Usage::plus);
        return new Reading(Map.copyOf(sum));
    }

    Usage sum() {
        return groups.values().stream().reduce(Usage.NONE, Usage::plus);
    }

    /** The groups that have grown since then, in order. With none, the default one shows its nothing. */
    Map<RatingGroup, Usage> since(Reading earlier) {
        Map<RatingGroup, Usage> grown = new TreeMap<>(Comparator.comparingLong(RatingGroup::value));
        groups.forEach((group, usage) -> grown.put(group, usage.minus(earlier.groups.getOrDefault(group, Usage.NONE))));
        grown.values().removeIf(Usage.NONE::equals);
        return grown.isEmpty() ? Map.of(RatingGroup.DEFAULT, Usage.NONE) : grown;
    }
}
