package pecan.protocols.gtpc;

/**
 * Asks the P-GW to start a bearer procedure. The answer is that procedure's request or else a failure indication, with
 * the command's sequence number, whose top bit is set (TS 29.274 §7.6).
 */
public sealed interface GtpcCommand extends GtpcMessage
        permits ModifyBearerCommand, DeleteBearerCommand, BearerResourceCommand {
    /** The failure indication that refuses all of this command. */
    GtpcResponse failure(Cause cause);
}
