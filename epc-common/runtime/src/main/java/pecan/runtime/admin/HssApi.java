package pecan.runtime.admin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.runtime.config.RatePair;
import pecan.runtime.subscriber.Subscriber;
import pecan.runtime.subscriber.SubscriberSpec;

/** The HSS's operations, and its state. Neither ever holds a key. */
public final class HssApi {
    public static final Operation<Operation.Nothing, State> STATE = Operation.query("state", State.class);

    /** Withdraws a UE's registration, which detaches it (TS 23.401 §5.3.8.4). */
    public static final Operation<CancelLocation, Operation.Nothing> CANCEL_LOCATION =
            Operation.command("cancel-location", CancelLocation.class);

    /** Changes a subscription, and tells the UE's MME (TS 23.401 §5.3.9.2). */
    public static final Operation<Change, Operation.Nothing> CHANGE = Operation.command("change", Change.class);

    /** Tells the UE's MME of a change that has been made in the store. */
    public static final Operation<Changed, Operation.Nothing> ANNOUNCE = Operation.command("announce", Changed.class);

    private HssApi() {}

    /** What is left out stays as it is. */
    public record Change(
            Imsi imsi, @Nullable Boolean barred, @Nullable RatePair ambr, List<SubscriberSpec.AccessSpec> apns) {
        public Change {
            SubscriberSpec.requireUsable(apns);
        }

        public SubscriberSpec spec() {
            return new SubscriberSpec(imsi, null, null, null, null, null, null, null, barred, ambr, apns, null);
        }
    }

    public record Changed(Imsi imsi, List<Apn> formerApns) {
        public static Changed from(Subscriber old) {
            return new Changed(
                    old.imsi(), old.apns().stream().map(Subscriber.Access::apn).toList());
        }
    }

    public record CancelLocation(Imsi imsi, boolean reattach) {}

    public record State(int subscribers, List<Registration> registrations) {}

    /** @param mme the Diameter identity of the MME that serves the UE */
    public record Registration(Imsi imsi, String mme) {}
}
