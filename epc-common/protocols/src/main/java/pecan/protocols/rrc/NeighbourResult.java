package pecan.protocols.rrc;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optional;
import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.rrc.RrcTypes.PCI;

import org.jspecify.annotations.Nullable;
import pecan.protocols.per.PerType;
import pecan.protocols.per.UnknownValueException;

/** A neighbour's RSRP, clamped to the range that a report has: -141 to -44 dBm. */
public record NeighbourResult(int pci, int dbm) {
    private record Fields(int pci, @Nullable Integer dbm) {
        static Fields of(NeighbourResult result) {
            return new Fields(result.pci, result.dbm);
        }

        NeighbourResult result() {
            if (dbm == null) {
                throw new UnknownValueException("a neighbour without an RSRP is not supported");
            }
            return new NeighbourResult(pci, dbm);
        }
    }

    private record CgiInfo(PlmnIdentity plmn, int cellId, int tac) {}

    private static final PerType<CgiInfo> CGI_INFO = sequence(
            CgiInfo.class, PlmnIdentity.TYPE, bits(28), bits(16), ignored(sequenceOf(size(1, 5), PlmnIdentity.TYPE)));

    /** MeasResultEUTRA. */
    static final PerType<NeighbourResult> TYPE = sequence(
                    Fields.class,
                    PCI,
                    ignored(CGI_INFO),
                    group(optional(Rsrp.RESULT), ignored(integer(0, 34)), ELLIPSIS))
            .as(Fields::result, Fields::of);

    public NeighbourResult {
        dbm = Rsrp.clampResult(dbm);
    }
}
