package pecan.protocols.s1ap;

import static pecan.protocols.per.Alternative.when;
import static pecan.protocols.per.Per.extensibleChoice;
import static pecan.protocols.per.Per.extensibleIndex;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import pecan.protocols.per.Alternative;
import pecan.protocols.per.PerType;

/** Why something is asked for or refused, TS 36.413 §9.2.1.3. A later release's cause is read as unspecified. */
public enum Cause {
    RADIO_NETWORK_UNSPECIFIED(Group.RADIO_NETWORK, 0),
    TX2_RELOC_OVERALL_EXPIRY(Group.RADIO_NETWORK, 1),
    SUCCESSFUL_HANDOVER(Group.RADIO_NETWORK, 2),
    RELEASE_DUE_TO_EUTRAN_GENERATED_REASON(Group.RADIO_NETWORK, 3),
    HANDOVER_CANCELLED(Group.RADIO_NETWORK, 4),
    PARTIAL_HANDOVER(Group.RADIO_NETWORK, 5),
    HO_FAILURE_IN_TARGET_EPC_ENB_OR_TARGET_SYSTEM(Group.RADIO_NETWORK, 6),
    HO_TARGET_NOT_ALLOWED(Group.RADIO_NETWORK, 7),
    TS1_RELOC_OVERALL_EXPIRY(Group.RADIO_NETWORK, 8),
    TS1_RELOC_PREP_EXPIRY(Group.RADIO_NETWORK, 9),
    CELL_NOT_AVAILABLE(Group.RADIO_NETWORK, 10),
    UNKNOWN_TARGET_ID(Group.RADIO_NETWORK, 11),
    NO_RADIO_RESOURCES_AVAILABLE_IN_TARGET_CELL(Group.RADIO_NETWORK, 12),
    UNKNOWN_MME_UE_S1AP_ID(Group.RADIO_NETWORK, 13),
    UNKNOWN_ENB_UE_S1AP_ID(Group.RADIO_NETWORK, 14),
    UNKNOWN_PAIR_UE_S1AP_ID(Group.RADIO_NETWORK, 15),
    HANDOVER_DESIRABLE_FOR_RADIO_REASON(Group.RADIO_NETWORK, 16),
    TIME_CRITICAL_HANDOVER(Group.RADIO_NETWORK, 17),
    RESOURCE_OPTIMISATION_HANDOVER(Group.RADIO_NETWORK, 18),
    REDUCE_LOAD_IN_SERVING_CELL(Group.RADIO_NETWORK, 19),
    USER_INACTIVITY(Group.RADIO_NETWORK, 20),
    RADIO_CONNECTION_WITH_UE_LOST(Group.RADIO_NETWORK, 21),
    LOAD_BALANCING_TAU_REQUIRED(Group.RADIO_NETWORK, 22),
    CS_FALLBACK_TRIGGERED(Group.RADIO_NETWORK, 23),
    UE_NOT_AVAILABLE_FOR_PS_SERVICE(Group.RADIO_NETWORK, 24),
    RADIO_RESOURCES_NOT_AVAILABLE(Group.RADIO_NETWORK, 25),
    FAILURE_IN_RADIO_INTERFACE_PROCEDURE(Group.RADIO_NETWORK, 26),
    INVALID_QOS_COMBINATION(Group.RADIO_NETWORK, 27),
    INTERRAT_REDIRECTION(Group.RADIO_NETWORK, 28),
    INTERACTION_WITH_OTHER_PROCEDURE(Group.RADIO_NETWORK, 29),
    UNKNOWN_E_RAB_ID(Group.RADIO_NETWORK, 30),
    MULTIPLE_E_RAB_ID_INSTANCES(Group.RADIO_NETWORK, 31),
    ENCRYPTION_AND_OR_INTEGRITY_PROTECTION_ALGORITHMS_NOT_SUPPORTED(Group.RADIO_NETWORK, 32),
    S1_INTRA_SYSTEM_HANDOVER_TRIGGERED(Group.RADIO_NETWORK, 33),
    S1_INTER_SYSTEM_HANDOVER_TRIGGERED(Group.RADIO_NETWORK, 34),
    X2_HANDOVER_TRIGGERED(Group.RADIO_NETWORK, 35),
    REDIRECTION_TOWARDS_1XRTT(Group.RADIO_NETWORK, 36),
    NOT_SUPPORTED_QCI_VALUE(Group.RADIO_NETWORK, 37),
    INVALID_CSG_ID(Group.RADIO_NETWORK, 38),
    RELEASE_DUE_TO_PRE_EMPTION(Group.RADIO_NETWORK, 39),
    N26_INTERFACE_NOT_AVAILABLE(Group.RADIO_NETWORK, 40),
    INSUFFICIENT_UE_CAPABILITIES(Group.RADIO_NETWORK, 41),
    MAXIMUM_BEARER_PRE_EMPTION_RATE_EXCEEDED(Group.RADIO_NETWORK, 42),
    UP_INTEGRITY_PROTECTION_NOT_POSSIBLE(Group.RADIO_NETWORK, 43),

    TRANSPORT_RESOURCE_UNAVAILABLE(Group.TRANSPORT, 0),
    TRANSPORT_UNSPECIFIED(Group.TRANSPORT, 1),

    NORMAL_RELEASE(Group.NAS, 0),
    AUTHENTICATION_FAILURE(Group.NAS, 1),
    DETACH(Group.NAS, 2),
    NAS_UNSPECIFIED(Group.NAS, 3),
    CSG_SUBSCRIPTION_EXPIRY(Group.NAS, 4),
    UE_NOT_IN_PLMN_SERVING_AREA(Group.NAS, 5),

    TRANSFER_SYNTAX_ERROR(Group.PROTOCOL, 0),
    ABSTRACT_SYNTAX_ERROR_REJECT(Group.PROTOCOL, 1),
    ABSTRACT_SYNTAX_ERROR_IGNORE_AND_NOTIFY(Group.PROTOCOL, 2),
    MESSAGE_NOT_COMPATIBLE_WITH_RECEIVER_STATE(Group.PROTOCOL, 3),
    SEMANTIC_ERROR(Group.PROTOCOL, 4),
    ABSTRACT_SYNTAX_ERROR_FALSELY_CONSTRUCTED_MESSAGE(Group.PROTOCOL, 5),
    PROTOCOL_UNSPECIFIED(Group.PROTOCOL, 6),

    CONTROL_PROCESSING_OVERLOAD(Group.MISC, 0),
    NOT_ENOUGH_USER_PLANE_PROCESSING_RESOURCES(Group.MISC, 1),
    HARDWARE_FAILURE(Group.MISC, 2),
    OM_INTERVENTION(Group.MISC, 3),
    MISC_UNSPECIFIED(Group.MISC, 4),
    UNKNOWN_PLMN(Group.MISC, 5);

    /** The alternatives of the CHOICE, each with the number of its values before the extension marker. */
    public enum Group {
        RADIO_NETWORK(36),
        TRANSPORT(2),
        NAS(4),
        PROTOCOL(7),
        MISC(6);

        private final int rootCount;

        Group(int rootCount) {
            this.rootCount = rootCount;
        }
    }

    static final PerType<Cause> TYPE = extensibleChoice(
            5, Arrays.stream(Group.values()).map(Cause::alternative).toList());

    private final Group group;
    private final int value;

    Cause(Group group, int value) {
        this.group = group;
        this.value = value;
    }

    public Group group() {
        return group;
    }

    /** The cause's number within its group. */
    public int value() {
        return value;
    }

    /** Such as "user inactivity (radio network 20)". */
    @Override
    public String toString() {
        String words = name().endsWith("UNSPECIFIED") ? "unspecified" : name();
        return (words + " (" + group + " " + value + ")")
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ');
    }

    private static Alternative<Cause> alternative(Group group) {
        List<Cause> known =
                Arrays.stream(values()).filter(cause -> cause.group == group).toList();
        Cause unspecified = valueOf(group + "_UNSPECIFIED");
        return when(
                cause -> cause.group == group,
                extensibleIndex(group.rootCount)
                        .as(value -> value < known.size() ? known.get(value) : unspecified, Cause::value));
    }
}
