package pecan.protocols.gtpc;

import java.util.Objects;

/** Change Reporting Action, TS 29.274 §8.35: the moves that a P-GW wants to hear of, in the order of their numbers. */
public enum ChangeReporting {
    STOP,
    CGI_SAI,
    RAI,
    TAI,
    ECGI,
    CGI_SAI_AND_RAI,
    TAI_AND_ECGI,
    MACRO_ENB,
    TAI_AND_MACRO_ENB;

    /** Whether this move is one to report. A location has no Macro eNB ID, so a change of eNB alone is not. */
    public boolean covers(UserLocation from, UserLocation to) {
        return switch (this) {
            case TAI, TAI_AND_MACRO_ENB -> !Objects.equals(from.tai(), to.tai());
            case ECGI -> !Objects.equals(from.ecgi(), to.ecgi());
            case TAI_AND_ECGI -> !from.equals(to);
            case STOP, CGI_SAI, RAI, CGI_SAI_AND_RAI, MACRO_ENB -> false;
        };
    }
}
