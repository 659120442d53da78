package pecan.protocols.s1ap;

import static pecan.protocols.ran.CommonTypes.E_RAB_ID;
import static pecan.protocols.ran.Containers.ieSequence;
import static pecan.protocols.ran.Containers.itemList;
import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;

import java.util.List;
import pecan.protocols.identity.Ebi;
import pecan.protocols.per.PerType;
import pecan.protocols.ran.Criticality;
import pecan.protocols.ran.Ie;

/** The IEs that list E-RABs. Many are alike, but each has an id of its own, and so has its item. TS 36.413 §9.3.3. */
final class ErabIes {
    private record Named(Ebi ebi) {}

    private static final int MOST_E_RABS = 256;

    /** E-RABList, §9.2.1.36. */
    private static final PerType<List<ErabCause>> WITH_CAUSES = erabs(IeId.E_RAB_ITEM, IGNORE, ErabCause.TYPE);

    private static final PerType<Ebi> ID_ALONE =
            ieSequence(Named.class, E_RAB_ID).as(Named::ebi, Named::new);

    // Initial Context Setup.
    static final Ie<List<ErabToSetUp>> E_RAB_TO_BE_SETUP_LIST_CTXT_SU_REQ = new Ie<>(
            IeId.E_RAB_TO_BE_SETUP_LIST_CTXT_SU_REQ,
            erabs(IeId.E_RAB_TO_BE_SETUP_ITEM_CTXT_SU_REQ, REJECT, ErabToSetUp.IN_CONTEXT_SETUP));
    static final Ie<List<ErabSetUp>> E_RAB_SETUP_LIST_CTXT_SU_RES = new Ie<>(
            IeId.E_RAB_SETUP_LIST_CTXT_SU_RES, erabs(IeId.E_RAB_SETUP_ITEM_CTXT_SU_RES, IGNORE, ErabSetUp.TYPE));
    static final Ie<List<ErabCause>> E_RAB_FAILED_TO_SETUP_LIST_CTXT_SU_RES =
            new Ie<>(IeId.E_RAB_FAILED_TO_SETUP_LIST_CTXT_SU_RES, WITH_CAUSES);

    // E-RAB Setup.
    static final Ie<List<ErabToSetUp>> E_RAB_TO_BE_SETUP_LIST_BEARER_SU_REQ = new Ie<>(
            IeId.E_RAB_TO_BE_SETUP_LIST_BEARER_SU_REQ,
            erabs(IeId.E_RAB_TO_BE_SETUP_ITEM_BEARER_SU_REQ, REJECT, ErabToSetUp.IN_BEARER_SETUP));
    static final Ie<List<ErabSetUp>> E_RAB_SETUP_LIST_BEARER_SU_RES = new Ie<>(
            IeId.E_RAB_SETUP_LIST_BEARER_SU_RES, erabs(IeId.E_RAB_SETUP_ITEM_BEARER_SU_RES, IGNORE, ErabSetUp.TYPE));
    static final Ie<List<ErabCause>> E_RAB_FAILED_TO_SETUP_LIST_BEARER_SU_RES =
            new Ie<>(IeId.E_RAB_FAILED_TO_SETUP_LIST_BEARER_SU_RES, WITH_CAUSES);

    // E-RAB Modify.
    static final Ie<List<ErabToModify>> E_RAB_TO_BE_MODIFIED_LIST_BEARER_MOD_REQ = new Ie<>(
            IeId.E_RAB_TO_BE_MODIFIED_LIST_BEARER_MOD_REQ,
            erabs(IeId.E_RAB_TO_BE_MODIFIED_ITEM_BEARER_MOD_REQ, REJECT, ErabToModify.TYPE));
    static final Ie<List<Ebi>> E_RAB_MODIFY_LIST_BEARER_MOD_RES = new Ie<>(
            IeId.E_RAB_MODIFY_LIST_BEARER_MOD_RES, erabs(IeId.E_RAB_MODIFY_ITEM_BEARER_MOD_RES, IGNORE, ID_ALONE));
    static final Ie<List<ErabCause>> E_RAB_FAILED_TO_MODIFY_LIST =
            new Ie<>(IeId.E_RAB_FAILED_TO_MODIFY_LIST, WITH_CAUSES);

    // E-RAB Release.
    static final Ie<List<ErabCause>> E_RAB_TO_BE_RELEASED_LIST = new Ie<>(IeId.E_RAB_TO_BE_RELEASED_LIST, WITH_CAUSES);
    static final Ie<List<Ebi>> E_RAB_RELEASE_LIST_BEARER_REL_COMP = new Ie<>(
            IeId.E_RAB_RELEASE_LIST_BEARER_REL_COMP, erabs(IeId.E_RAB_RELEASE_ITEM_BEARER_REL_COMP, IGNORE, ID_ALONE));
    static final Ie<List<ErabCause>> E_RAB_FAILED_TO_RELEASE_LIST =
            new Ie<>(IeId.E_RAB_FAILED_TO_RELEASE_LIST, WITH_CAUSES);
    static final Ie<List<ErabCause>> E_RAB_RELEASED_LIST = new Ie<>(IeId.E_RAB_RELEASED_LIST, WITH_CAUSES);

    // S1 handover.
    static final Ie<List<ErabToSetUp>> E_RAB_TO_BE_SETUP_LIST_HO_REQ = new Ie<>(
            IeId.E_RAB_TO_BE_SETUP_LIST_HO_REQ,
            erabs(IeId.E_RAB_TO_BE_SETUP_ITEM_HO_REQ, REJECT, ErabToSetUp.IN_HANDOVER));
    static final Ie<List<ErabAdmitted>> E_RAB_ADMITTED_LIST =
            new Ie<>(IeId.E_RAB_ADMITTED_LIST, erabs(IeId.E_RAB_ADMITTED_ITEM, IGNORE, ErabAdmitted.TYPE));
    static final Ie<List<ErabCause>> E_RAB_FAILED_TO_SETUP_LIST_HO_REQ_ACK = new Ie<>(
            IeId.E_RAB_FAILED_TO_SETUP_LIST_HO_REQ_ACK,
            erabs(IeId.E_RAB_FAILED_TO_SETUP_ITEM_HO_REQ_ACK, IGNORE, ErabCause.TYPE));
    static final Ie<List<ErabForwarding>> E_RAB_SUBJECT_TO_DATA_FORWARDING_LIST = new Ie<>(
            IeId.E_RAB_SUBJECT_TO_DATA_FORWARDING_LIST,
            erabs(IeId.E_RAB_DATA_FORWARDING_ITEM, IGNORE, ErabForwarding.TYPE));
    static final Ie<List<ErabCause>> E_RAB_TO_RELEASE_LIST_HO_CMD =
            new Ie<>(IeId.E_RAB_TO_RELEASE_LIST_HO_CMD, WITH_CAUSES);

    // Path switch.
    static final Ie<List<ErabSetUp>> E_RAB_TO_BE_SWITCHED_DL_LIST = new Ie<>(
            IeId.E_RAB_TO_BE_SWITCHED_DL_LIST, erabs(IeId.E_RAB_TO_BE_SWITCHED_DL_ITEM, REJECT, ErabSetUp.TYPE));
    static final Ie<List<ErabUplink>> E_RAB_TO_BE_SWITCHED_UL_LIST = new Ie<>(
            IeId.E_RAB_TO_BE_SWITCHED_UL_LIST, erabs(IeId.E_RAB_TO_BE_SWITCHED_UL_ITEM, IGNORE, ErabUplink.TYPE));

    private ErabIes() {}

    static <T> PerType<List<T>> erabs(IeId item, Criticality criticality, PerType<T> type) {
        return itemList(MOST_E_RABS, new Ie<>(item, type), criticality);
    }
}
