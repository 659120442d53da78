package pecan.protocols.diameter;

/** RAT-Type, TS 29.212 §5.3.31. */
public enum Rat {
    WLAN(0),
    VIRTUAL(1),
    TRUSTED_N3GA(2),
    WIRELINE(3),
    WIRELINE_CABLE(4),
    WIRELINE_BBF(5),
    UTRAN(1000),
    GERAN(1001),
    GAN(1002),
    HSPA_EVOLUTION(1003),
    EUTRAN(1004),
    EUTRAN_NB_IOT(1005),
    NR(1006),
    LTE_M(1007),
    CDMA2000_1X(2000),
    HRPD(2001),
    UMB(2002),
    EHRPD(2003);

    private final int code;

    Rat(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }
}
