package pecan.protocols.rrc;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optionalConstant;
import static pecan.protocols.per.Components.optionalGroup;
import static pecan.protocols.per.Components.optionalList;
import static pecan.protocols.per.Components.refused;
import static pecan.protocols.per.Per.BOOLEAN;
import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.index;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.rrc.RrcTypes.MEASUREMENT_ID;
import static pecan.protocols.rrc.RrcTypes.only;

import java.util.ArrayList;
import java.util.List;
import pecan.protocols.per.Component;
import pecan.protocols.per.PerType;
import pecan.protocols.per.Size;
import pecan.protocols.per.UnknownValueException;

/** Changes what a UE measures on its one carrier: MeasConfig, TS 36.331 §5.5.2. Removals come first. */
public record MeasurementConfig(int earfcn, List<Integer> removedIds, List<Measurement> added) {
    private static final int OBJECT_ID = 1;
    private static final Size LIST = size(1, 32);

    /** MeasObjectToAddMod. */
    private record Carrier(int objectId, int earfcn) {}

    /** MeasIdToAddMod. */
    private record Link(int measId, int objectId, int reportConfigId) {}

    private record Fields(
            List<Carrier> carriers,
            List<Integer> removedReports,
            List<Measurement> reports,
            List<Integer> removedIds,
            List<Link> links) {
        static Fields of(MeasurementConfig config) {
            return new Fields(
                    List.of(new Carrier(OBJECT_ID, config.earfcn)),
                    config.removedIds,
                    config.added,
                    config.removedIds,
                    linksOf(config.added, OBJECT_ID));
        }

        MeasurementConfig config() {
            if (carriers.size() != 1
                    || !removedReports.equals(removedIds)
                    || !links.equals(linksOf(reports, carriers.getFirst().objectId))) {
                throw new UnknownValueException(
                        "only measurements of one carrier, each with a report configuration of its own id, are supported");
            }
            return new MeasurementConfig(carriers.getFirst().earfcn, removedIds, reports);
        }

        private static List<Link> linksOf(List<Measurement> reports, int objectId) {
            List<Link> links = new ArrayList<>();
            for (Measurement report : reports) {
                links.add(new Link(report.id(), objectId, report.id()));
            }
            return links;
        }
    }

    private static final PerType<Carrier> CARRIER = sequence(
            Carrier.class,
            MEASUREMENT_ID,
            only(extensibleIndex(4), 0), // measObjectEUTRA
            group(
                    integer(0, 65_535),
                    constant(index(6), 0), // allowedMeasBandwidth: mbw6
                    constant(BOOLEAN, false), // presenceAntennaPort1
                    constant(bits(2), 1), // neighCellConfig: no MBSFN subframes
                    refused("offsetFreq"),
                    refused("cellsToRemoveList"),
                    refused("cellsToAddModList"),
                    refused("excludedCellsToRemoveList"),
                    refused("excludedCellsToAddModList"),
                    refused("cellForWhichToReportCGI"),
                    ELLIPSIS));

    private static final Component QUANTITY_CONFIG = optionalGroup(
            optionalGroup(
                    optionalConstant(extensibleIndex(16), 0), // filterCoefficientRSRP: fc0, which is no filter
                    ignored(extensibleIndex(16))), // filterCoefficientRSRQ
            refused("quantityConfigUTRA"),
            refused("quantityConfigGERAN"),
            refused("quantityConfigCDMA2000"),
            ELLIPSIS);

    static final PerType<MeasurementConfig> TYPE = sequence(
                    Fields.class,
                    refused("measObjectToRemoveList"),
                    optionalList(sequenceOf(LIST, CARRIER)),
                    optionalList(sequenceOf(LIST, MEASUREMENT_ID)),
                    optionalList(sequenceOf(LIST, Measurement.TYPE)),
                    optionalList(sequenceOf(LIST, MEASUREMENT_ID)),
                    optionalList(
                            sequenceOf(LIST, sequence(Link.class, MEASUREMENT_ID, MEASUREMENT_ID, MEASUREMENT_ID))),
                    QUANTITY_CONFIG,
                    refused("measGapConfig"),
                    refused("s-Measure"),
                    refused("preRegistrationInfoHRPD"),
                    refused("speedStatePars"),
                    ELLIPSIS)
            .as(Fields::config, Fields::of);

    public MeasurementConfig {
        removedIds = List.copyOf(removedIds);
        added = List.copyOf(added);
    }
}
