package pecan.protocols.nas.esm;

import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.NasMessage;
import pecan.protocols.nas.ie.Pti;

/** An EPS session management message. */
public sealed interface EsmMessage extends NasMessage
        permits PdnConnectivityRequest,
                PdnConnectivityReject,
                ActivateDefaultBearerRequest,
                ActivateDefaultBearerAccept,
                ActivateDefaultBearerReject,
                ActivateDedicatedBearerRequest,
                ActivateDedicatedBearerAccept,
                ActivateDedicatedBearerReject,
                ModifyBearerContextRequest,
                ModifyBearerContextAccept,
                ModifyBearerContextReject,
                BearerResourceAllocationRequest,
                BearerResourceAllocationReject,
                BearerResourceModificationRequest,
                BearerResourceModificationReject,
                PdnDisconnectRequest,
                PdnDisconnectReject,
                DeactivateBearerRequest,
                DeactivateBearerAccept,
                EsmInformationRequest,
                EsmInformationResponse,
                EsmStatus {
    Ebi ebi();

    Pti pti();
}
