package pecan.protocols.rrc;

/** An RRC message. Where it has a {@code transaction}, from 0 to 3, the UE's answer repeats that of the request. */
public sealed interface RrcMessage
        permits SystemInformationBlockType1,
                RrcPaging,
                RrcConnectionRequest,
                RrcConnectionSetup,
                RrcConnectionReject,
                RrcConnectionSetupComplete,
                UlInformationTransfer,
                DlInformationTransfer,
                RrcSecurityModeCommand,
                RrcSecurityModeComplete,
                RrcSecurityModeFailure,
                UeCapabilityEnquiry,
                UeCapabilityInformation,
                RrcConnectionReconfiguration,
                RrcConnectionReconfigurationComplete,
                MeasurementReport,
                RrcConnectionReestablishmentRequest,
                RrcConnectionReestablishment,
                RrcConnectionReestablishmentComplete,
                RrcConnectionReestablishmentReject,
                RrcConnectionRelease {
    default Channel channel() {
        return Rrc.channelOf(this);
    }

    /** The message's name in the ASN.1, such as RRCConnectionRequest. */
    default String name() {
        return Rrc.nameOf(this);
    }
}
