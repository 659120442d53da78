package pecan.runtime.admin;

import java.util.List;
import pecan.protocols.identity.Imsi;

/** The HSS's operations, and its state. Neither ever holds a key. */
public final class HssApi {
    public static final Operation<Operation.Nothing, State> STATE = Operation.query("state", State.class);

    /** Withdraws a UE's registration, which detaches it (TS 23.401 §5.3.8.4). */
    public static final Operation<CancelLocation, Operation.Nothing> CANCEL_LOCATION =
            Operation.command("cancel-location", CancelLocation.class);

    private HssApi() {}

    public record CancelLocation(Imsi imsi, boolean reattach) {}

    public record State(int subscribers, List<Registration> registrations) {}

    /** @param mme the Diameter identity of the MME that serves the UE */
    public record Registration(Imsi imsi, String mme) {}
}
