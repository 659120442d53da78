package pecan.protocols.x2ap;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optionalList;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.ran.CommonTypes.ECGI;
import static pecan.protocols.ran.Containers.extensions;
import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.x2ap.Shapes.PRESENT;

import java.util.List;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.per.PerType;
import pecan.protocols.ran.Ie;
import pecan.protocols.ran.RawIe;

/** A cell that has changed, or is switched off to save energy. TS 36.423 §9.1.2.8. */
public record ModifiedCell(Ecgi old, ServedCell now, boolean deactivated) {
    private record Item(Ecgi old, ServedCell now, List<RawIe> extensions) {}

    private static final Ie<Boolean> DEACTIVATION = new Ie<>(IeId.DEACTIVATION_INDICATION, PRESENT);

    static final PerType<ModifiedCell> TYPE = sequence(
                    Item.class,
                    ECGI,
                    ServedCell.TYPE,
                    ignored(ServedCell.NEIGHBOURS),
                    optionalList(extensions(IeId.DEACTIVATION_INDICATION)),
                    ELLIPSIS)
            .as(
                    item -> new ModifiedCell(item.old(), item.now(), DEACTIVATION.findIn(item.extensions()) != null),
                    ModifiedCell::item);

    private Item item() {
        return new Item(old, now, deactivated ? List.of(DEACTIVATION.encode(IGNORE, true)) : List.of());
    }
}
