package pecan.protocols.diameter.gx;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.BaseAvps;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Field;
import pecan.protocols.diameter.Layout;

/** TS 29.212 §5.6.4: the PCRF changes a session unasked or, with a release cause, has the P-GW end it. */
public record ReAuthRequest(@Nullable ReleaseCause release, Decision decision)
        implements DiameterRequest<ReAuthAnswer> {
    private static final Field<ReleaseCause> RELEASE =
            optional(tgpp("Session-Release-Cause", 1045).number().map(ReleaseCause::new, ReleaseCause::value));

    private static final Layout<ReAuthRequest> LAYOUT =
            Layout.of(ReAuthRequest.class, RELEASE, Decision.FIELD.behind(BaseAvps.AUTHORIZE_ONLY));

    public static final Command<ReAuthAnswer> COMMAND =
            new Command<>(Application.GX, 258, LAYOUT, ReAuthAnswer.LAYOUT, ReAuthAnswer::failed);

    public static ReAuthRequest of(Decision decision) {
        return new ReAuthRequest(null, decision);
    }

    public static ReAuthRequest ending(ReleaseCause cause) {
        return new ReAuthRequest(cause, Decision.NONE);
    }

    @Override
    public Command<ReAuthAnswer> command() {
        return COMMAND;
    }
}
