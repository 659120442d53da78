package pecan.protocols.rrc;

import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.constant;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Components.optional;
import static pecan.protocols.per.Components.optionalConstant;
import static pecan.protocols.per.Components.optionalGroup;
import static pecan.protocols.per.Components.optionalList;
import static pecan.protocols.per.Components.refused;
import static pecan.protocols.per.Per.BOOLEAN;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.index;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.rrc.RrcTypes.MOST_DRBS;
import static pecan.protocols.rrc.RrcTypes.only;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.per.Component;
import pecan.protocols.per.PerType;

/**
 * RadioResourceConfigDedicated and RadioResourceConfigCommon, TS 36.331 §6.3.2. Every DRB gets the same
 * acknowledged-mode configuration.
 */
final class RadioResources {
    private record Srb(int id) {}

    private record AddedDrb(
            @Nullable Integer ebi, int id, @Nullable Integer logicalChannel) {
        /** Logical channels 3 to 10 serve the first eight DRBs; Release 8 has no more. */
        static AddedDrb of(Drb drb) {
            return new AddedDrb(drb.ebi().value(), drb.id(), drb.id() <= 8 ? drb.id() + 2 : null);
        }

        Drb drb() {
            return new Drb(ebi == null ? Ebi.NONE : new Ebi(ebi), id);
        }
    }

    /** An optional CHOICE { explicitValue, defaultValue }, present with the default. */
    private static final Component DEFAULT_VALUE = optionalGroup(only(index(2), 1));

    private static final Component PDCP_CONFIG = optionalGroup(
            optionalConstant(index(8), 7), // discardTimer: infinity
            optionalConstant(BOOLEAN, true), // rlc-AM: statusReportRequired
            refused("rlc-UM"),
            only(index(2), 0), // headerCompression: notUsed
            ELLIPSIS);

    private static final Component RLC_CONFIG = optionalGroup(
            only(extensibleIndex(4), 0), // am
            constant(index(64), 8), // t-PollRetransmit: ms45
            constant(index(8), 7), // pollPDU: pInfinity
            constant(index(16), 14), // pollByte: kBinfinity
            constant(index(8), 3), // maxRetxThreshold: t4
            constant(index(32), 7), // t-Reordering: ms35
            constant(index(64), 0)); // t-StatusProhibit: ms0

    private static final Component LOGICAL_CHANNEL_CONFIG = optionalGroup(
            optionalGroup(
                    constant(integer(1, 16), 11), // priority
                    constant(index(16), 7), // prioritisedBitRate: infinity
                    constant(index(8), 1), // bucketSizeDuration: ms100
                    optionalConstant(integer(0, 3), 3)), // logicalChannelGroup
            ELLIPSIS);

    private static final PerType<List<Srb>> SRBS =
            sequenceOf(size(1, 2), sequence(Srb.class, integer(1, 2), DEFAULT_VALUE, DEFAULT_VALUE, ELLIPSIS));

    private static final PerType<Integer> DRB_ID = integer(1, 32);

    private static final PerType<Drb> DRB = sequence(
                    AddedDrb.class,
                    optional(integer(0, 15)),
                    DRB_ID,
                    PDCP_CONFIG,
                    RLC_CONFIG,
                    optional(integer(3, 10)),
                    LOGICAL_CHANNEL_CONFIG,
                    ELLIPSIS)
            .as(AddedDrb::drb, AddedDrb::of);

    /** Sets up SRB1 and the MAC with their defaults. */
    static final Component OF_SETUP = group(
            optionalConstant(SRBS, List.of(new Srb(1))),
            refused("drb-ToAddModList"),
            refused("drb-ToReleaseList"),
            DEFAULT_VALUE,
            refused("sps-Config"),
            refused("physicalConfigDedicated"),
            ELLIPSIS);

    /** Optional, and stands for two components of the record: the DRBs to add, and the ids of those to release. */
    static final Component OF_RECONFIGURATION = optionalGroup(
            ignored(SRBS),
            optionalList(sequenceOf(size(1, MOST_DRBS), DRB)),
            optionalList(sequenceOf(size(1, MOST_DRBS), DRB_ID)),
            refused("mac-MainConfig"),
            refused("sps-Config"),
            refused("physicalConfigDedicated"),
            ELLIPSIS);

    private static final Component PUSCH_CONFIG_COMMON = group(
            constant(integer(1, 4), 1), // n-SB
            constant(index(2), 0), // hoppingMode: interSubFrame
            constant(integer(0, 98), 0), // pusch-HoppingOffset
            constant(BOOLEAN, false), // enable64QAM
            constant(BOOLEAN, false), // groupHoppingEnabled
            constant(integer(0, 29), 0), // groupAssignmentPUSCH
            constant(BOOLEAN, false), // sequenceHoppingEnabled
            constant(integer(0, 7), 0)); // cyclicShift

    /** The target cell of a handover, with only the fields that are mandatory. */
    static final Component COMMON = group(
            refused("rach-ConfigCommon"),
            group(constant(integer(0, 837), 0), refused("prach-ConfigInfo")), // rootSequenceIndex
            refused("pdsch-ConfigCommon"),
            PUSCH_CONFIG_COMMON,
            refused("phich-Config"),
            refused("pucch-ConfigCommon"),
            refused("soundingRS-UL-ConfigCommon"),
            refused("uplinkPowerControlCommon"),
            refused("antennaInfoCommon"),
            ignored(integer(-30, 33)), // p-Max
            refused("tdd-Config"),
            constant(index(2), 0), // ul-CyclicPrefixLength: len1
            ELLIPSIS);

    private RadioResources() {}
}
