package pecan.protocols.s1ap;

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
 * Any S1AP message, with its IEs in order and still encoded. Private Message alone has no protocol IEs: its content is
 * kept whole in {@code privateIes}, which is otherwise empty.
 */
public record S1apPdu(Kind kind, int procedureCode, Criticality criticality, List<RawIe> ies, Octets privateIes) {
    public S1apPdu(Kind kind, int procedureCode, Criticality criticality, List<RawIe> ies) {
        this(kind, procedureCode, criticality, ies, Octets.EMPTY);
    }

    /** Throws {@link MalformedException} for a transfer syntax error. */
    public static S1apPdu decode(Octets octets) {
        Envelope envelope = Envelope.decode(octets);
        boolean isPrivate = isPrivate(envelope.procedureCode());
        return new S1apPdu(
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

    /** The message's name in the ASN.1, such as E-RABSetupRequest. */
    public String name() {
        Procedure procedure = Procedure.of(procedureCode);
        String name = procedure == null ? null : procedure.messageName(kind);
        return name != null
                ? name
                : "Procedure" + procedureCode + "-" + kind.name().toLowerCase(Locale.ROOT);
    }

    /** An IE's name in the ASN.1, such as MME-UE-S1AP-ID. */
    public static String ieName(int id) {
        IeId known = IeId.of(id);
        return known != null ? known.asn1Name() : "IE-" + id;
    }

    /** Whichever of a UE's ids the message has in readable form. */
    public UeIds ueIds() {
        UeIds together = Ies.UE_S1AP_IDS.findIn(ies);
        if (together != null) {
            return together;
        }
        MmeUeId mme = Ies.MME_UE_S1AP_ID.findIn(ies);
        return new UeIds(
                mme != null ? mme : MobilityIes.SOURCE_MME_UE_S1AP_ID.findIn(ies), Ies.ENB_UE_S1AP_ID.findIn(ies));
    }

    CriticalityDiagnostics diagnostics(List<IeError> errors) {
        return new CriticalityDiagnostics(procedureCode, kind, criticality, errors);
    }

    private static boolean isPrivate(int procedureCode) {
        return procedureCode == Procedure.PRIVATE_MESSAGE.code();
    }
}
