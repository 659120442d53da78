package pecan.deploy.decode;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.ran.Pdu;
import pecan.protocols.x2ap.X2Decoded;
import pecan.protocols.x2ap.X2HandoverRequest;
import pecan.protocols.x2ap.X2ap;
import pecan.runtime.document.Json;
import tools.jackson.databind.JsonNode;

/** Describes X2AP, TS 36.423 §9. */
final class X2apView {
    /**
     * The UE contexts of handover (14), of retrieval (173) and of modification at a secondary node (124, 215), a
     * secondary node's key (114, 203), and a whole message on its way through an X2 gateway (102).
     */
    private static final Set<Integer> SECRET = Set.of(14, 173, 124, 215, 114, 203, 102);

    private X2apView() {}

    static Description of(Pdu pdu) {
        return RanView.of(pdu, SECRET).withFields(() -> fields(pdu));
    }

    private static @Nullable Object fields(Pdu pdu) {
        return switch (X2ap.decode(pdu)) {
            case X2Decoded.Understood understood
            when understood.message() instanceof X2HandoverRequest request -> withRrcHidden(request);
            case X2Decoded.Understood understood -> understood.message();
            case X2Decoded.Unmodelled _ -> null;
            case X2Decoded.Faulty faulty -> throw new MalformedException(faulty.reason());
        };
    }

    /** The RRC context may hold a KeNB* for each cell that is prepared for re-establishment, TS 36.331 §10.3. */
    private static JsonNode withRrcHidden(X2HandoverRequest request) {
        JsonNode fields = Json.tree(request);
        fields.withObjectProperty("context")
                .put("rrc", Description.value(request.context().rrc(), true));
        return fields;
    }
}
