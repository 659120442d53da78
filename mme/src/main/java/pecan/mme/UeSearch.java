package pecan.mme;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pecan.mme.context.Registry;
import pecan.mme.context.UeContext;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.UeAddress;
import pecan.runtime.admin.MmeApi;

/** Finds one page of UEs, and describes only those. */
final class UeSearch {
    private static final int SHORTEST_IMSI = 6;
    private static final int LONGEST_IMSI = 15;
    private static final Pattern DIGITS = Pattern.compile("\\d{1," + LONGEST_IMSI + "}");

    /** Of the IMSIs that begin alike. */
    private static final int MOST_COUNTED = 1000;

    private UeSearch() {}

    static MmeApi.UePage page(Registry registry, MmeApi.UeQuery query) {
        String search = query.search();
        NavigableMap<Imsi, UeContext> range =
                search == null ? registry.inOrder() : beginningWith(search, registry.inOrder());
        if (range == null) {
            return pass(registry.all(), matcher(requireNonNull(search)), query);
        }
        if (query.state() != null) {
            return pass(search == null ? registry.all() : range.values(), _ -> true, query);
        }
        List<MmeApi.Ue> page = new ArrayList<>();
        Imsi after = query.after();
        Map.Entry<Imsi, UeContext> next = after == null ? range.firstEntry() : range.higherEntry(after);
        while (next != null && page.size() < query.limit()) {
            page.add(next.getValue().state());
            next = range.higherEntry(next.getKey());
        }
        return new MmeApi.UePage(search == null ? Integer.valueOf(range.size()) : countIfFew(range), page);
    }

    /** Null if no IMSI begins so, and the search may be another part of one. */
    private static @Nullable NavigableMap<Imsi, UeContext> beginningWith(
            String search, NavigableMap<Imsi, UeContext> all) {
        if (!DIGITS.matcher(search).matches()) {
            return null;
        }
        NavigableMap<Imsi, UeContext> range =
                all.subMap(padded(search, "0", SHORTEST_IMSI), true, padded(search, "9", LONGEST_IMSI), true);
        return range.isEmpty() && search.length() < LONGEST_IMSI ? null : range;
    }

    private static Imsi padded(String digits, String filler, int length) {
        return new Imsi(digits + filler.repeat(Math.max(0, length - digits.length())));
    }

    /** A range's own size takes a pass over it. */
    private static @Nullable Integer countIfFew(NavigableMap<Imsi, UeContext> range) {
        int count = 0;
        for (Iterator<Imsi> each = range.keySet().iterator(); each.hasNext(); each.next()) {
            if (++count > MOST_COUNTED) {
                return null;
            }
        }
        return count;
    }

    private static MmeApi.UePage pass(Collection<UeContext> ues, Predicate<UeContext> sought, MmeApi.UeQuery query) {
        Imsi after = query.after();
        TreeMap<Imsi, UeContext> first = new TreeMap<>();
        int matching = 0;
        for (UeContext ue : ues) {
            if ((query.state() == null || ue.mode() == query.state()) && sought.test(ue)) {
                matching++;
                if ((after == null || ue.imsi().compareTo(after) > 0)
                        && (first.size() < query.limit() || ue.imsi().compareTo(first.lastKey()) < 0)) {
                    first.put(ue.imsi(), ue);
                    if (first.size() > query.limit()) {
                        first.pollLastEntry();
                    }
                }
            }
        }
        return new MmeApi.UePage(
                matching, first.values().stream().map(UeContext::state).toList());
    }

    private static Predicate<UeContext> matcher(String search) {
        if (!search.contains(".") && !search.contains(":")) {
            return ue -> ue.imsi().digits().contains(search);
        }
        try {
            IpAddress address = UeAddress.parse(search).keys().findFirst().orElseThrow();
            return ue -> ue.sessions().pdns().stream()
                    .anyMatch(pdn -> pdn.address().keys().anyMatch(address::equals));
        } catch (IllegalArgumentException notAWholeAddress) {
            return _ -> false;
        }
    }
}
