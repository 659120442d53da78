package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.mandatory;
import static pecan.protocols.gtpc.Field.oneOrMore;
import static pecan.protocols.gtpc.IeTypes.CAUSE;

import java.util.List;

/** TS 29.274 §7.2.17.2: the bearers that stay, each with the reason. */
public record DeleteBearerFailureIndication(Cause cause, List<BearerDeleted> bearers) implements GtpcResponse {
    static final Layout<DeleteBearerFailureIndication> LAYOUT = Layout.of(
            DeleteBearerFailureIndication.class,
            mandatory(CAUSE, 0),
            oneOrMore(IeTypes.bearerContext(BearerDeleted.LAYOUT), 0));
}
