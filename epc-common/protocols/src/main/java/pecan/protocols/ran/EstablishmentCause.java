package pecan.protocols.ran;

/** Why a UE asks for an RRC connection. The eNB passes it on to the MME, TS 36.413 §9.2.1.3a. */
public enum EstablishmentCause {
    EMERGENCY,
    HIGH_PRIORITY_ACCESS,
    MT_ACCESS,
    MO_SIGNALLING,
    MO_DATA,
    DELAY_TOLERANT_ACCESS,
    MO_VOICE_CALL,
    /** NB-IoT only. */
    MO_EXCEPTION_DATA
}
