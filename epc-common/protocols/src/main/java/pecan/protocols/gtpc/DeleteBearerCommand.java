package pecan.protocols.gtpc;

import static pecan.protocols.gtpc.Field.oneOrMore;
import static pecan.protocols.gtpc.Field.optional;
import static pecan.protocols.gtpc.IeTypes.ULI;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;

/** TS 29.274 §7.2.17.1: the MME asks for dedicated bearers to be deleted, as when the eNB has released them. */
public record DeleteBearerCommand(List<Ebi> ebis, @Nullable UserLocation location) implements GtpcCommand {
    static final Layout<DeleteBearerCommand> LAYOUT =
            Layout.of(DeleteBearerCommand.class, oneOrMore(BearerNamed.AS_EBI, 0), optional(ULI, 0));

    @Override
    public DeleteBearerFailureIndication failure(Cause cause) {
        return new DeleteBearerFailureIndication(
                cause, ebis.stream().map(ebi -> new BearerDeleted(ebi, cause)).toList());
    }
}
