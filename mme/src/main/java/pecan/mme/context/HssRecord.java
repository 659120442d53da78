package pecan.mme.context;

import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.s6a.SubscriptionData;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.octets.Shared;
import pecan.protocols.qos.BitRates;

/** What the HSS has said of a UE, and whether it has this MME as the one that serves it. */
public final class HssRecord {
    private @Nullable SubscriptionData subscription;
    private BitRates ambr = BitRates.ZERO;
    private boolean serving;
    private boolean updating;
    private boolean unanswered;
    private boolean updateDue;
    private boolean inDoubt;

    /** Fails the step that asks for it between a handover from another MME and the update that follows. */
    public SubscriptionData subscription() {
        if (subscription == null) {
            throw new Refusal(EsmCause.SERVICE_OPTION_TEMPORARILY_OUT_OF_ORDER, "its subscription has not come yet");
        }
        return subscription;
    }

    public boolean hasSubscription() {
        return subscription != null;
    }

    public void replace(SubscriptionData data) {
        ambr = Shared.of(data.ambr());
        subscription = new SubscriptionData(
                data.status(), data.msisdn(), data.accessMode(), data.barring(), ambr, Shared.of(data.apns()));
    }

    /** The subscribed UE-AMBR. */
    public BitRates ambr() {
        return ambr;
    }

    /** Whether the HSS has, or may have, this MME as the serving one. */
    public boolean isServing() {
        return serving;
    }

    /** Whether it has said so, or still may. If not, no Cancel Location can be counted on. */
    public boolean isConfirmed() {
        return serving && (updating || !unanswered);
    }

    public boolean isUpdateDue() {
        return updateDue;
    }

    /** The HSS has restarted since it last confirmed this registration. */
    public void doubt() {
        inDoubt = serving;
    }

    public boolean isInDoubt() {
        return inDoubt && !updating;
    }

    /** The UE has come from another MME, which has told this much. */
    public void arrivedWith(BitRates subscribedAmbr) {
        ambr = subscribedAmbr;
        updateDue = true;
    }

    /** The HSS may act on an Update Location even if its answer is never read, so a purge must follow from here on. */
    public void updateSent() {
        serving = true;
        updating = true;
        unanswered = true;
    }

    /** Null for a refusal. */
    public void updateAnswered(@Nullable SubscriptionData data) {
        serving &= data != null;
        unanswered = false;
        if (data != null) {
            updateDue = false;
            inDoubt = false;
            replace(data);
        }
    }

    void updateEnded() {
        updating = false;
    }

    /** Says whether the cancellation is the last word. An Update Location that it has crossed registers this MME again. */
    public boolean cancelled() {
        serving = updating;
        return !updating && !updateDue;
    }

    void inherit(HssRecord earlier) {
        serving = earlier.serving;
        unanswered = earlier.unanswered;
        subscription = earlier.subscription;
    }

    void forget() {
        serving = false;
    }
}
