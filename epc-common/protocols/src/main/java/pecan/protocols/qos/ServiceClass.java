package pecan.protocols.qos;

import java.util.stream.Stream;

/** What each QCI is in other networks: ITU-T Y.1541, DiffServ as GSMA IR.34 has it, IEEE 802.11e and IEEE 802.16. */
public enum ServiceClass {
    VOICE(1, 0, 46, "AC_VO", "UGS"),
    LIVE_VIDEO(2, 1, 46, "AC_VI", "rtPS"),
    GAMING(3, 0, 46, "AC_VO", "ertPS"),
    GUARANTEED_STREAMING(4, 4, 34, "AC_VI", "rtPS"),
    SIGNALLING(5, 2, 26, "AC_VI", "nrtPS"),
    PRIORITY_STREAMING(6, 4, 28, "AC_BE", "nrtPS"),
    INTERACTIVE(7, 3, 18, "AC_BE", "nrtPS"),
    PREMIUM_DATA(8, 4, 10, "AC_BE", "nrtPS"),
    BEST_EFFORT(9, 5, 0, "AC_BK", "BE");

    private final int qci;
    private final int y1541;
    private final int dscp;
    private final String wlan;
    private final String wimax;

    ServiceClass(int qci, int y1541, int dscp, String wlan, String wimax) {
        this.qci = qci;
        this.y1541 = y1541;
        this.dscp = dscp;
        this.wlan = wlan;
        this.wimax = wimax;
    }

    /** Of the other QCIs, those with a guaranteed rate go as voice does, and the rest as best effort. */
    public static ServiceClass of(Qci qci) {
        return Stream.of(values())
                .filter(row -> row.qci == qci.value())
                .findFirst()
                .orElse(qci.isGuaranteed() ? VOICE : BEST_EFFORT);
    }

    public Qci qci() {
        return new Qci(qci);
    }

    public int y1541() {
        return y1541;
    }

    public int dscp() {
        return dscp;
    }

    /** The access category. */
    public String wlan() {
        return wlan;
    }

    /** The scheduling service. */
    public String wimax() {
        return wimax;
    }
}
