package pecan.protocols.x2ap;

/** What was wrong with a handover, TS 36.423 §9.1.2.19. */
public enum HandoverReportType {
    TOO_EARLY,
    WRONG_CELL,
    INTER_RAT_PING_PONG,
    INTER_SYSTEM_PING_PONG
}
