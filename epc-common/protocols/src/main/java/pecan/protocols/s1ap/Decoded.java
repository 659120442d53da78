package pecan.protocols.s1ap;

import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ran.Criticality;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.IeError;
import pecan.protocols.ran.Kind;
import pecan.protocols.ran.Pdu;

/** What a received PDU turned out to be, in the terms of TS 36.413 §10. */
public sealed interface Decoded {
    Pdu pdu();

    /** What §10 has the receiver send back about the PDU's faults, if anything. */
    @Nullable
    S1apMessage report();

    /** A message to act on. {@code notified} are the IEs with criticality notify that were not comprehended. */
    record Understood(Pdu pdu, S1apMessage message, List<IeError> notified) implements Decoded {
        @Override
        public @Nullable S1apMessage report() {
            return notified.isEmpty()
                    ? null
                    : indication(pdu, Cause.ABSTRACT_SYNTAX_ERROR_IGNORE_AND_NOTIFY, pdu.diagnostics(notified));
        }
    }

    /** A message of a procedure that we do not model, §10.3.4.1. */
    record Unmodelled(Pdu pdu) implements Decoded {
        public Criticality criticality() {
            return pdu.criticality();
        }

        @Override
        public @Nullable S1apMessage report() {
            CriticalityDiagnostics diagnostics = pdu.diagnostics(List.of());
            return switch (criticality()) {
                case REJECT -> indication(pdu, Cause.ABSTRACT_SYNTAX_ERROR_REJECT, diagnostics);
                case NOTIFY -> indication(pdu, Cause.ABSTRACT_SYNTAX_ERROR_IGNORE_AND_NOTIFY, diagnostics);
                case IGNORE -> null;
            };
        }
    }

    /** An abstract syntax error: an IE is missing, repeated, or critical and not comprehended. Do not act on it. */
    record Faulty(Pdu pdu, Cause cause, CriticalityDiagnostics diagnostics, String reason) implements Decoded {
        public UeIds ueIds() {
            return UeIds.in(pdu);
        }

        /** The procedure's own failure message if it has one. A faulty response ends its procedure without a word. */
        @Override
        public @Nullable S1apMessage report() {
            if (pdu.kind() != Kind.INITIATING) {
                return null;
            }
            S1apMessage failure = failure();
            return failure != null ? failure : indication(pdu, cause, diagnostics);
        }

        /** Null if the procedure has no failure message, or the request lacks the ids for one. §10.3.4.2. */
        private @Nullable S1apMessage failure() {
            UeIds ids = ueIds();
            MmeUeId mme = ids.mmeUeId();
            EnbUeId enb = ids.enbUeId();
            return switch (S1ap.DICTIONARY.procedure(pdu.procedureCode())) {
                case S1_SETUP -> new S1SetupFailure(cause, null, diagnostics.inResponse());
                case ENB_CONFIGURATION_UPDATE -> new EnbConfigurationUpdateFailure(cause);
                case MME_CONFIGURATION_UPDATE -> new MmeConfigurationUpdateFailure(cause);
                case HANDOVER_RESOURCE_ALLOCATION -> mme == null ? null : new HandoverFailure(mme, cause);
                case HANDOVER_PREPARATION ->
                    mme == null || enb == null ? null : new HandoverPreparationFailure(mme, enb, cause);
                case PATH_SWITCH_REQUEST ->
                    mme == null || enb == null ? null : new PathSwitchRequestFailure(mme, enb, cause);
                case INITIAL_CONTEXT_SETUP ->
                    mme == null || enb == null
                            ? null
                            : new InitialContextSetupFailure(mme, enb, cause, diagnostics.inResponse());
                case UE_CONTEXT_MODIFICATION ->
                    mme == null || enb == null ? null : new UeContextModificationFailure(mme, enb, cause);
                case null, default -> null;
            };
        }
    }

    /** An Error Indication is never answered with another, §10.5. */
    private static @Nullable S1apMessage indication(Pdu pdu, Cause cause, CriticalityDiagnostics diagnostics) {
        if (pdu.procedureCode() == Procedure.ERROR_INDICATION.code()) {
            return null;
        }
        UeIds ids = UeIds.in(pdu);
        return new ErrorIndication(ids.mmeUeId(), ids.enbUeId(), cause, diagnostics);
    }
}
