package pecan.protocols.ran;

import static pecan.protocols.per.Alternative.when;
import static pecan.protocols.per.Per.extensibleChoice;
import static pecan.protocols.per.Per.extensibleIndex;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import pecan.protocols.per.Alternative;
import pecan.protocols.per.PerType;

/** A value of the Cause IE, which is a CHOICE of enumerations. Each group has a cause whose name ends in UNSPECIFIED. */
public interface GroupedCause {
    /** An alternative of the CHOICE. */
    interface CauseGroup {
        /** The number of its values before the extension marker. */
        int rootCount();
    }

    String name();

    CauseGroup group();

    /** The cause's number within its group. */
    int value();

    /** Such as "user inactivity (radio network 20)". */
    default String inWords() {
        String words = isUnspecified(this) ? "unspecified" : name();
        return (words + " (" + group() + " " + value() + ")")
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ');
    }

    /** Both arrays are in the ASN.1's order. A value of a later release reads as its group's unspecified cause. */
    static <C extends GroupedCause> PerType<C> type(CauseGroup[] groups, C[] causes) {
        return extensibleChoice(
                groups.length,
                Arrays.stream(groups).map(group -> alternative(group, causes)).toList());
    }

    private static <C extends GroupedCause> Alternative<C> alternative(CauseGroup group, C[] causes) {
        List<C> known = Arrays.stream(causes)
                .filter(cause -> cause.group().equals(group))
                .toList();
        C unspecified =
                known.stream().filter(GroupedCause::isUnspecified).findFirst().orElseThrow();
        return when(
                cause -> cause.group().equals(group),
                extensibleIndex(group.rootCount())
                        .as(value -> value < known.size() ? known.get(value) : unspecified, GroupedCause::value));
    }

    private static boolean isUnspecified(GroupedCause cause) {
        return cause.name().endsWith("UNSPECIFIED");
    }
}
