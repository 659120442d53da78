package pecan.hss;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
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
import pecan.protocols.text.Printable;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.store.GroupCommit;
import pecan.runtime.subscriber.Subscriber;

/** Update Location, Cancel Location and Purge UE, TS 29.272 §5.2.1. */
final class LocationManagement {
    private static final Logger LOG = LoggerFactory.getLogger(LocationManagement.class);

    private record Move(Subscriber subscriber, Optional<String> oldMme) {}

    private final SubscriberStore store;
    private final GroupCommit commits;
    private final DiameterNode diameter;

    LocationManagement(SubscriberStore store, GroupCommit commits, DiameterNode diameter) {
        this.commits = commits;
        this.store = store;
        this.diameter = diameter;
    }

    Step<UpdateLocationAnswer> update(UpdateLocationRequest request, String mme) {
        Imsi imsi = request.imsi();
        return setServingMme(imsi, mme).map(move -> {
            move.oldMme()
                    .filter(old -> !old.equalsIgnoreCase(mme))
                    .ifPresent(old -> cancel(
                                    new CancelLocationRequest(imsi, CancellationType.MME_UPDATE_PROCEDURE, false), old)
                            .whenEnded(
                                    done -> {},
                                    failure ->
                                            LOG.info("IMSI {}: its old MME was not told: {}", imsi, failure.reason())));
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
        return setServingMme(imsi, null)
                .then(move -> cancel(
                        new CancelLocationRequest(imsi, CancellationType.SUBSCRIPTION_WITHDRAWAL, reattach),
                        move.oldMme()
                                .orElseThrow(() -> new Failure("IMSI " + imsi + " is not registered with any MME"))));
    }

    private Step<Move> setServingMme(Imsi imsi, @Nullable String mme) {
        return commits.submit(() -> {
            Move move = new Move(Hss.known(store, imsi), store.servingMme(imsi));
            store.setServingMme(imsi, mme);
            return move;
        });
    }

    private Step<Void> cancel(CancelLocationRequest request, String mme) {
        return diameter.request(request, diameter.newSession(mme)).thenDo(answer -> {
            if (!answer.result().isSuccess()) {
                throw new Failure(Printable.of(mme) + " answered Cancel Location with " + answer.result());
            }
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
