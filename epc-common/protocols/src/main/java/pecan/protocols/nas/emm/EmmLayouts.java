package pecan.protocols.nas.emm;

import java.util.List;
import pecan.protocols.nas.layout.Layout;

/** The layout of every {@link EmmMessage}, for the codec. */
public final class EmmLayouts {
    public static final List<Layout<?>> ALL = List.of(
            AttachRequest.LAYOUT,
            AttachAccept.LAYOUT,
            AttachComplete.LAYOUT,
            AttachReject.LAYOUT,
            AuthenticationRequest.LAYOUT,
            AuthenticationResponse.LAYOUT,
            AuthenticationFailure.LAYOUT,
            AuthenticationReject.LAYOUT,
            IdentityRequest.LAYOUT,
            IdentityResponse.LAYOUT,
            SecurityModeCommand.LAYOUT,
            SecurityModeComplete.LAYOUT,
            SecurityModeReject.LAYOUT,
            DetachRequest.LAYOUT,
            NetworkDetachRequest.LAYOUT,
            DetachAccept.LAYOUT,
            EmmInformation.LAYOUT,
            EmmStatus.LAYOUT,
            ServiceReject.LAYOUT,
            TrackingAreaUpdateRequest.LAYOUT,
            TrackingAreaUpdateAccept.LAYOUT,
            TrackingAreaUpdateComplete.LAYOUT,
            TrackingAreaUpdateReject.LAYOUT,
            GutiReallocationCommand.LAYOUT,
            GutiReallocationComplete.LAYOUT);

    private EmmLayouts() {}
}
