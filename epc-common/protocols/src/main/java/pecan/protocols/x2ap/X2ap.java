package pecan.protocols.x2ap;

import static pecan.protocols.ran.Kind.INITIATING;
import static pecan.protocols.ran.Kind.SUCCESSFUL;
import static pecan.protocols.ran.Kind.UNSUCCESSFUL;
import static pecan.protocols.x2ap.Procedure.CELL_ACTIVATION;
import static pecan.protocols.x2ap.Procedure.ENB_CONFIGURATION_UPDATE;
import static pecan.protocols.x2ap.Procedure.ERROR_INDICATION;
import static pecan.protocols.x2ap.Procedure.HANDOVER_CANCEL;
import static pecan.protocols.x2ap.Procedure.HANDOVER_PREPARATION;
import static pecan.protocols.x2ap.Procedure.HANDOVER_REPORT;
import static pecan.protocols.x2ap.Procedure.LOAD_INDICATION;
import static pecan.protocols.x2ap.Procedure.MOBILITY_SETTINGS_CHANGE;
import static pecan.protocols.x2ap.Procedure.RESET;
import static pecan.protocols.x2ap.Procedure.RESOURCE_STATUS_REPORTING;
import static pecan.protocols.x2ap.Procedure.RESOURCE_STATUS_REPORTING_INITIATION;
import static pecan.protocols.x2ap.Procedure.RLF_INDICATION;
import static pecan.protocols.x2ap.Procedure.SN_STATUS_TRANSFER;
import static pecan.protocols.x2ap.Procedure.UE_CONTEXT_RELEASE;
import static pecan.protocols.x2ap.Procedure.X2_SETUP;

import java.util.List;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Dictionary;
import pecan.protocols.ran.Models;
import pecan.protocols.ran.Models.Model;
import pecan.protocols.ran.Pdu;
import pecan.protocols.ran.Reading;

/** Encodes and decodes the X2AP messages that we model. */
public final class X2ap {
    static final Dictionary<Procedure> DICTIONARY =
            new Dictionary<>(Procedure.values(), Procedure.PRIVATE_MESSAGE, IeId.values());

    private static final Models<X2apMessage> MODELS = new Models<>(
            DICTIONARY,
            List.of(
                    new Model<>(HANDOVER_PREPARATION, INITIATING, X2HandoverRequest.LAYOUT),
                    new Model<>(HANDOVER_PREPARATION, SUCCESSFUL, X2HandoverRequestAcknowledge.LAYOUT),
                    new Model<>(HANDOVER_PREPARATION, UNSUCCESSFUL, X2HandoverPreparationFailure.LAYOUT),
                    new Model<>(SN_STATUS_TRANSFER, INITIATING, X2SnStatusTransfer.LAYOUT),
                    new Model<>(UE_CONTEXT_RELEASE, INITIATING, X2UeContextRelease.LAYOUT),
                    new Model<>(HANDOVER_CANCEL, INITIATING, X2HandoverCancel.LAYOUT),
                    new Model<>(LOAD_INDICATION, INITIATING, X2LoadInformation.LAYOUT),
                    new Model<>(ERROR_INDICATION, INITIATING, X2ErrorIndication.LAYOUT),
                    new Model<>(X2_SETUP, INITIATING, X2SetupRequest.LAYOUT),
                    new Model<>(X2_SETUP, SUCCESSFUL, X2SetupResponse.LAYOUT),
                    new Model<>(X2_SETUP, UNSUCCESSFUL, X2SetupFailure.LAYOUT),
                    new Model<>(RESET, INITIATING, X2ResetRequest.LAYOUT),
                    new Model<>(RESET, SUCCESSFUL, X2ResetResponse.LAYOUT),
                    new Model<>(ENB_CONFIGURATION_UPDATE, INITIATING, X2EnbConfigurationUpdate.LAYOUT),
                    new Model<>(ENB_CONFIGURATION_UPDATE, SUCCESSFUL, X2EnbConfigurationUpdateAcknowledge.LAYOUT),
                    new Model<>(ENB_CONFIGURATION_UPDATE, UNSUCCESSFUL, X2EnbConfigurationUpdateFailure.LAYOUT),
                    new Model<>(RESOURCE_STATUS_REPORTING_INITIATION, INITIATING, X2ResourceStatusRequest.LAYOUT),
                    new Model<>(RESOURCE_STATUS_REPORTING_INITIATION, SUCCESSFUL, X2ResourceStatusResponse.LAYOUT),
                    new Model<>(RESOURCE_STATUS_REPORTING_INITIATION, UNSUCCESSFUL, X2ResourceStatusFailure.LAYOUT),
                    new Model<>(RESOURCE_STATUS_REPORTING, INITIATING, X2ResourceStatusUpdate.LAYOUT),
                    new Model<>(MOBILITY_SETTINGS_CHANGE, INITIATING, X2MobilityChangeRequest.LAYOUT),
                    new Model<>(MOBILITY_SETTINGS_CHANGE, SUCCESSFUL, X2MobilityChangeAcknowledge.LAYOUT),
                    new Model<>(MOBILITY_SETTINGS_CHANGE, UNSUCCESSFUL, X2MobilityChangeFailure.LAYOUT),
                    new Model<>(RLF_INDICATION, INITIATING, X2RlfIndication.LAYOUT),
                    new Model<>(HANDOVER_REPORT, INITIATING, X2HandoverReport.LAYOUT),
                    new Model<>(CELL_ACTIVATION, INITIATING, X2CellActivationRequest.LAYOUT),
                    new Model<>(CELL_ACTIVATION, SUCCESSFUL, X2CellActivationResponse.LAYOUT),
                    new Model<>(CELL_ACTIVATION, UNSUCCESSFUL, X2CellActivationFailure.LAYOUT)));

    private X2ap() {}

    public static Octets encode(X2apMessage message) {
        return pdu(message).encode();
    }

    /** The message as a list of IEs. */
    public static Pdu pdu(X2apMessage message) {
        return MODELS.pdu(message);
    }

    /** Any message as a list of IEs. Throws {@link MalformedException} for a transfer syntax error. */
    public static Pdu readPdu(Octets octets) {
        return Pdu.decode(DICTIONARY, octets);
    }

    /** Throws {@link MalformedException} for a transfer syntax error. */
    public static X2Decoded decode(Octets octets) {
        return decode(readPdu(octets));
    }

    /** Throws {@link MalformedException} for a transfer syntax error within an IE. */
    public static X2Decoded decode(Pdu pdu) {
        Reading<? extends X2apMessage> reading = MODELS.read(pdu);
        return reading == null ? new X2Decoded.Unmodelled(pdu) : judge(pdu, reading);
    }

    static String nameOf(X2apMessage message) {
        return MODELS.nameOf(message);
    }

    private static X2Decoded judge(Pdu pdu, Reading<? extends X2apMessage> reading) {
        X2apMessage message = reading.message();
        if (message != null) {
            return new X2Decoded.Understood(pdu, message, reading.errors());
        }
        X2Cause cause = reading.isFalselyConstructed()
                ? X2Cause.ABSTRACT_SYNTAX_ERROR_FALSELY_CONSTRUCTED_MESSAGE
                : X2Cause.ABSTRACT_SYNTAX_ERROR_REJECT;
        return new X2Decoded.Faulty(pdu, cause, pdu.diagnostics(reading.errors()), reading.reason());
    }
}
