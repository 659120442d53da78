package pecan.protocols.s1ap;

/** A message that always carries both ids of a UE's S1 connection. */
public sealed interface UeAssociated extends S1apMessage
        permits DownlinkNasTransport,
                UplinkNasTransport,
                NasNonDeliveryIndication,
                InitialContextSetupRequest,
                InitialContextSetupResponse,
                InitialContextSetupFailure,
                UeCapabilityInfoIndication,
                UeContextModificationRequest,
                UeContextModificationResponse,
                UeContextModificationFailure,
                UeContextReleaseRequest,
                UeContextReleaseComplete,
                ErabSetupRequest,
                ErabSetupResponse,
                ErabModifyRequest,
                ErabModifyResponse,
                ErabReleaseCommand,
                ErabReleaseResponse,
                ErabReleaseIndication,
                HandoverRequired,
                HandoverCommand,
                HandoverPreparationFailure,
                HandoverRequestAcknowledge,
                HandoverNotify,
                HandoverCancel,
                HandoverCancelAcknowledge,
                EnbStatusTransfer,
                MmeStatusTransfer,
                PathSwitchRequestAcknowledge,
                PathSwitchRequestFailure {
    MmeUeId mmeUeId();

    EnbUeId enbUeId();
}
