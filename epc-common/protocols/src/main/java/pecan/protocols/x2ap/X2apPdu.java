package pecan.protocols.x2ap;

import static pecan.protocols.per.Variant.ALIGNED;

import java.util.List;
import java.util.Locale;
import pecan.protocols.octets.Octets;
import pecan.protocols.ran.Containers;
import pecan.protocols.ran.Criticality;
import pecan.protocols.ran.CriticalityDiagnostics;
import pecan.protocols.ran.Envelope;
import pecan.protocols.ran.IeError;
import pecan.protocols.ran.Kind;
import pecan.protocols.ran.RawIe;

/**
 * Any X2AP message, with its IEs in order and still encoded. Private Message alone has no protocol IEs: its content is
 * kept whole in {@code privateIes}, which is otherwise empty.
 */
public record X2apPdu(Kind kind, int procedureCode, Criticality criticality, List<RawIe> ies, Octets privateIes) {
    public X2apPdu(Kind kind, int procedureCode, Criticality criticality, List<RawIe> ies) {
        this(kind, procedureCode, criticality, ies, Octets.EMPTY);
    }

    /** Throws {@link MalformedException} for a transfer syntax error. */
    public static X2apPdu decode(Octets octets) {
        Envelope envelope = Envelope.decode(octets);
        boolean isPrivate = isPrivate(envelope.procedureCode());
        return new X2apPdu(
                envelope.kind(),
                envelope.procedureCode(),
                envelope.criticality(),
                isPrivate ? List.of() : ALIGNED.decode(Containers.MESSAGE, envelope.message()),
                isPrivate ? envelope.message() : Octets.EMPTY);
    }

    public Octets encode() {
        Octets message = isPrivate(procedureCode) ? privateIes : ALIGNED.encode(Containers.MESSAGE, ies);
        return new Envelope(kind, procedureCode, criticality, message).encode();
    }

    /** The message's name in the ASN.1, such as SgNBAdditionRequest. */
    public String name() {
        Procedure procedure = Procedure.of(procedureCode);
        String name = procedure == null ? null : procedure.messageName(kind);
        return name != null
                ? name
                : "Procedure" + procedureCode + "-" + kind.name().toLowerCase(Locale.ROOT);
    }

    /** An IE's name in the ASN.1, such as Old-eNB-UE-X2AP-ID. */
    public static String ieName(int id) {
        IeId known = IeId.of(id);
        return known != null ? known.asn1Name() : "IE-" + id;
    }

    CriticalityDiagnostics diagnostics(List<IeError> errors) {
        return new CriticalityDiagnostics(procedureCode, kind, criticality, errors);
    }

    private static boolean isPrivate(int procedureCode) {
        return procedureCode == Procedure.PRIVATE_MESSAGE.code();
    }
}
