package pecan.hss;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.s6a.DeleteSubscriberDataRequest;
import pecan.protocols.diameter.s6a.InsertSubscriberDataRequest;
import pecan.protocols.diameter.s6a.SubscriptionChange;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.text.Printable;
import pecan.runtime.admin.HssApi;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.subscriber.Subscriber;
import pecan.runtime.world.Environment;

/** Tells a UE's MME of a change in its subscription: Insert and Delete Subscriber Data, TS 29.272 §5.2.2. */
final class SubscriberChanges {
    private record Served(Subscriber subscriber, Optional<String> mme) {}

    private final Environment env;
    private final SubscriberStore store;
    private final DiameterNode diameter;

    SubscriberChanges(Environment env, SubscriberStore store, DiameterNode diameter) {
        this.env = env;
        this.store = store;
        this.diameter = diameter;
    }

    /** Stores the change first. */
    Step<Void> change(HssApi.Change change) {
        return env.offload(() -> store.transaction(() -> {
                    Subscriber old = Hss.known(store, change.imsi());
                    store.put(change.spec().appliedTo(old));
                    return HssApi.Changed.from(old);
                }))
                .then(this::announce);
    }

    /** Ends once the MME has answered, or at once if the UE has none. */
    Step<Void> announce(HssApi.Changed change) {
        Imsi imsi = change.imsi();
        return env.offload(() -> store.transaction(() -> new Served(Hss.known(store, imsi), store.servingMme(imsi))))
                .then(served -> served.mme()
                        .map(mme -> tell(mme, served.subscriber(), change.formerApns()))
                        .orElseGet(Step::done));
    }

    /** An APN's context id is its place in the list. A default APN goes only by being replaced. */
    private Step<Void> tell(String mme, Subscriber subscriber, List<Apn> formerApns) {
        List<Apn> apns = subscriber.apns().stream().map(Subscriber.Access::apn).toList();
        List<Integer> withdrawn = IntStream.range(1, formerApns.size())
                .filter(place -> !apns.contains(formerApns.get(place)))
                .mapToObj(place -> place + 1)
                .toList();
        SubscriptionChange whole = SubscriptionChange.to(LocationManagement.subscriptionData(subscriber));
        return (withdrawn.isEmpty()
                        ? Step.done()
                        : send(DeleteSubscriberDataRequest.ofApns(subscriber.imsi(), withdrawn), mme))
                .then(() -> send(new InsertSubscriberDataRequest(subscriber.imsi(), whole), mme));
    }

    /** An MME that no longer knows the UE has nothing to change. */
    private Step<Void> send(DiameterRequest<?> request, String mme) {
        return diameter.request(request, diameter.newSession(mme)).thenDo(answer -> {
            if (!answer.result().isSuccess() && !answer.result().equals(Result.ERROR_USER_UNKNOWN)) {
                throw new Failure(Printable.of(mme) + " answered the change with " + answer.result());
            }
        });
    }
}
