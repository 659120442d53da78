package pecan.protocols.gtpc;

/** TS 29.274 §8.17, in the order of their numbers from 1. */
public enum RatType {
    UTRAN,
    GERAN,
    WLAN,
    GAN,
    HSPA_EVOLUTION,
    EUTRAN,
    VIRTUAL,
    EUTRAN_NB_IOT,
    LTE_M,
    NR,
    WB_EUTRAN_LEO,
    WB_EUTRAN_MEO,
    WB_EUTRAN_GEO,
    WB_EUTRAN_OTHER_SATELLITE,
    NB_IOT_LEO,
    NB_IOT_MEO,
    NB_IOT_GEO,
    NB_IOT_OTHER_SATELLITE,
    LTE_M_LEO,
    LTE_M_MEO,
    LTE_M_GEO,
    LTE_M_OTHER_SATELLITE
}
