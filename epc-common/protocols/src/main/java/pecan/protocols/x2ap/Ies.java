package pecan.protocols.x2ap;

import static java.time.Duration.ofSeconds;
import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.ignored;
import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.ran.CommonTypes.ECGI;
import static pecan.protocols.ran.CommonTypes.PLMN;
import static pecan.protocols.ran.Containers.extensions;
import static pecan.protocols.ran.Containers.ieSequence;
import static pecan.protocols.ran.Containers.itemList;
import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.x2ap.Shapes.rootInteger;
import static pecan.protocols.x2ap.Shapes.sole;

import java.time.Duration;
import java.util.List;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Gummei;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;
import pecan.protocols.ran.CommonTypes;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.Ie;
import pecan.protocols.ran.UeHistory;

/** The IEs that our messages use, each with its type. TS 36.423 §9.3.5. */
final class Ies {
    private record MobilityParameters(int handoverTriggerChange) {}

    private static final int MOST_CELLS = 256;
    private static final PerType<Integer> MEASUREMENT_ID = rootInteger(1, 4095);
    private static final PerType<Ecgi> CELL_ITEM = sole(Ecgi.class, ECGI);
    private static final Duration[] PERIODS = {ofSeconds(1), ofSeconds(2), ofSeconds(5), ofSeconds(10)};

    // Any message.
    static final Ie<X2UeId> OLD_ENB_UE_X2AP_ID = new Ie<>(IeId.OLD_ENB_UE_X2AP_ID, X2UeId.TYPE);
    static final Ie<X2UeId> NEW_ENB_UE_X2AP_ID = new Ie<>(IeId.NEW_ENB_UE_X2AP_ID, X2UeId.TYPE);
    static final Ie<X2Cause> CAUSE = new Ie<>(IeId.CAUSE, X2Cause.TYPE);
    static final Ie<CriticalityDiagnostics> CRITICALITY_DIAGNOSTICS =
            new Ie<>(IeId.CRITICALITY_DIAGNOSTICS, CriticalityDiagnostics.TYPE);

    // Handover.
    static final Ie<Ecgi> TARGET_CELL_ID = new Ie<>(IeId.TARGET_CELL_ID, ECGI);
    static final Ie<Gummei> GUMMEI_ID = new Ie<>(
            IeId.GUMMEI_ID, ieSequence(Gummei.class, group(PLMN, bits(16), ignored(extensions()), ELLIPSIS), bits(8)));
    static final Ie<X2UeContext> UE_CONTEXT_INFORMATION = new Ie<>(IeId.UE_CONTEXT_INFORMATION, X2UeContext.TYPE);
    static final Ie<List<Ecgi>> UE_HISTORY_INFORMATION = new Ie<>(IeId.UE_HISTORY_INFORMATION, UeHistory.TYPE);
    static final Ie<List<X2ErabAdmitted>> E_RABS_ADMITTED_LIST =
            new Ie<>(IeId.E_RABS_ADMITTED_LIST, X2ErabAdmitted.LIST);
    static final Ie<List<X2ErabCause>> E_RABS_NOT_ADMITTED_LIST =
            new Ie<>(IeId.E_RABS_NOT_ADMITTED_LIST, X2ErabCause.LIST);
    static final Ie<Octets> TARGET_TO_SOURCE_CONTAINER =
            new Ie<>(IeId.TARGET_ENB_TO_SOURCE_ENB_TRANSPARENT_CONTAINER, OCTET_STRING);
    static final Ie<List<X2BearerStatus>> E_RABS_SUBJECT_TO_STATUS_TRANSFER_LIST =
            new Ie<>(IeId.E_RABS_SUBJECT_TO_STATUS_TRANSFER_LIST, X2BearerStatus.LIST);

    // An eNB's cells.
    static final Ie<GlobalEnbId> GLOBAL_ENB_ID = new Ie<>(IeId.GLOBAL_ENB_ID, CommonTypes.GLOBAL_ENB_ID);
    static final Ie<List<ServedCell>> SERVED_CELLS = new Ie<>(IeId.SERVED_CELLS, cells(ServedCell.ITEM));
    static final Ie<List<ServedCell>> SERVED_CELLS_TO_ADD = new Ie<>(IeId.SERVED_CELLS_TO_ADD, cells(ServedCell.ITEM));
    static final Ie<List<ModifiedCell>> SERVED_CELLS_TO_MODIFY =
            new Ie<>(IeId.SERVED_CELLS_TO_MODIFY, cells(ModifiedCell.TYPE));
    static final Ie<List<Ecgi>> SERVED_CELLS_TO_DELETE = new Ie<>(IeId.SERVED_CELLS_TO_DELETE, cells(ECGI));
    static final Ie<List<Ecgi>> SERVED_CELLS_TO_ACTIVATE = new Ie<>(IeId.SERVED_CELLS_TO_ACTIVATE, cells(CELL_ITEM));
    static final Ie<List<Ecgi>> ACTIVATED_CELL_LIST = new Ie<>(IeId.ACTIVATED_CELL_LIST, cells(CELL_ITEM));

    // Load.
    static final Ie<List<CellInterference>> CELL_INFORMATION =
            new Ie<>(IeId.CELL_INFORMATION, cells(IeId.CELL_INFORMATION_ITEM, CellInterference.TYPE));
    static final Ie<Integer> ENB1_MEASUREMENT_ID = new Ie<>(IeId.ENB1_MEASUREMENT_ID, MEASUREMENT_ID);
    static final Ie<Integer> ENB2_MEASUREMENT_ID = new Ie<>(IeId.ENB2_MEASUREMENT_ID, MEASUREMENT_ID);
    /** Start or stop. The later "partial stop" and "add" are not comprehended. */
    static final Ie<Boolean> REGISTRATION_REQUEST =
            new Ie<>(IeId.REGISTRATION_REQUEST, enumerated(extensibleIndex(2), new Boolean[] {true, false}));

    static final Ie<Integer> REPORT_CHARACTERISTICS = new Ie<>(IeId.REPORT_CHARACTERISTICS, bits(32));
    static final Ie<List<Ecgi>> CELL_TO_REPORT =
            new Ie<>(IeId.CELL_TO_REPORT, cells(IeId.CELL_TO_REPORT_ITEM, CELL_ITEM));
    static final Ie<Duration> REPORTING_PERIODICITY =
            new Ie<>(IeId.REPORTING_PERIODICITY, enumerated(extensibleIndex(4), PERIODS));
    static final Ie<List<CellCapacity>> CELL_MEASUREMENT_RESULT =
            new Ie<>(IeId.CELL_MEASUREMENT_RESULT, cells(IeId.CELL_MEASUREMENT_RESULT_ITEM, CellCapacity.TYPE));

    // Mobility settings, and the failures that lead to changing them.
    static final Ie<Ecgi> ENB1_CELL_ID = new Ie<>(IeId.ENB1_CELL_ID, ECGI);
    static final Ie<Ecgi> ENB2_CELL_ID = new Ie<>(IeId.ENB2_CELL_ID, ECGI);
    static final Ie<Integer> ENB2_PROPOSED_MOBILITY_PARAMETERS = new Ie<>(
            IeId.ENB2_PROPOSED_MOBILITY_PARAMETERS,
            sequence(MobilityParameters.class, integer(-20, 20), ELLIPSIS)
                    .as(MobilityParameters::handoverTriggerChange, MobilityParameters::new));
    static final Ie<Integer> FAILURE_CELL_PCI = new Ie<>(IeId.FAILURE_CELL_PCI, ServedCell.PCI);
    static final Ie<Integer> FAILURE_CELL_CRNTI = new Ie<>(IeId.FAILURE_CELL_CRNTI, bits(16));
    static final Ie<Integer> SHORT_MAC_I = new Ie<>(IeId.SHORT_MAC_I, bits(16));
    static final Ie<Ecgi> SOURCE_CELL_ECGI = new Ie<>(IeId.SOURCE_CELL_ECGI, ECGI);
    static final Ie<Ecgi> FAILURE_CELL_ECGI = new Ie<>(IeId.FAILURE_CELL_ECGI, ECGI);
    static final Ie<Ecgi> REESTABLISHMENT_CELL_ECGI = new Ie<>(IeId.REESTABLISHMENT_CELL_ECGI, ECGI);
    static final Ie<HandoverReportType> HANDOVER_REPORT_TYPE =
            new Ie<>(IeId.HANDOVER_REPORT_TYPE, enumerated(extensibleIndex(2), HandoverReportType.values()));

    private Ies() {}

    private static <T> PerType<List<T>> cells(PerType<T> type) {
        return sequenceOf(size(1, MOST_CELLS), type);
    }

    private static <T> PerType<List<T>> cells(IeId item, PerType<T> type) {
        return itemList(MOST_CELLS, new Ie<>(item, type), IGNORE);
    }
}
