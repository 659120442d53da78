package pecan.protocols.s1ap;

import static pecan.protocols.ran.Kind.INITIATING;
import static pecan.protocols.ran.Kind.SUCCESSFUL;
import static pecan.protocols.ran.Kind.UNSUCCESSFUL;
import static pecan.protocols.s1ap.Procedure.DOWNLINK_NAS_TRANSPORT;
import static pecan.protocols.s1ap.Procedure.ENB_CONFIGURATION_TRANSFER;
import static pecan.protocols.s1ap.Procedure.ENB_CONFIGURATION_UPDATE;
import static pecan.protocols.s1ap.Procedure.ENB_STATUS_TRANSFER;
import static pecan.protocols.s1ap.Procedure.ERROR_INDICATION;
import static pecan.protocols.s1ap.Procedure.E_RAB_MODIFY;
import static pecan.protocols.s1ap.Procedure.E_RAB_RELEASE;
import static pecan.protocols.s1ap.Procedure.E_RAB_RELEASE_INDICATION;
import static pecan.protocols.s1ap.Procedure.E_RAB_SETUP;
import static pecan.protocols.s1ap.Procedure.HANDOVER_CANCEL;
import static pecan.protocols.s1ap.Procedure.HANDOVER_NOTIFICATION;
import static pecan.protocols.s1ap.Procedure.HANDOVER_PREPARATION;
import static pecan.protocols.s1ap.Procedure.HANDOVER_RESOURCE_ALLOCATION;
import static pecan.protocols.s1ap.Procedure.INITIAL_CONTEXT_SETUP;
import static pecan.protocols.s1ap.Procedure.INITIAL_UE_MESSAGE;
import static pecan.protocols.s1ap.Procedure.MME_CONFIGURATION_TRANSFER;
import static pecan.protocols.s1ap.Procedure.MME_CONFIGURATION_UPDATE;
import static pecan.protocols.s1ap.Procedure.MME_STATUS_TRANSFER;
import static pecan.protocols.s1ap.Procedure.NAS_NON_DELIVERY_INDICATION;
import static pecan.protocols.s1ap.Procedure.OVERLOAD_START;
import static pecan.protocols.s1ap.Procedure.OVERLOAD_STOP;
import static pecan.protocols.s1ap.Procedure.PAGING;
import static pecan.protocols.s1ap.Procedure.PATH_SWITCH_REQUEST;
import static pecan.protocols.s1ap.Procedure.RESET;
import static pecan.protocols.s1ap.Procedure.S1_SETUP;
import static pecan.protocols.s1ap.Procedure.UE_CAPABILITY_INFO_INDICATION;
import static pecan.protocols.s1ap.Procedure.UE_CONTEXT_MODIFICATION;
import static pecan.protocols.s1ap.Procedure.UE_CONTEXT_RELEASE;
import static pecan.protocols.s1ap.Procedure.UE_CONTEXT_RELEASE_REQUEST;
import static pecan.protocols.s1ap.Procedure.UPLINK_NAS_TRANSPORT;

import java.util.List;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Dictionary;
import pecan.protocols.ran.Models;
import pecan.protocols.ran.Models.Model;
import pecan.protocols.ran.Pdu;
import pecan.protocols.ran.Reading;

/** Encodes and decodes the S1AP messages that we model. */
public final class S1ap {
    static final Dictionary<Procedure> DICTIONARY =
            new Dictionary<>(Procedure.values(), Procedure.PRIVATE_MESSAGE, IeId.values());

    private static final Models<S1apMessage> MODELS = new Models<>(
            DICTIONARY,
            List.of(
                    new Model<>(S1_SETUP, INITIATING, S1SetupRequest.LAYOUT),
                    new Model<>(S1_SETUP, SUCCESSFUL, S1SetupResponse.LAYOUT),
                    new Model<>(S1_SETUP, UNSUCCESSFUL, S1SetupFailure.LAYOUT),
                    new Model<>(INITIAL_UE_MESSAGE, INITIATING, InitialUeMessage.LAYOUT),
                    new Model<>(DOWNLINK_NAS_TRANSPORT, INITIATING, DownlinkNasTransport.LAYOUT),
                    new Model<>(UPLINK_NAS_TRANSPORT, INITIATING, UplinkNasTransport.LAYOUT),
                    new Model<>(NAS_NON_DELIVERY_INDICATION, INITIATING, NasNonDeliveryIndication.LAYOUT),
                    new Model<>(INITIAL_CONTEXT_SETUP, INITIATING, InitialContextSetupRequest.LAYOUT),
                    new Model<>(INITIAL_CONTEXT_SETUP, SUCCESSFUL, InitialContextSetupResponse.LAYOUT),
                    new Model<>(INITIAL_CONTEXT_SETUP, UNSUCCESSFUL, InitialContextSetupFailure.LAYOUT),
                    new Model<>(UE_CAPABILITY_INFO_INDICATION, INITIATING, UeCapabilityInfoIndication.LAYOUT),
                    new Model<>(UE_CONTEXT_MODIFICATION, INITIATING, UeContextModificationRequest.LAYOUT),
                    new Model<>(UE_CONTEXT_MODIFICATION, SUCCESSFUL, UeContextModificationResponse.LAYOUT),
                    new Model<>(UE_CONTEXT_MODIFICATION, UNSUCCESSFUL, UeContextModificationFailure.LAYOUT),
                    new Model<>(UE_CONTEXT_RELEASE_REQUEST, INITIATING, UeContextReleaseRequest.LAYOUT),
                    new Model<>(UE_CONTEXT_RELEASE, INITIATING, UeContextReleaseCommand.LAYOUT),
                    new Model<>(UE_CONTEXT_RELEASE, SUCCESSFUL, UeContextReleaseComplete.LAYOUT),
                    new Model<>(ERROR_INDICATION, INITIATING, ErrorIndication.LAYOUT),
                    new Model<>(RESET, INITIATING, Reset.LAYOUT),
                    new Model<>(RESET, SUCCESSFUL, ResetAcknowledge.LAYOUT),
                    new Model<>(PAGING, INITIATING, Paging.LAYOUT),
                    new Model<>(E_RAB_SETUP, INITIATING, ErabSetupRequest.LAYOUT),
                    new Model<>(E_RAB_SETUP, SUCCESSFUL, ErabSetupResponse.LAYOUT),
                    new Model<>(E_RAB_MODIFY, INITIATING, ErabModifyRequest.LAYOUT),
                    new Model<>(E_RAB_MODIFY, SUCCESSFUL, ErabModifyResponse.LAYOUT),
                    new Model<>(E_RAB_RELEASE, INITIATING, ErabReleaseCommand.LAYOUT),
                    new Model<>(E_RAB_RELEASE, SUCCESSFUL, ErabReleaseResponse.LAYOUT),
                    new Model<>(E_RAB_RELEASE_INDICATION, INITIATING, ErabReleaseIndication.LAYOUT),
                    new Model<>(HANDOVER_PREPARATION, INITIATING, HandoverRequired.LAYOUT),
                    new Model<>(HANDOVER_PREPARATION, SUCCESSFUL, HandoverCommand.LAYOUT),
                    new Model<>(HANDOVER_PREPARATION, UNSUCCESSFUL, HandoverPreparationFailure.LAYOUT),
                    new Model<>(HANDOVER_RESOURCE_ALLOCATION, INITIATING, HandoverRequest.LAYOUT),
                    new Model<>(HANDOVER_RESOURCE_ALLOCATION, SUCCESSFUL, HandoverRequestAcknowledge.LAYOUT),
                    new Model<>(HANDOVER_RESOURCE_ALLOCATION, UNSUCCESSFUL, HandoverFailure.LAYOUT),
                    new Model<>(HANDOVER_NOTIFICATION, INITIATING, HandoverNotify.LAYOUT),
                    new Model<>(HANDOVER_CANCEL, INITIATING, HandoverCancel.LAYOUT),
                    new Model<>(HANDOVER_CANCEL, SUCCESSFUL, HandoverCancelAcknowledge.LAYOUT),
                    new Model<>(ENB_STATUS_TRANSFER, INITIATING, EnbStatusTransfer.LAYOUT),
                    new Model<>(MME_STATUS_TRANSFER, INITIATING, MmeStatusTransfer.LAYOUT),
                    new Model<>(PATH_SWITCH_REQUEST, INITIATING, PathSwitchRequest.LAYOUT),
                    new Model<>(PATH_SWITCH_REQUEST, SUCCESSFUL, PathSwitchRequestAcknowledge.LAYOUT),
                    new Model<>(PATH_SWITCH_REQUEST, UNSUCCESSFUL, PathSwitchRequestFailure.LAYOUT),
                    new Model<>(ENB_CONFIGURATION_UPDATE, INITIATING, EnbConfigurationUpdate.LAYOUT),
                    new Model<>(ENB_CONFIGURATION_UPDATE, SUCCESSFUL, EnbConfigurationUpdateAcknowledge.LAYOUT),
                    new Model<>(ENB_CONFIGURATION_UPDATE, UNSUCCESSFUL, EnbConfigurationUpdateFailure.LAYOUT),
                    new Model<>(MME_CONFIGURATION_UPDATE, INITIATING, MmeConfigurationUpdate.LAYOUT),
                    new Model<>(MME_CONFIGURATION_UPDATE, SUCCESSFUL, MmeConfigurationUpdateAcknowledge.LAYOUT),
                    new Model<>(MME_CONFIGURATION_UPDATE, UNSUCCESSFUL, MmeConfigurationUpdateFailure.LAYOUT),
                    new Model<>(ENB_CONFIGURATION_TRANSFER, INITIATING, EnbConfigurationTransfer.LAYOUT),
                    new Model<>(MME_CONFIGURATION_TRANSFER, INITIATING, MmeConfigurationTransfer.LAYOUT),
                    new Model<>(OVERLOAD_START, INITIATING, OverloadStart.LAYOUT),
                    new Model<>(OVERLOAD_STOP, INITIATING, OverloadStop.LAYOUT)));

    private S1ap() {}

    public static Octets encode(S1apMessage message) {
        return pdu(message).encode();
    }

    /** The message as a list of IEs. */
    public static Pdu pdu(S1apMessage message) {
        return MODELS.pdu(message);
    }

    /** Any message as a list of IEs. Throws {@link MalformedException} for a transfer syntax error. */
    public static Pdu readPdu(Octets octets) {
        return Pdu.decode(DICTIONARY, octets);
    }

    /** Throws {@link MalformedException} for a transfer syntax error, TS 36.413 §10.2. */
    public static Decoded decode(Octets octets) {
        return decode(readPdu(octets));
    }

    /** Throws {@link MalformedException} for a transfer syntax error within an IE. */
    public static Decoded decode(Pdu pdu) {
        Reading<? extends S1apMessage> reading = MODELS.read(pdu);
        return reading == null ? new Decoded.Unmodelled(pdu) : judge(pdu, reading);
    }

    static String nameOf(S1apMessage message) {
        return MODELS.nameOf(message);
    }

    private static Decoded judge(Pdu pdu, Reading<? extends S1apMessage> reading) {
        S1apMessage message = reading.message();
        if (message != null) {
            return new Decoded.Understood(pdu, message, reading.errors());
        }
        Cause cause = reading.isFalselyConstructed()
                ? Cause.ABSTRACT_SYNTAX_ERROR_FALSELY_CONSTRUCTED_MESSAGE
                : Cause.ABSTRACT_SYNTAX_ERROR_REJECT;
        return new Decoded.Faulty(pdu, cause, pdu.diagnostics(reading.errors()), reading.reason());
    }
}
