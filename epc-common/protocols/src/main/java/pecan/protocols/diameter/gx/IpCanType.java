package pecan.protocols.diameter.gx;

/** The kind of access network, TS 29.212 §5.3.27, in the order of their numbers from 0. */
public enum IpCanType {
    GPRS,
    DOCSIS,
    XDSL,
    WIMAX,
    THREE_GPP2,
    EPS,
    NON_3GPP_EPS,
    FBA,
    FIVE_GS,
    NON_3GPP_5GS
}
