package pecan.protocols.diameter.s6a;

/** Why the HSS cancels a location, TS 29.272 §7.3.24, in the order of their numbers from 0. */
public enum CancellationType {
    MME_UPDATE_PROCEDURE,
    SGSN_UPDATE_PROCEDURE,
    SUBSCRIPTION_WITHDRAWAL,
    UPDATE_PROCEDURE_IWF,
    INITIAL_ATTACH_PROCEDURE
}
