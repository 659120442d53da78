package pecan.mme.session;

import static java.time.Duration.ofMillis;

import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.mme.detach.NetworkDetach;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.s6a.ApnConfiguration;
import pecan.protocols.diameter.s6a.ApnProfile;
import pecan.protocols.diameter.s6a.DeleteSubscriberDataRequest;
import pecan.protocols.diameter.s6a.SubscriptionChange;
import pecan.protocols.diameter.s6a.SubscriptionData;
import pecan.protocols.gtpc.ModifyBearerCommand;
import pecan.protocols.gtpc.SubscribedBearer;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/**
 * Brings an attached UE into line with a subscription that the HSS has changed, TS 23.401 §5.3.9.2 and §5.4.2.2. As a
 * procedure it gives the eNB a new UE-AMBR; an idle UE's next eNB gets that anyway.
 */
public final class SubscriptionUpdate extends UeProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(SubscriptionUpdate.class);
    private static final int ATTEMPTS = 5;
    private static final Duration BETWEEN_ATTEMPTS = ofMillis(500);

    private final int attempt;

    private SubscriptionUpdate(UeContext ue, int attempt) {
        super(Kind.TRANSACTION, ue);
        this.attempt = attempt;
    }

    /** TS 29.272 §5.2.2.1.2. */
    public static Result insert(@Nullable UeContext ue, SubscriptionChange change) {
        return replace(ue, change::applyTo);
    }

    /** TS 29.272 §5.2.2.2.2. The default APN cannot be withdrawn. */
    public static Result delete(@Nullable UeContext ue, DeleteSubscriberDataRequest request) {
        return replace(ue, old -> {
            ApnProfile apns = old.apns();
            if (request.withdrawn().contains(DeleteSubscriberDataRequest.Withdrawal.COMPLETE_APN_CONFIGURATION_PROFILE)
                    || request.contextIds().contains(apns.defaultContextId())) {
                throw new Failure("the default APN cannot be withdrawn");
            }
            List<ApnConfiguration> kept = apns.configurations().stream()
                    .filter(apn -> !request.contextIds().contains(apn.contextId()))
                    .toList();
            return new SubscriptionData(
                    old.status(),
                    old.msisdn(),
                    old.accessMode(),
                    old.barring(),
                    old.ambr(),
                    new ApnProfile(apns.defaultContextId(), kept));
        });
    }

    /** The HSS is answered at once. A procedure that is under way may yet make a connection of the old data. */
    private static Result replace(@Nullable UeContext ue, UnaryOperator<SubscriptionData> change) {
        if (ue == null || !ue.hss().hasSubscription()) {
            return Result.ERROR_USER_UNKNOWN;
        }
        SubscriptionData old = ue.hss().subscription();
        ue.hss().replace(change.apply(old));
        changedFrom(ue, old);
        return Result.SUCCESS;
    }

    static void changedFrom(UeContext ue, SubscriptionData old) {
        ue.mme().env().execute(() -> ue.agenda().afterRunning().thenDo(() -> follow(ue, old)));
    }

    private static void follow(UeContext ue, SubscriptionData old) {
        SubscriptionData now = ue.hss().subscription();
        if (!ue.isRegistered()) {
            return;
        }
        if (now.barsAllPacketServices()) {
            NetworkDetach.page(ue, false, "it has been barred");
            return;
        }
        for (Pdn pdn : List.copyOf(ue.sessions().pdns())) {
            ApnConfiguration before = old.apns().configurationOf(pdn.apn()).orElse(null);
            ApnConfiguration after = now.apns().configurationOf(pdn.apn()).orElse(null);
            if (after == null) {
                PdnDisconnect.forMme(ue, pdn);
            } else if (before == null
                    || !before.qos().equals(after.qos())
                    || !before.ambr().equals(after.ambr())) {
                resubscribe(ue, pdn, after);
            }
        }
        if (!old.ambr().equals(now.ambr())) {
            ue.agenda().start(new SubscriptionUpdate(ue, 1));
        }
    }

    /** A command that an S-GW relocation has overtaken fails without having been refused, and is sent again. */
    private static void resubscribe(UeContext ue, Pdn pdn, ApnConfiguration subscribed) {
        Sessions sessions = ue.sessions();
        Ipv4Address sgw = sessions.sgw().address();
        SubscribedBearer bearer = new SubscribedBearer(pdn.defaultBearer().ebi(), subscribed.qos());
        sessions.command(new ModifyBearerCommand(subscribed.ambr(), bearer)).whenEnded(triggered -> {}, failure -> {
            if (sessions.pdns().contains(pdn) && !sessions.isServedBy(sgw)) {
                resubscribe(ue, pdn, subscribed);
            } else {
                LOG.info("{}: its new QoS on {} is refused, {}", ue, pdn.apn(), failure.reason());
                PdnDisconnect.forMme(ue, pdn);
            }
        });
    }

    @Override
    protected Step<Void> run() {
        return ue.hasUserPlane() ? new RadioAccess(ue).limit(ue.sessions().ueAmbr()) : Step.done();
    }

    @Override
    protected void giveUp(Failure failure) {
        LOG.debug("{}: its eNB has not taken the new UE-AMBR, {}", ue, failure.reason());
        if (attempt < ATTEMPTS && ue.isRegistered()) {
            mme.env().schedule(BETWEEN_ATTEMPTS, () -> ue.agenda().start(new SubscriptionUpdate(ue, attempt + 1)));
        }
    }
}
