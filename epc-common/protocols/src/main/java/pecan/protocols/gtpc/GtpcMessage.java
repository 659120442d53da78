package pecan.protocols.gtpc;

/** A GTPv2-C message without its header. It holds the IEs that a core acts on; {@link GtpcPdu} holds them all. */
public sealed interface GtpcMessage
        permits GtpcRequest,
                GtpcCommand,
                GtpcResponse,
                VersionNotSupportedIndication,
                DownlinkDataNotificationFailureIndication,
                ConfigurationTransferTunnel {}
