package pecan.protocols.s1ap;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.ran.CommonTypes.PLMN;
import static pecan.protocols.ran.Containers.extensions;

import java.util.List;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Plmn;
import pecan.protocols.per.PerType;

/** The GUMMEIs that an MME serves: every combination of these PLMNs, groups and codes. TS 36.413 §9.1.8.5. */
public record ServedGummeis(List<Plmn> plmns, List<Integer> groupIds, List<Integer> codes) {
    static final PerType<ServedGummeis> TYPE = sequence(
            ServedGummeis.class,
            sequenceOf(size(1, 32), PLMN),
            sequenceOf(size(1, 65_535), bits(16)),
            sequenceOf(size(1, 256), bits(8)),
            ignored(extensions(IeId.GUMMEI_TYPE)),
            ELLIPSIS);

    public static ServedGummeis of(Gummei mme) {
        return new ServedGummeis(List.of(mme.plmn()), List.of(mme.groupId()), List.of(mme.code()));
    }
}
