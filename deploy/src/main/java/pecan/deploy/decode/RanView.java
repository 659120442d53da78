package pecan.deploy.decode;

import java.util.List;
import java.util.Set;
import pecan.protocols.ran.Criticality;
import pecan.protocols.ran.Kind;
import pecan.protocols.ran.Pdu;

/** Describes what S1AP and X2AP have alike: a PDU's header and its list of IEs. */
final class RanView {
    private record Header(Kind kind, int procedureCode, Criticality criticality) {}

    private record IeView(int id, String name, Criticality criticality, String value) {}

    private RanView() {}

    /** The values of the IEs with the {@code secret} ids are hidden. */
    static Description of(Pdu pdu, Set<Integer> secret) {
        List<IeView> ies = pdu.ies().stream()
                .map(ie -> new IeView(
                        ie.id(),
                        pdu.dictionary().ieName(ie.id()),
                        ie.criticality(),
                        Description.value(ie.value(), secret.contains(ie.id()))))
                .toList();
        return new Description(pdu.name())
                .with("header", new Header(pdu.kind(), pdu.procedureCode(), pdu.criticality()))
                .with("ies", ies)
                .with("payload", pdu.privateIes());
    }
}
