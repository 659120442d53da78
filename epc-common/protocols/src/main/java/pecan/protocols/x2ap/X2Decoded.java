package pecan.protocols.x2ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.NOTIFY;
import static pecan.protocols.ran.Criticality.REJECT;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.IeError;
import pecan.protocols.ran.Kind;
import pecan.protocols.ran.Pdu;

/** What a received PDU turned out to be. TS 36.423 §10 adopts the error handling of TS 36.413 §10, cited here. */
public sealed interface X2Decoded {
    Pdu pdu();

    /** What §10 has the receiver send back about the PDU's faults, if anything. */
    @Nullable
    X2apMessage report();

    /** A message to act on. {@code notified} are the IEs with criticality notify that were not comprehended. */
    record Understood(Pdu pdu, X2apMessage message, List<IeError> notified) implements X2Decoded {
        @Override
        public @Nullable X2apMessage report() {
            return notified.isEmpty()
                    ? null
                    : indication(pdu, X2Cause.ABSTRACT_SYNTAX_ERROR_IGNORE_AND_NOTIFY, pdu.diagnostics(notified));
        }
    }

    /** A message of a procedure that we do not model, §10.3.4.1. */
    record Unmodelled(Pdu pdu) implements X2Decoded {
        @Override
        public @Nullable X2apMessage report() {
            CriticalityDiagnostics diagnostics = pdu.diagnostics(List.of());
            return switch (pdu.criticality()) {
                case REJECT -> indication(pdu, X2Cause.ABSTRACT_SYNTAX_ERROR_REJECT, diagnostics);
                case NOTIFY -> indication(pdu, X2Cause.ABSTRACT_SYNTAX_ERROR_IGNORE_AND_NOTIFY, diagnostics);
                case IGNORE -> null;
            };
        }
    }

    /** An abstract syntax error: an IE is missing, repeated, or critical and not comprehended. Do not act on it. */
    record Faulty(Pdu pdu, X2Cause cause, CriticalityDiagnostics diagnostics, String reason) implements X2Decoded {
        /** The procedure's own failure message if it can be built. A faulty response ends its procedure without a word. */
        @Override
        public @Nullable X2apMessage report() {
            if (pdu.kind() != Kind.INITIATING) {
                return null;
            }
            X2apMessage failure = failure(diagnostics.inResponse());
            return failure != null ? failure : indication(pdu, cause, diagnostics);
        }

        private @Nullable X2apMessage failure(CriticalityDiagnostics errors) {
            return switch (X2ap.DICTIONARY.procedure(pdu.procedureCode())) {
                case X2_SETUP -> new X2SetupFailure(cause, errors);
                case ENB_CONFIGURATION_UPDATE -> new X2EnbConfigurationUpdateFailure(cause, errors);
                case CELL_ACTIVATION -> new X2CellActivationFailure(cause, errors);
                case HANDOVER_PREPARATION -> {
                    X2UeId oldId = Ies.OLD_ENB_UE_X2AP_ID.findIn(pdu.ies());
                    yield oldId == null ? null : new X2HandoverPreparationFailure(oldId, cause, errors);
                }
                case RESOURCE_STATUS_REPORTING_INITIATION -> {
                    Integer id = Ies.ENB1_MEASUREMENT_ID.findIn(pdu.ies());
                    Integer peersId = Ies.ENB2_MEASUREMENT_ID.findIn(pdu.ies());
                    yield id == null || peersId == null
                            ? null
                            : new X2ResourceStatusFailure(id, peersId, cause, errors);
                }
                case MOBILITY_SETTINGS_CHANGE -> {
                    Ecgi own = Ies.ENB1_CELL_ID.findIn(pdu.ies());
                    Ecgi peers = Ies.ENB2_CELL_ID.findIn(pdu.ies());
                    yield own == null || peers == null ? null : new X2MobilityChangeFailure(own, peers, cause, errors);
                }
                case null, default -> null;
            };
        }
    }

    /** An Error Indication is never answered with another, §10.5. */
    private static @Nullable X2apMessage indication(Pdu pdu, X2Cause cause, CriticalityDiagnostics diagnostics) {
        if (pdu.procedureCode() == Procedure.ERROR_INDICATION.code()) {
            return null;
        }
        return new X2ErrorIndication(
                Ies.OLD_ENB_UE_X2AP_ID.findIn(pdu.ies()), Ies.NEW_ENB_UE_X2AP_ID.findIn(pdu.ies()), cause, diagnostics);
    }
}
