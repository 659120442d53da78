package pecan.protocols.s1ap;

import pecan.protocols.ran.EstablishmentCause;

/** Which RRC connections an eNB is to refuse for an overloaded MME, TS 36.413 §8.7.6.2 and §9.2.3.20. */
public enum OverloadAction {
    REJECT_NON_EMERGENCY_MO_DT,
    REJECT_RRC_CR_SIGNALLING,
    PERMIT_EMERGENCY_AND_MOBILE_TERMINATED_ONLY,
    PERMIT_HIGH_PRIORITY_AND_MOBILE_TERMINATED_ONLY,
    REJECT_DELAY_TOLERANT_ACCESS,
    PERMIT_HIGH_PRIORITY_EXCEPTION_REPORTING_AND_MOBILE_TERMINATED_ONLY,
    NOT_ACCEPT_DATA_FROM_CP_CIOT;

    /** Whether it concerns a connection that is asked for with this cause. */
    public boolean concerns(EstablishmentCause cause) {
        return switch (this) {
            case REJECT_NON_EMERGENCY_MO_DT -> isData(cause);
            case REJECT_RRC_CR_SIGNALLING -> isData(cause) || cause == EstablishmentCause.MO_SIGNALLING;
            case PERMIT_EMERGENCY_AND_MOBILE_TERMINATED_ONLY -> isNeither(cause, EstablishmentCause.EMERGENCY);
            case PERMIT_HIGH_PRIORITY_AND_MOBILE_TERMINATED_ONLY ->
                isNeither(cause, EstablishmentCause.HIGH_PRIORITY_ACCESS);
            case REJECT_DELAY_TOLERANT_ACCESS -> cause == EstablishmentCause.DELAY_TOLERANT_ACCESS;
            case PERMIT_HIGH_PRIORITY_EXCEPTION_REPORTING_AND_MOBILE_TERMINATED_ONLY ->
                isNeither(cause, EstablishmentCause.HIGH_PRIORITY_ACCESS)
                        && cause != EstablishmentCause.MO_EXCEPTION_DATA;
            // Only for UEs that have no user plane, which the cause does not show.
            case NOT_ACCEPT_DATA_FROM_CP_CIOT -> false;
        };
    }

    private static boolean isData(EstablishmentCause cause) {
        return cause == EstablishmentCause.MO_DATA
                || cause == EstablishmentCause.MO_VOICE_CALL
                || cause == EstablishmentCause.DELAY_TOLERANT_ACCESS;
    }

    private static boolean isNeither(EstablishmentCause cause, EstablishmentCause permitted) {
        return cause != permitted && cause != EstablishmentCause.MT_ACCESS;
    }
}
