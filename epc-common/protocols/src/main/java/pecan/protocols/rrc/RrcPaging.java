package pecan.protocols.rrc;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optionalList;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.index;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.rrc.RrcTypes.NON_CRITICAL_EXTENSION;
import static pecan.protocols.rrc.RrcTypes.S_TMSI;
import static pecan.protocols.rrc.RrcTypes.only;

import java.util.List;
import pecan.protocols.identity.STmsi;
import pecan.protocols.per.PerType;

/** A cell calls idle UEs, TS 36.331 §5.3.2. */
public record RrcPaging(List<STmsi> ues) implements RrcMessage {
    public static final int MOST_UES = 16;

    private record Paged(STmsi ue) {}

    private static final PerType<STmsi> RECORD = sequence(
                    Paged.class,
                    only(extensibleIndex(2), 0), // s-TMSI, and not imsi
                    S_TMSI,
                    constant(index(2), 0), // cn-Domain: ps
                    ELLIPSIS)
            .as(Paged::ue, Paged::new);

    static final PerType<RrcPaging> TYPE = sequence(
            RrcPaging.class,
            optionalList(sequenceOf(size(1, MOST_UES), RECORD)),
            ignored(index(1)), // systemInfoModification
            ignored(index(1)), // etws-Indication
            NON_CRITICAL_EXTENSION);

    public RrcPaging {
        ues = List.copyOf(ues);
    }
}
