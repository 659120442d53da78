package pecan.deploy.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.Per;
import pecan.protocols.per.Variant;
import pecan.protocols.ran.Pdu;
import pecan.protocols.ran.RawIe;
import pecan.protocols.s1ap.Decoded;
import pecan.protocols.s1ap.ErabModifyRequest;
import pecan.protocols.s1ap.ErabSetupRequest;
import pecan.protocols.s1ap.ErabToModify;
import pecan.protocols.s1ap.ErabToSetUp;
import pecan.protocols.s1ap.InitialContextSetupRequest;
import pecan.protocols.s1ap.S1ap;
import pecan.protocols.s1ap.S1apMessage;

/** Describes S1AP, TS 36.413 §9, with the NAS messages that it carries. */
final class S1apView {
    private static final int NAS_PDU = 26;

    /** SecurityContext, which holds NH, and SecurityKey. */
    private static final Set<Integer> SECRET = Set.of(40, 73);

    private S1apView() {}

    static Description of(Pdu pdu) {
        List<Description> nas = new ArrayList<>();
        for (RawIe ie : pdu.ies()) {
            if (ie.id() == NAS_PDU) {
                nas.add(Description.carried(
                        ie.value(), value -> NasView.carried(Variant.ALIGNED.decode(Per.OCTET_STRING, value))));
            }
        }
        Description description = RanView.of(pdu, SECRET);
        try {
            S1apMessage message = typed(pdu);
            description.with("fields", message);
            nasOfBearers(message).map(NasView::carried).forEach(nas::add);
        } catch (MalformedException e) {
            description.withFieldsError(e);
        }
        return description.with(
                "nas",
                nas.isEmpty() ? null : nas.stream().map(Description::properties).toList());
    }

    private static @Nullable S1apMessage typed(Pdu pdu) {
        return switch (S1ap.decode(pdu)) {
            case Decoded.Understood understood -> understood.message();
            case Decoded.Unmodelled _ -> null;
            case Decoded.Faulty faulty -> throw new MalformedException(faulty.reason());
        };
    }

    private static Stream<Octets> nasOfBearers(@Nullable S1apMessage message) {
        return switch (message) {
            case InitialContextSetupRequest request -> nasOf(request.erabs());
            case ErabSetupRequest request -> nasOf(request.erabs());
            case ErabModifyRequest request -> request.erabs().stream().map(ErabToModify::nas);
            case null, default -> Stream.empty();
        };
    }

    private static Stream<Octets> nasOf(List<ErabToSetUp> erabs) {
        return erabs.stream().flatMap(erab -> Stream.ofNullable(erab.nas()));
    }
}
