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
                UeContextReleaseRequest,
                UeContextReleaseComplete {
    MmeUeId mmeUeId();

    EnbUeId enbUeId();
}
