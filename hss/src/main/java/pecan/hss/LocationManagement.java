package pecan.hss;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.s6a.ApnConfiguration;
import pecan.protocols.diameter.s6a.ApnProfile;
import pecan.protocols.diameter.s6a.CancelLocationRequest;
import pecan.protocols.diameter.s6a.CancellationType;
import pecan.protocols.diameter.s6a.PurgeUeAnswer;
import pecan.protocols.diameter.s6a.SubscriptionData;
import pecan.protocols.diameter.s6a.UpdateLocationAnswer;
import pecan.protocols.diameter.s6a.UpdateLocationRequest;
import pecan.protocols.identity.Imsi;
import pecan.protocols.qos.BearerQos;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.store.GroupCommit;
import pecan.runtime.subscriber.Subscriber;

/** Update Location, Cancel Location and Purge UE, TS 29.272 §5.2.1. */
final class LocationManagement {
    private record Move(Subscriber subscriber, Optional<SubscriberStore.Cancellation> owed) {}

    private final SubscriberStore store;
    private final GroupCommit commits;
    private final Cancellations cancellations;

    LocationManagement(SubscriberStore store, GroupCommit commits, Cancellations cancellations) {
        this.commits = commits;
        this.store = store;
        this.cancellations = cancellations;
    }

    Step<UpdateLocationAnswer> update(UpdateLocationRequest request, String mme) {
        Imsi imsi = request.imsi();
        return move(mme, new CancelLocationRequest(imsi, CancellationType.MME_UPDATE_PROCEDURE, false))
                .map(move -> {
                    cancellations.drop(imsi, mme);
                    move.owed().ifPresent(cancellations::send);
                    return new UpdateLocationAnswer(Result.SUCCESS, subscriptionData(move.subscriber()));
                });
    }

    /** Only the serving MME's purge counts. */
    Step<PurgeUeAnswer> purge(Imsi imsi, String mme) {
        return commits.submit(() -> {
            Hss.known(store, imsi);
            boolean serving =
                    store.servingMme(imsi).filter(mme::equalsIgnoreCase).isPresent();
            if (serving) {
                store.setServingMme(imsi, null);
            }
            return new PurgeUeAnswer(Result.SUCCESS, serving);
        });
    }

    /** The registration goes first, because the UE may be back before the MME's answer is. */
    Step<Void> withdraw(Imsi imsi, boolean reattach) {
        return move(null, new CancelLocationRequest(imsi, CancellationType.SUBSCRIPTION_WITHDRAWAL, reattach))
                .then(move -> cancellations.sendNow(move.owed()
                        .orElseThrow(() -> new Failure("IMSI " + imsi + " is not registered with any MME"))));
    }

    /** @param farewell for the MME that has had the UE, if that is another */
    private Step<Move> move(@Nullable String mme, CancelLocationRequest farewell) {
        Imsi imsi = farewell.imsi();
        return commits.submit(() -> {
            Subscriber subscriber = Hss.known(store, imsi);
            Optional<String> old = store.servingMme(imsi);
            if (old.filter(same -> same.equalsIgnoreCase(mme)).isPresent()) {
                return new Move(subscriber, Optional.empty());
            }
            store.setServingMme(imsi, mme);
            if (mme != null) {
                store.dropCancellation(imsi, mme);
            }
            Optional<SubscriberStore.Cancellation> owed =
                    old.map(other -> new SubscriberStore.Cancellation(farewell, other));
            owed.ifPresent(store::add);
            return new Move(subscriber, owed);
        });
    }

    static SubscriptionData subscriptionData(Subscriber subscriber) {
        List<ApnConfiguration> apns = new ArrayList<>();
        for (Subscriber.Access access : subscriber.apns()) {
            apns.add(new ApnConfiguration(
                    apns.size() + 1,
                    access.apn(),
                    access.type(),
                    access.staticAddress(),
                    new BearerQos(access.qci(), access.arp()),
                    access.ambr(),
                    access.pgw()));
        }
        return new SubscriptionData(
                subscriber.barred()
                        ? SubscriptionData.Status.OPERATOR_DETERMINED_BARRING
                        : SubscriptionData.Status.SERVICE_GRANTED,
                subscriber.msisdn(),
                SubscriptionData.NetworkAccessMode.ONLY_PACKET,
                subscriber.barred() ? Set.of(SubscriptionData.Barring.ALL_PACKET_SERVICES) : Set.of(),
                subscriber.ambr(),
                new ApnProfile(1, apns));
    }
}
