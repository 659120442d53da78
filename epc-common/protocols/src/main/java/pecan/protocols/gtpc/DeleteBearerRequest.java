package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.Field.repeated;
import static pecan.protocols.gtpc.IeTypes.CAUSE;
import static pecan.protocols.gtpc.IeTypes.EBI;
import static pecan.protocols.gtpc.IeTypes.PTI;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.ie.Pti;

/** TS 29.274 §7.2.9.2: a gateway ends a whole PDN connection, named by {@code linkedEbi}, or dedicated bearers. */
public record DeleteBearerRequest(
        @Nullable Ebi linkedEbi,
        List<Ebi> ebis,
        @Nullable Pti pti,
        @Nullable Cause cause) implements GtpcRequest<DeleteBearerResponse> {
    static final Layout<DeleteBearerRequest> LAYOUT = Layout.of(
            DeleteBearerRequest.class, optional(EBI, 0), repeated(EBI, 1), optional(PTI, 0), optional(CAUSE, 0));

    /** One that the UE did not ask for. */
    public DeleteBearerRequest(@Nullable Ebi linkedEbi, List<Ebi> ebis, @Nullable Cause cause) {
        this(linkedEbi, ebis, null, cause);
    }

    @Override
    public Class<DeleteBearerResponse> responseType() {
        return DeleteBearerResponse.class;
    }
}
