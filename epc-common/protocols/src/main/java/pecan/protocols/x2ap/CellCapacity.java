package pecan.protocols.x2ap;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optionalList;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.extensibleInteger;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.ran.CommonTypes.ECGI;
import static pecan.protocols.ran.Containers.extensions;
import static pecan.protocols.ran.Containers.ieSequence;
import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.x2ap.Shapes.skipped;
import static pecan.protocols.x2ap.Shapes.sole;
import static pecan.protocols.x2ap.Shapes.unusedSequence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.per.PerType;
import pecan.protocols.ran.Ie;
import pecan.protocols.ran.RawIe;

/** A cell's composite available capacity, TS 36.423 §9.2.44. It is sent for both directions, and the downlink's is read. */
public record CellCapacity(Ecgi cell, @Nullable Integer availablePercent) {
    private record Item(Ecgi cell, List<RawIe> extensions) {}

    private record Capacities(int downlink, int uplink) {}

    private static final PerType<Integer> PERCENT = integer(0, 100);
    private static final PerType<Integer> CAPACITY = sole(Integer.class, ignored(extensibleInteger(1, 100)), PERCENT);
    private static final Ie<Integer> CAPACITY_GROUP = new Ie<>(
            IeId.COMPOSITE_AVAILABLE_CAPACITY_GROUP,
            ieSequence(Capacities.class, CAPACITY, CAPACITY)
                    .as(Capacities::downlink, both -> new Capacities(both, both)));

    /** Of the hardware or of the S1 transport, downlink and uplink. */
    private static final PerType<?> LOAD = unusedSequence(skipped(extensibleIndex(4)), skipped(extensibleIndex(4)));

    /** The use of resource blocks by GBR, other and all bearers, downlink and uplink. */
    private static final PerType<?> RADIO_RESOURCE_STATUS = unusedSequence(skipped(sequenceOf(size(6), PERCENT)));

    static final PerType<CellCapacity> TYPE = sequence(
                    Item.class,
                    ECGI,
                    ignored(LOAD),
                    ignored(LOAD),
                    ignored(RADIO_RESOURCE_STATUS),
                    optionalList(extensions(IeId.COMPOSITE_AVAILABLE_CAPACITY_GROUP)),
                    ELLIPSIS)
            .as(item -> new CellCapacity(item.cell(), CAPACITY_GROUP.findIn(item.extensions())), CellCapacity::item);

    private Item item() {
        return new Item(
                cell, availablePercent == null ? List.of() : List.of(CAPACITY_GROUP.encode(IGNORE, availablePercent)));
    }
}
