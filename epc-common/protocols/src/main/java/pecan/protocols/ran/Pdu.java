package pecan.protocols.ran;

import static pecan.protocols.per.Variant.ALIGNED;

import java.util.List;
import java.util.Locale;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;

/**
 * Any S1AP or X2AP message, with its IEs in order and still encoded. Private Message alone has no protocol IEs: its
 * content is kept whole in {@code privateIes}, which is otherwise empty.
 */
public record Pdu(
        Dictionary<?> dictionary,
        Kind kind,
        int procedureCode,
        Criticality criticality,
        List<RawIe> ies,
        Octets privateIes) {
    public Pdu(Dictionary<?> dictionary, Kind kind, int procedureCode, Criticality criticality, List<RawIe> ies) {
        this(dictionary, kind, procedureCode, criticality, ies, Octets.EMPTY);
    }

    /** Throws {@link MalformedException} for a transfer syntax error. */
    public static Pdu decode(Dictionary<?> dictionary, Octets octets) {
        Envelope envelope = Envelope.decode(octets);
        boolean isPrivate = dictionary.isPrivate(envelope.procedureCode());
        return new Pdu(
                dictionary,
                envelope.kind(),
                envelope.procedureCode(),
                envelope.criticality(),
                isPrivate ? List.of() : ALIGNED.decode(Containers.MESSAGE, envelope.message()),
                isPrivate ? envelope.message() : Octets.EMPTY);
    }

    public Octets encode() {
        Octets message = dictionary.isPrivate(procedureCode) ? privateIes : ALIGNED.encode(Containers.MESSAGE, ies);
        return new Envelope(kind, procedureCode, criticality, message).encode();
    }

    /** The message's name in the ASN.1, such as E-RABSetupRequest. */
    public String name() {
        ElementaryProcedure procedure = dictionary.procedure(procedureCode);
        String name = procedure == null ? null : procedure.messageName(kind);
        return name != null
                ? name
                : "Procedure" + procedureCode + "-" + kind.name().toLowerCase(Locale.ROOT);
    }

    public CriticalityDiagnostics diagnostics(List<IeError> errors) {
        return new CriticalityDiagnostics(procedureCode, kind, criticality, errors);
    }
}
