package pecan.protocols.x2ap;

/** An X2AP message that we model. A list that the specification makes mandatory cannot be sent empty. */
public sealed interface X2apMessage
        permits X2HandoverRequest,
                X2HandoverRequestAcknowledge,
                X2HandoverPreparationFailure,
                X2SnStatusTransfer,
                X2UeContextRelease,
                X2HandoverCancel,
                X2LoadInformation,
                X2ErrorIndication,
                X2SetupRequest,
                X2SetupResponse,
                X2SetupFailure,
                X2ResetRequest,
                X2ResetResponse,
                X2EnbConfigurationUpdate,
                X2EnbConfigurationUpdateAcknowledge,
                X2EnbConfigurationUpdateFailure,
                X2ResourceStatusRequest,
                X2ResourceStatusResponse,
                X2ResourceStatusFailure,
                X2ResourceStatusUpdate,
                X2MobilityChangeRequest,
                X2MobilityChangeAcknowledge,
                X2MobilityChangeFailure,
                X2RlfIndication,
                X2HandoverReport,
                X2CellActivationRequest,
                X2CellActivationResponse,
                X2CellActivationFailure {
    /** The message's name in the ASN.1, such as SNStatusTransfer. */
    default String name() {
        return X2ap.nameOf(this);
    }
}
