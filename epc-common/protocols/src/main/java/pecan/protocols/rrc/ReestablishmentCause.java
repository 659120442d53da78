package pecan.protocols.rrc;

/** Why a UE asks to have its connection re-established, TS 36.331 §5.3.7.4. */
public enum ReestablishmentCause {
    RECONFIGURATION_FAILURE,
    HANDOVER_FAILURE,
    OTHER_FAILURE
}
