package pecan.mme;

import java.util.Collection;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pecan.mme.context.UeContext;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.UeAddress;
import pecan.runtime.admin.MmeApi;

/** Finds one page of UEs in a single pass, and describes only those. */
final class UeSearch {
    private UeSearch() {}

    static MmeApi.UePage page(Collection<UeContext> ues, MmeApi.UeQuery query) {
        Predicate<UeContext> sought = matcher(query.search());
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

    private static Predicate<UeContext> matcher(@Nullable String search) {
        if (search == null) {
            return _ -> true;
        }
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
