package pecan.protocols.s1ap;

/** A paging cycle, in radio frames. TS 36.413 §9.2.1.16. */
public enum PagingDrx {
    V32,
    V64,
    V128,
    V256
}
