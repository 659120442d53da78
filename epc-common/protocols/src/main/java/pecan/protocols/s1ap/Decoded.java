package pecan.protocols.s1ap;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ran.Criticality;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.IeError;
import pecan.protocols.ran.Kind;

/** What a received PDU turned out to be, in the terms of TS 36.413 §10. */
public sealed interface Decoded {
    S1apPdu pdu();

    /** What §10 has the receiver send back about the PDU's faults, if anything. */
    @Nullable
    S1apMessage report();

    /** A message to act on. {@code notified} are the IEs with criticality notify that were not comprehended. */
    record Understood(S1apPdu pdu, S1apMessage message, List<IeError> notified) implements Decoded {
        @Override
        public @Nullable S1apMessage report() {
            return notified.isEmpty()
                    ? null
                    : indication(pdu, Cause.ABSTRACT_SYNTAX_ERROR_IGNORE_AND_NOTIFY, pdu.diagnostics(notified));
        }
    }

    /** A message of a procedure that we do not model, §10.3.4.1. */
    record Unmodelled(S1apPdu pdu) implements Decoded {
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
    record Faulty(S1apPdu pdu, Cause cause, CriticalityDiagnostics diagnostics, String reason) implements Decoded {
        public UeIds ueIds() {
            return pdu.ueIds();
        }

        /** The procedure's own failure message if it has one. A faulty response ends its procedure without a word. */
        @Override
        public @Nullable S1apMessage report() {
            if (pdu.kind() != Kind.INITIATING) {
                return null;
            }
            if (pdu.procedureCode() == Procedure.S1_SETUP.code()) {
                return new S1SetupFailure(cause, null, diagnostics.inResponse());
            }
            if (pdu.procedureCode() == Procedure.INITIAL_CONTEXT_SETUP.code()
                    && ueIds() instanceof UeIds(MmeUeId mmeUeId, EnbUeId enbUeId)
                    && mmeUeId != null
                    && enbUeId != null) {
                return new InitialContextSetupFailure(mmeUeId, enbUeId, cause, diagnostics.inResponse());
            }
            return indication(pdu, cause, diagnostics);
        }
    }

    /** An Error Indication is never answered with another, §10.5. */
    private static @Nullable S1apMessage indication(S1apPdu pdu, Cause cause, CriticalityDiagnostics diagnostics) {
        if (pdu.procedureCode() == Procedure.ERROR_INDICATION.code()) {
            return null;
        }
        UeIds ids = pdu.ueIds();
        return new ErrorIndication(ids.mmeUeId(), ids.enbUeId(), cause, diagnostics);
    }
}
