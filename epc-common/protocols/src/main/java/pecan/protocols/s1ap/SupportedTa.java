package pecan.protocols.s1ap;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.ran.CommonTypes.PLMN;
import static pecan.protocols.ran.CommonTypes.TAC;
import static pecan.protocols.ran.Containers.extensions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.per.PerType;

/** A tracking area code that an eNB serves, and the PLMNs that it broadcasts there. TS 36.413 §9.1.8.4. */
record SupportedTa(int tac, List<Plmn> plmns) {
    private static final PerType<SupportedTa> TYPE = sequence(
            SupportedTa.class, TAC, sequenceOf(size(1, 6), PLMN), ignored(extensions(IeId.RAT_TYPE)), ELLIPSIS);

    /** SupportedTAs, as one TAI for each code and PLMN. */
    static final PerType<List<Tai>> AS_TAIS =
            sequenceOf(size(1, 256), TYPE).as(SupportedTa::flatten, SupportedTa::byCode);

    private static List<Tai> flatten(List<SupportedTa> areas) {
        return areas.stream()
                .flatMap(area -> area.plmns.stream().map(plmn -> new Tai(plmn, area.tac)))
                .toList();
    }

    private static List<SupportedTa> byCode(List<Tai> tais) {
        Map<Integer, SupportedTa> areas = new LinkedHashMap<>();
        for (Tai tai : tais) {
            SupportedTa area = areas.computeIfAbsent(tai.tac(), tac -> new SupportedTa(tac, new ArrayList<>()));
            area.plmns.add(tai.plmn());
        }
        return List.copyOf(areas.values());
    }
}
