package pecan.protocols.x2ap;

import static pecan.protocols.per.Alternative.when;
import static pecan.protocols.per.Per.extensibleChoice;
import static pecan.protocols.per.Per.extensibleIndex;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import pecan.protocols.per.Alternative;
import pecan.protocols.per.PerType;

/** Why something is asked for or refused, TS 36.423 §9.2.6. A later release's cause is read as unspecified. */
public enum X2Cause {
    HANDOVER_DESIRABLE_FOR_RADIO_REASONS(Group.RADIO_NETWORK, 0),
    TIME_CRITICAL_HANDOVER(Group.RADIO_NETWORK, 1),
    RESOURCE_OPTIMISATION_HANDOVER(Group.RADIO_NETWORK, 2),
    REDUCE_LOAD_IN_SERVING_CELL(Group.RADIO_NETWORK, 3),
    PARTIAL_HANDOVER(Group.RADIO_NETWORK, 4),
    UNKNOWN_NEW_ENB_UE_X2AP_ID(Group.RADIO_NETWORK, 5),
    UNKNOWN_OLD_ENB_UE_X2AP_ID(Group.RADIO_NETWORK, 6),
    UNKNOWN_PAIR_OF_UE_X2AP_ID(Group.RADIO_NETWORK, 7),
    HO_TARGET_NOT_ALLOWED(Group.RADIO_NETWORK, 8),
    TX2_RELOC_OVERALL_EXPIRY(Group.RADIO_NETWORK, 9),
    T_RELOC_PREP_EXPIRY(Group.RADIO_NETWORK, 10),
    CELL_NOT_AVAILABLE(Group.RADIO_NETWORK, 11),
    NO_RADIO_RESOURCES_AVAILABLE_IN_TARGET_CELL(Group.RADIO_NETWORK, 12),
    INVALID_MME_GROUP_ID(Group.RADIO_NETWORK, 13),
    UNKNOWN_MME_CODE(Group.RADIO_NETWORK, 14),
    ENCRYPTION_AND_OR_INTEGRITY_PROTECTION_ALGORITHMS_NOT_SUPPORTED(Group.RADIO_NETWORK, 15),
    REPORT_CHARACTERISTICS_EMPTY(Group.RADIO_NETWORK, 16),
    NO_REPORT_PERIODICITY(Group.RADIO_NETWORK, 17),
    EXISTING_MEASUREMENT_ID(Group.RADIO_NETWORK, 18),
    UNKNOWN_ENB_MEASUREMENT_ID(Group.RADIO_NETWORK, 19),
    MEASUREMENT_TEMPORARILY_NOT_AVAILABLE(Group.RADIO_NETWORK, 20),
    RADIO_NETWORK_UNSPECIFIED(Group.RADIO_NETWORK, 21),
    LOAD_BALANCING(Group.RADIO_NETWORK, 22),
    HANDOVER_OPTIMISATION(Group.RADIO_NETWORK, 23),
    VALUE_OUT_OF_ALLOWED_RANGE(Group.RADIO_NETWORK, 24),
    MULTIPLE_E_RAB_ID_INSTANCES(Group.RADIO_NETWORK, 25),
    SWITCH_OFF_ONGOING(Group.RADIO_NETWORK, 26),
    NOT_SUPPORTED_QCI_VALUE(Group.RADIO_NETWORK, 27),
    MEASUREMENT_NOT_SUPPORTED_FOR_THE_OBJECT(Group.RADIO_NETWORK, 28),
    TDC_OVERALL_EXPIRY(Group.RADIO_NETWORK, 29),
    TDC_PREP_EXPIRY(Group.RADIO_NETWORK, 30),
    ACTION_DESIRABLE_FOR_RADIO_REASONS(Group.RADIO_NETWORK, 31),
    REDUCE_LOAD(Group.RADIO_NETWORK, 32),
    RESOURCE_OPTIMISATION(Group.RADIO_NETWORK, 33),
    TIME_CRITICAL_ACTION(Group.RADIO_NETWORK, 34),
    TARGET_NOT_ALLOWED(Group.RADIO_NETWORK, 35),
    NO_RADIO_RESOURCES_AVAILABLE(Group.RADIO_NETWORK, 36),
    INVALID_QOS_COMBINATION(Group.RADIO_NETWORK, 37),
    ENCRYPTION_ALGORITHMS_NOT_SUPPORTED(Group.RADIO_NETWORK, 38),
    PROCEDURE_CANCELLED(Group.RADIO_NETWORK, 39),
    RRM_PURPOSE(Group.RADIO_NETWORK, 40),
    IMPROVE_USER_BIT_RATE(Group.RADIO_NETWORK, 41),
    USER_INACTIVITY(Group.RADIO_NETWORK, 42),
    RADIO_CONNECTION_WITH_UE_LOST(Group.RADIO_NETWORK, 43),
    FAILURE_IN_THE_RADIO_INTERFACE_PROCEDURE(Group.RADIO_NETWORK, 44),
    BEARER_OPTION_NOT_SUPPORTED(Group.RADIO_NETWORK, 45),
    MCG_MOBILITY(Group.RADIO_NETWORK, 46),
    SCG_MOBILITY(Group.RADIO_NETWORK, 47),
    COUNT_REACHES_MAX_VALUE(Group.RADIO_NETWORK, 48),
    UNKNOWN_OLD_EN_GNB_UE_X2AP_ID(Group.RADIO_NETWORK, 49),
    PDCP_OVERLOAD(Group.RADIO_NETWORK, 50),
    CHO_CPC_RESOURCES_TO_BE_CHANGED(Group.RADIO_NETWORK, 51),
    UE_POWER_SAVING(Group.RADIO_NETWORK, 52),
    INSUFFICIENT_UE_CAPABILITIES(Group.RADIO_NETWORK, 53),
    NORMAL_RELEASE(Group.RADIO_NETWORK, 54),
    UNKNOWN_E_UTRAN_NODE_MEASUREMENT_ID(Group.RADIO_NETWORK, 55),
    SCG_ACTIVATION_DEACTIVATION_FAILURE(Group.RADIO_NETWORK, 56),
    SCG_DEACTIVATION_FAILURE_DUE_TO_DATA_TRANSMISSION(Group.RADIO_NETWORK, 57),
    UP_INTEGRITY_PROTECTION_NOT_POSSIBLE(Group.RADIO_NETWORK, 58),

    TRANSPORT_RESOURCE_UNAVAILABLE(Group.TRANSPORT, 0),
    TRANSPORT_UNSPECIFIED(Group.TRANSPORT, 1),

    TRANSFER_SYNTAX_ERROR(Group.PROTOCOL, 0),
    ABSTRACT_SYNTAX_ERROR_REJECT(Group.PROTOCOL, 1),
    ABSTRACT_SYNTAX_ERROR_IGNORE_AND_NOTIFY(Group.PROTOCOL, 2),
    MESSAGE_NOT_COMPATIBLE_WITH_RECEIVER_STATE(Group.PROTOCOL, 3),
    SEMANTIC_ERROR(Group.PROTOCOL, 4),
    PROTOCOL_UNSPECIFIED(Group.PROTOCOL, 5),
    ABSTRACT_SYNTAX_ERROR_FALSELY_CONSTRUCTED_MESSAGE(Group.PROTOCOL, 6),

    CONTROL_PROCESSING_OVERLOAD(Group.MISC, 0),
    HARDWARE_FAILURE(Group.MISC, 1),
    OM_INTERVENTION(Group.MISC, 2),
    NOT_ENOUGH_USER_PLANE_PROCESSING_RESOURCES(Group.MISC, 3),
    MISC_UNSPECIFIED(Group.MISC, 4);

    /** The alternatives of the CHOICE, each with the number of its values before the extension marker. */
    public enum Group {
        RADIO_NETWORK(22),
        TRANSPORT(2),
        PROTOCOL(7),
        MISC(5);

        private final int rootCount;

        Group(int rootCount) {
            this.rootCount = rootCount;
        }
    }

    static final PerType<X2Cause> TYPE = extensibleChoice(
            4, Arrays.stream(Group.values()).map(X2Cause::alternative).toList());

    private final Group group;
    private final int value;

    X2Cause(Group group, int value) {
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

    /** Such as "cell not available (radio network 11)". */
    @Override
    public String toString() {
        String words = name().endsWith("UNSPECIFIED") ? "unspecified" : name();
        return (words + " (" + group + " " + value + ")")
                .toLowerCase(Locale.ROOT)
                .replace('_', ' ');
    }

    private static Alternative<X2Cause> alternative(Group group) {
        List<X2Cause> known =
                Arrays.stream(values()).filter(cause -> cause.group == group).toList();
        X2Cause unspecified = valueOf(group + "_UNSPECIFIED");
        return when(
                cause -> cause.group == group,
                extensibleIndex(group.rootCount)
                        .as(value -> value < known.size() ? known.get(value) : unspecified, X2Cause::value));
    }
}
