package pecan.protocols.diameter.s6a;

import static pecan.protocols.diameter.AvpCode.tgpp;
import static pecan.protocols.diameter.Field.repeated;

import java.util.List;
import pecan.protocols.diameter.Application;
import pecan.protocols.diameter.Command;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Layout;
import pecan.protocols.identity.Imsi;

/**
 * TS 29.272 §7.2.15: the HSS has restarted, and may have lost or changed what it told the MME.
 *
 * @param userIds the leading digits of the IMSIs that it concerns; none for all
 */
public record ResetRequest(List<String> userIds) implements DiameterRequest<ResetAnswer> {
    private static final Layout<ResetRequest> LAYOUT = Layout.of(
            ResetRequest.class, repeated(tgpp("User-Id", 1444).ignorable().text()));

    public static final Command<ResetAnswer> COMMAND =
            new Command<>(Application.S6A, 322, LAYOUT, ResetAnswer.LAYOUT, ResetAnswer::failed);

    @Override
    public Command<ResetAnswer> command() {
        return COMMAND;
    }

    public boolean concerns(Imsi imsi) {
        return userIds.isEmpty() || userIds.stream().anyMatch(imsi.digits()::startsWith);
    }
}
