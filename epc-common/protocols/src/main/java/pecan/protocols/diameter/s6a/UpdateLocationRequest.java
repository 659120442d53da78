package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.AccessAvps.RAT_TYPE;
import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.optional;
import static pecan.protocols.diameter.Field.required;
import static pecan.protocols.diameter.s6a.S6aAvps.USER_NAME;
import static pecan.protocols.diameter.s6a.S6aAvps.VISITED_PLMN_ID;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Rat;
import pecan.protocols.identity.Imeisv;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;

/** TS 29.272 §7.2.3: the MME registers as the one that serves a subscriber. */
public record UpdateLocationRequest(Imsi imsi, @Nullable Imeisv imeisv, Rat rat, Set<Flag> flags, Plmn visitedPlmn)
        implements DiameterRequest<UpdateLocationAnswer> {
    /** ULR-Flags (§7.3.7), from bit 0. */
    public enum Flag {
        SINGLE_REGISTRATION,
        S6A,
        SKIP_SUBSCRIBER_DATA,
        GPRS_SUBSCRIPTION_DATA,
        COMBINED_NODE,
        INITIAL_ATTACH,
        PS_LCS_NOT_SUPPORTED,
        SMS_ONLY
    }

    private static final Layout<UpdateLocationRequest> LAYOUT = Layout.of(
            UpdateLocationRequest.class,
            required(USER_NAME),
            optional(TerminalInformation.AVP),
            required(RAT_TYPE),
            required(tgpp("ULR-Flags", 1405).bits(Flag.class)),
            required(VISITED_PLMN_ID));

    public static final Command<UpdateLocationAnswer> COMMAND =
            new Command<>(Application.S6A, 316, LAYOUT, UpdateLocationAnswer.LAYOUT, UpdateLocationAnswer::failed);

    @Override
    public Command<UpdateLocationAnswer> command() {
        return COMMAND;
    }

    public static UpdateLocationRequest forAttach(Imsi imsi, @Nullable Imeisv imeisv, Plmn visitedPlmn) {
        return new UpdateLocationRequest(
                imsi, imeisv, Rat.EUTRAN, EnumSet.of(Flag.S6A, Flag.INITIAL_ATTACH), visitedPlmn);
    }

    /** Without the Initial-Attach flag, so that the HSS cancels the old MME's location as an update (§5.2.1.1.3). */
    public static UpdateLocationRequest forTrackingAreaUpdate(Imsi imsi, @Nullable Imeisv imeisv, Plmn visitedPlmn) {
        return new UpdateLocationRequest(imsi, imeisv, Rat.EUTRAN, EnumSet.of(Flag.S6A), visitedPlmn);
    }
}
