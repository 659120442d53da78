package pecan.protocols.s1ap;

/** An S1AP message that we model. Its record holds the IEs that a core needs. */
public sealed interface S1apMessage
        permits UeAssociated,
                S1SetupRequest,
                S1SetupResponse,
                S1SetupFailure,
                InitialUeMessage,
                UeContextReleaseCommand,
                ErrorIndication,
                Reset,
                ResetAcknowledge,
                Paging,
                HandoverRequest,
                HandoverFailure,
                PathSwitchRequest,
                EnbConfigurationUpdate,
                EnbConfigurationUpdateAcknowledge,
                EnbConfigurationUpdateFailure,
                MmeConfigurationUpdate,
                MmeConfigurationUpdateAcknowledge,
                MmeConfigurationUpdateFailure,
                EnbConfigurationTransfer,
                MmeConfigurationTransfer,
                OverloadStart,
                OverloadStop {
    /** The message's name in the ASN.1, such as InitialUEMessage. */
    default String name() {
        return S1ap.nameOf(this);
    }
}
