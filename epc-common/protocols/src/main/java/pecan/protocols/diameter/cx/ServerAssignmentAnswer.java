package pecan.protocols.diameter.cx;

import static pecan.protocols.diameter.BaseAvps.RESULT;
import static pecan.protocols.diameter.Field.optional;

import java.util.List;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.Layout;
import pecan.protocols.diameter.Result;

/** TS 29.229 §6.1.4, with the public identities of the user's profile. */
public record ServerAssignmentAnswer(Result result, List<String> identities) implements DiameterAnswer {
    static final Layout<ServerAssignmentAnswer> LAYOUT = Layout.of(
            ServerAssignmentAnswer.class, RESULT, optional(UserData.AVP).absentWhen(List.of()));

    public static ServerAssignmentAnswer failed(Result result) {
        return new ServerAssignmentAnswer(result, List.of());
    }
}
