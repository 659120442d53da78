package pecan.protocols.diameter.gy;

/** Why usage is reported, TS 32.299 §7.2.175, in the order of their numbers from 0. */
public enum ReportingReason {
    THRESHOLD,
    QUOTA_HOLDING_TIME,
    FINAL,
    QUOTA_EXHAUSTED,
    VALIDITY_TIME,
    OTHER_QUOTA_TYPE,
    RATING_CONDITION_CHANGE,
    FORCED_REAUTHORISATION,
    POOL_EXHAUSTED,
    UNUSED_QUOTA_TIMER;

    /** Such a reason goes inside Used-Service-Unit. The others hold for the whole service, and go beside it. */
    boolean concernsOneQuota() {
        return this == THRESHOLD || this == QUOTA_EXHAUSTED || this == OTHER_QUOTA_TYPE || this == POOL_EXHAUSTED;
    }
}
