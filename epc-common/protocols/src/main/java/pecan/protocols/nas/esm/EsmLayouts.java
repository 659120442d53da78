package pecan.protocols.nas.esm;

import java.util.List;
import pecan.protocols.nas.layout.Layout;

/** The layout of every {@link EsmMessage}, for the codec. */
public final class EsmLayouts {
    public static final List<Layout<?>> ALL = List.of(
            PdnConnectivityRequest.LAYOUT,
            PdnConnectivityReject.LAYOUT,
            ActivateDefaultBearerRequest.LAYOUT,
            ActivateDefaultBearerAccept.LAYOUT,
            ActivateDefaultBearerReject.LAYOUT,
            ActivateDedicatedBearerRequest.LAYOUT,
            ActivateDedicatedBearerAccept.LAYOUT,
            ActivateDedicatedBearerReject.LAYOUT,
            ModifyBearerContextRequest.LAYOUT,
            ModifyBearerContextAccept.LAYOUT,
            ModifyBearerContextReject.LAYOUT,
            BearerResourceAllocationRequest.LAYOUT,
            BearerResourceAllocationReject.LAYOUT,
            BearerResourceModificationRequest.LAYOUT,
            BearerResourceModificationReject.LAYOUT,
            PdnDisconnectRequest.LAYOUT,
            PdnDisconnectReject.LAYOUT,
            DeactivateBearerRequest.LAYOUT,
            DeactivateBearerAccept.LAYOUT,
            EsmInformationRequest.LAYOUT,
            EsmInformationResponse.LAYOUT,
            EsmStatus.LAYOUT);

    private EsmLayouts() {}
}
