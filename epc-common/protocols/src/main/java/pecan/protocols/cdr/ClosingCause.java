package pecan.protocols.cdr;

/** CauseForRecClosing, TS 32.298. */
public record ClosingCause(int value) {
    public static final ClosingCause NORMAL_RELEASE = new ClosingCause(0);
    public static final ClosingCause PARTIAL_RECORD = new ClosingCause(1);
    public static final ClosingCause ABNORMAL_RELEASE = new ClosingCause(4);
    public static final ClosingCause VOLUME_LIMIT = new ClosingCause(16);
    public static final ClosingCause TIME_LIMIT = new ClosingCause(17);
    public static final ClosingCause SERVING_NODE_CHANGE = new ClosingCause(18);
    /** "maxChangeCond": a change of QoS or location, which the containers name, has closed the record. */
    public static final ClosingCause CHANGE_OF_CONDITION = new ClosingCause(19);

    public static final ClosingCause MANAGEMENT_INTERVENTION = new ClosingCause(20);
    public static final ClosingCause SGW_CHANGE = new ClosingCause(25);

    /** Whether the gateway writes no further record of the bearer. */
    public boolean isLast() {
        return equals(NORMAL_RELEASE)
                || equals(ABNORMAL_RELEASE)
                || equals(MANAGEMENT_INTERVENTION)
                || equals(SGW_CHANGE);
    }

    @Override
    public String toString() {
        return switch (value) {
            case 0 -> "normal-release";
            case 1 -> "partial-record";
            case 4 -> "abnormal-release";
            case 16 -> "volume-limit";
            case 17 -> "time-limit";
            case 18 -> "serving-node-change";
            case 19 -> "max-change-cond";
            case 20 -> "management-intervention";
            case 25 -> "sgw-change";
            default -> "cause-" + value;
        };
    }
}
