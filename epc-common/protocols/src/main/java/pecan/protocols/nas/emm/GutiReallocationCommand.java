package pecan.protocols.nas.emm;

import static pecan.protocols.nas.NasMessageType.GUTI_REALLOCATION_COMMAND;
import static pecan.protocols.nas.ie.Identities.GUTI;
import static pecan.protocols.nas.layout.Layout.layout;
import static pecan.protocols.nas.layout.Row.mandatory;
import static pecan.protocols.nas.layout.Row.optional;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Tai;
import pecan.protocols.nas.ie.TaiList;
import pecan.protocols.nas.layout.Layout;

/** TS 24.301 §8.2.16. */
public record GutiReallocationCommand(Guti guti, @Nullable List<Tai> taiList) implements EmmMessage {
    static final Layout<GutiReallocationCommand> LAYOUT = layout(
            GUTI_REALLOCATION_COMMAND, GutiReallocationCommand.class, mandatory(GUTI), optional(0x54, TaiList.CODING));

    public GutiReallocationCommand {
        taiList = taiList == null ? null : List.copyOf(taiList);
    }
}
