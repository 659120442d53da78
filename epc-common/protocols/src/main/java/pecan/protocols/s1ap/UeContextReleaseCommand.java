package pecan.protocols.s1ap;

import static java.util.Objects.requireNonNull;
import static pecan.protocols.ran.Criticality.IGNORE;
import static pecan.protocols.ran.Criticality.REJECT;
import static pecan.protocols.ran.Field.mandatory;
import static pecan.protocols.ran.Layout.layout;
import static pecan.protocols.s1ap.Ies.CAUSE;
import static pecan.protocols.s1ap.Ies.UE_S1AP_IDS;

import org.jspecify.annotations.Nullable;
import pecan.protocols.ran.Layout;

/** The MME releases a UE's S1 connection, which it may name by its own id alone. TS 36.413 §9.1.4.6. */
public record UeContextReleaseCommand(UeIds ids, Cause cause) implements S1apMessage {
    static final Layout<UeContextReleaseCommand> LAYOUT = layout(
            UeContextReleaseCommand.class,
            mandatory(UE_S1AP_IDS, REJECT),
            mandatory(CAUSE, IGNORE).orElse(Cause.MISC_UNSPECIFIED));

    public UeContextReleaseCommand(MmeUeId mmeUeId, @Nullable EnbUeId enbUeId, Cause cause) {
        this(new UeIds(mmeUeId, enbUeId), cause);
    }

    public MmeUeId mmeUeId() {
        return requireNonNull(ids.mmeUeId());
    }

    public @Nullable EnbUeId enbUeId() {
        return ids.enbUeId();
    }
}
