package pecan.protocols.s1ap;

import static pecan.protocols.per.Alternative.when;
import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.extensibleChoice;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.printableString;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.ran.CommonTypes.ECGI;
import static pecan.protocols.ran.CommonTypes.KEY;
import static pecan.protocols.ran.CommonTypes.PLMN;
import static pecan.protocols.ran.CommonTypes.TAC;
import static pecan.protocols.ran.Containers.ieSequence;
import static pecan.protocols.ran.Containers.itemList;
import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;

import java.util.List;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.STmsi;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.PerType;
import pecan.protocols.qos.BitRates;
import pecan.protocols.ran.CommonTypes;
import pecan.protocols.ran.Criticality;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.EstablishmentCause;
import pecan.protocols.ran.Ie;
import pecan.protocols.ran.QosTypes;
import pecan.protocols.ran.SecurityCapabilities;
import pecan.protocols.ran.TimeToWait;
import pecan.protocols.security.Key;

/** The IEs that our messages use, each with its type, apart from those of E-RABs and mobility. TS 36.413 §9.3.4. */
final class Ies {
    private static final int MOST_CONNECTIONS = 256;
    private static final PerType<String> NODE_NAME =
            printableString(size(1, 150).extensible());

    // Any message.
    static final Ie<MmeUeId> MME_UE_S1AP_ID = new Ie<>(IeId.MME_UE_S1AP_ID, MmeUeId.TYPE);
    static final Ie<EnbUeId> ENB_UE_S1AP_ID = new Ie<>(IeId.ENB_UE_S1AP_ID, EnbUeId.TYPE);
    static final Ie<UeIds> UE_S1AP_IDS = new Ie<>(IeId.UE_S1AP_IDS, UeIds.PAIR_OR_MME_ID);
    static final Ie<Cause> CAUSE = new Ie<>(IeId.CAUSE, Cause.TYPE);
    static final Ie<CriticalityDiagnostics> CRITICALITY_DIAGNOSTICS =
            new Ie<>(IeId.CRITICALITY_DIAGNOSTICS, CriticalityDiagnostics.TYPE);

    // S1 Setup.
    static final Ie<GlobalEnbId> GLOBAL_ENB_ID = new Ie<>(IeId.GLOBAL_ENB_ID, CommonTypes.GLOBAL_ENB_ID);
    static final Ie<String> ENB_NAME = new Ie<>(IeId.ENB_NAME, NODE_NAME);
    static final Ie<List<Tai>> SUPPORTED_TAS = new Ie<>(IeId.SUPPORTED_TAS, SupportedTa.AS_TAIS);
    static final Ie<PagingDrx> DEFAULT_PAGING_DRX =
            new Ie<>(IeId.DEFAULT_PAGING_DRX, enumerated(extensibleIndex(4), PagingDrx.values()));
    static final Ie<String> MME_NAME = new Ie<>(IeId.MME_NAME, NODE_NAME);
    static final Ie<List<ServedGummeis>> SERVED_GUMMEIS =
            new Ie<>(IeId.SERVED_GUMMEIS, sequenceOf(size(1, 8), ServedGummeis.TYPE));
    static final Ie<Integer> RELATIVE_MME_CAPACITY = new Ie<>(IeId.RELATIVE_MME_CAPACITY, integer(0, 255));
    static final Ie<TimeToWait> TIME_TO_WAIT = new Ie<>(IeId.TIME_TO_WAIT, TimeToWait.TYPE);

    // NAS transport.
    static final Ie<Octets> NAS_PDU = new Ie<>(IeId.NAS_PDU, OCTET_STRING);
    static final Ie<Tai> TAI = new Ie<>(IeId.TAI, ieSequence(Tai.class, PLMN, TAC));
    static final Ie<Ecgi> EUTRAN_CGI = new Ie<>(IeId.EUTRAN_CGI, ECGI);
    static final Ie<EstablishmentCause> RRC_ESTABLISHMENT_CAUSE =
            new Ie<>(IeId.RRC_ESTABLISHMENT_CAUSE, enumerated(extensibleIndex(5), EstablishmentCause.values()));
    static final Ie<STmsi> S_TMSI = new Ie<>(IeId.S_TMSI, ieSequence(STmsi.class, bits(8), bits(32)));
    static final Ie<Gummei> GUMMEI_ID = new Ie<>(IeId.GUMMEI_ID, ieSequence(Gummei.class, PLMN, bits(16), bits(8)));

    // A UE's context.
    static final Ie<BitRates> UE_AGGREGATE_MAXIMUM_BITRATE = new Ie<>(
            IeId.UE_AGGREGATE_MAXIMUM_BITRATE,
            QosTypes.aggregateMaximum(
                    IeId.EXTENDED_UE_AGGREGATE_MAXIMUM_BIT_RATE_DL, IeId.EXTENDED_UE_AGGREGATE_MAXIMUM_BIT_RATE_UL));
    static final Ie<SecurityCapabilities> UE_SECURITY_CAPABILITIES =
            new Ie<>(IeId.UE_SECURITY_CAPABILITIES, SecurityCapabilities.TYPE);
    static final Ie<Key> SECURITY_KEY = new Ie<>(IeId.SECURITY_KEY, KEY);
    static final Ie<Octets> UE_RADIO_CAPABILITY = new Ie<>(IeId.UE_RADIO_CAPABILITY, OCTET_STRING);

    // Overload.
    static final Ie<OverloadAction> OVERLOAD_RESPONSE = new Ie<>(
            IeId.OVERLOAD_RESPONSE,
            extensibleChoice(1, List.of(when(_ -> true, enumerated(extensibleIndex(3), OverloadAction.values())))));
    static final Ie<Integer> TRAFFIC_LOAD_REDUCTION_INDICATION =
            new Ie<>(IeId.TRAFFIC_LOAD_REDUCTION_INDICATION, integer(1, 99));

    // Reset. The empty list stands for the whole interface, ENUMERATED { reset-all, ... }.
    static final Ie<List<UeIds>> RESET_TYPE = new Ie<>(
            IeId.RESET_TYPE,
            extensibleChoice(
                    2,
                    List.of(
                            when(List::isEmpty, extensibleIndex(1).as(_ -> List.of(), _ -> 0)),
                            when(part -> !part.isEmpty(), connections(REJECT)))));
    static final Ie<List<UeIds>> CONNECTION_LIST_RES_ACK =
            new Ie<>(IeId.UE_ASSOCIATED_LOGICAL_S1_CONNECTION_LIST_RES_ACK, connections(IGNORE));

    private Ies() {}

    private static PerType<List<UeIds>> connections(Criticality criticality) {
        Ie<UeIds> item = new Ie<>(IeId.UE_ASSOCIATED_LOGICAL_S1_CONNECTION_ITEM, UeIds.CONNECTION);
        return itemList(MOST_CONNECTIONS, item, criticality);
    }
}
