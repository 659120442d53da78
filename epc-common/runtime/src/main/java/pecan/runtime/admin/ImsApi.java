package pecan.runtime.admin;

import java.util.List;
import pecan.protocols.ip.Endpoint;

/** The call server's state. */
public final class ImsApi {
    public static final Operation<Operation.Nothing, State> STATE = Operation.query("state", State.class);

    private ImsApi() {}

    public record State(List<Registration> registrations, List<Call> calls, int rxSessions) {}

    public record Registration(List<String> identities, Endpoint contact, String rxSession) {}

    /** @param rxSessions one for each party of this network that has media */
    public record Call(String id, String from, String to, boolean answered, List<String> rxSessions) {}
}
