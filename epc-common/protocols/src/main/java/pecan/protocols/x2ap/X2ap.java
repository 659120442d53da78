package pecan.protocols.x2ap;

import static java.util.Objects.requireNonNull;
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
import java.util.Map;
import java.util.stream.Collectors;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Kind;
import pecan.protocols.ran.Layout;
import pecan.protocols.ran.RawIe;
import pecan.protocols.ran.Reading;

/** Encodes and decodes the X2AP messages that we model. */
public final class X2ap {
    private record Model<M extends X2apMessage>(Procedure procedure, Kind kind, Layout<M> layout) {
        X2apPdu pdu(X2apMessage message) {
            List<RawIe> ies = layout.write(layout.type().cast(message));
            return new X2apPdu(kind, procedure.code(), procedure.criticality(), ies);
        }
    }

    private static final List<Model<?>> MODELS = List.of(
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
            new Model<>(CELL_ACTIVATION, UNSUCCESSFUL, X2CellActivationFailure.LAYOUT));

    private static final Map<Class<?>, Model<?>> BY_CLASS = MODELS.stream()
            .collect(Collectors.toUnmodifiableMap(model -> model.layout().type(), model -> model));

    private X2ap() {}

    public static Octets encode(X2apMessage message) {
        return pdu(message).encode();
    }

    /** The message as a list of IEs. */
    public static X2apPdu pdu(X2apMessage message) {
        return modelOf(message).pdu(message);
    }

    /** Throws {@link MalformedException} for a transfer syntax error. */
    public static X2Decoded decode(Octets octets) {
        return decode(X2apPdu.decode(octets));
    }

    /** Throws {@link MalformedException} for a transfer syntax error within an IE. */
    public static X2Decoded decode(X2apPdu pdu) {
        for (Model<?> model : MODELS) {
            if (model.procedure().code() == pdu.procedureCode() && model.kind() == pdu.kind()) {
                return judge(pdu, model.layout().read(pdu.ies()));
            }
        }
        return new X2Decoded.Unmodelled(pdu);
    }

    static String nameOf(X2apMessage message) {
        Model<?> model = modelOf(message);
        return requireNonNull(model.procedure().messageName(model.kind()));
    }

    private static X2Decoded judge(X2apPdu pdu, Reading<? extends X2apMessage> reading) {
        X2apMessage message = reading.message();
        if (message != null) {
            return new X2Decoded.Understood(pdu, message, reading.errors());
        }
        X2Cause cause = reading.isFalselyConstructed()
                ? X2Cause.ABSTRACT_SYNTAX_ERROR_FALSELY_CONSTRUCTED_MESSAGE
                : X2Cause.ABSTRACT_SYNTAX_ERROR_REJECT;
        return new X2Decoded.Faulty(pdu, cause, pdu.diagnostics(reading.errors()), reading.reason());
    }

    private static Model<?> modelOf(X2apMessage message) {
        return requireNonNull(BY_CLASS.get(message.getClass()));
    }
}
