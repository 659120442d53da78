package pecan.protocols.nas.emm;

import pecan.protocols.nas.NasMessage;

/** An EPS mobility management message. */
public sealed interface EmmMessage extends NasMessage
        permits AttachRequest,
                AttachAccept,
                AttachComplete,
                AttachReject,
                AuthenticationRequest,
                AuthenticationResponse,
                AuthenticationFailure,
                AuthenticationReject,
                IdentityRequest,
                IdentityResponse,
                SecurityModeCommand,
                SecurityModeComplete,
                SecurityModeReject,
                DetachRequest,
                NetworkDetachRequest,
                DetachAccept,
                EmmInformation,
                EmmStatus,
                ServiceReject,
                TrackingAreaUpdateRequest,
                TrackingAreaUpdateAccept,
                TrackingAreaUpdateComplete,
                TrackingAreaUpdateReject,
                GutiReallocationCommand,
                GutiReallocationComplete {}
