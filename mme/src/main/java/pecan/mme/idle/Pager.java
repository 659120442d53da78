package pecan.mme.idle;

import java.time.Duration;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.mme.s1.Enb;
import pecan.mme.session.ContextSetup;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.DownlinkDataNotification;
import pecan.protocols.gtpc.DownlinkDataNotificationAcknowledge;
import pecan.protocols.gtpc.DownlinkDataNotificationFailureIndication;
import pecan.protocols.identity.Tai;
import pecan.protocols.nas.ie.Edrx;
import pecan.protocols.s1ap.Paging;
import pecan.protocols.s1ap.PagingEdrx;
import pecan.runtime.step.Cancelled;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;

/**
 * Network-triggered Service Request, TS 23.401 §5.3.4.3: pages a UE over its tracking areas. It succeeds only by being
 * taken over, by whatever the UE answers with.
 */
public final class Pager extends UeProcedure {
    private static final Logger LOG = LoggerFactory.getLogger(Pager.class);
    /** TS 36.304 §7.1: UE_ID is the IMSI modulo this. */
    private static final int IDENTITY_INDEXES = 1024;

    private boolean started;

    private Pager(UeContext ue) {
        super(Kind.PAGING, ue);
    }

    /** Answers a Downlink Data Notification at once. If paging then fails, the S-GW is told that apart. */
    public static DownlinkDataNotificationAcknowledge notified(UeContext ue, DownlinkDataNotification notification) {
        Reachability reachability = ue.reachability();
        if (!ue.isRegistered() || reachability.isSilent()) {
            return DownlinkDataNotificationAcknowledge.rejected(Cause.UNABLE_TO_PAGE_UE);
        }
        Step<Void> idle = Step.done();
        if (ue.hasUserPlane()
                && notification.cause() != null
                && notification.cause().is(Cause.ERROR_INDICATION_RECEIVED)) {
            // TS 23.007 §22: the UE gets a new S1 connection, and keeps its bearers. It hears no paging before the old
            // has gone.
            idle = ue.release(pecan.protocols.s1ap.Cause.TRANSPORT_RESOURCE_UNAVAILABLE);
            ue.connectionEnded("its eNB has lost its tunnels", null);
        }
        reachability.downlinkArrived();
        Duration wait = reachability.untilReachable();
        Terms terms = reachability.terms();
        boolean savesPower = terms.edrx() != null || terms.t3324() != null;
        // The answer leaves before the paging does.
        idle.always(() -> ue.mme().env().execute(() -> ue.agenda().start(new Pager(ue))));
        return new DownlinkDataNotificationAcknowledge(
                Cause.REQUEST_ACCEPTED, savesPower ? wait.plus(longestPaging(ue)) : null);
    }

    /** Pages an idle UE for signalling, if it can hear that now. The step ends when the UE has answered, or has not. */
    public static Step<Void> reach(UeContext ue) {
        Reachability reachability = ue.reachability();
        return ue.isConnected()
                        || reachability.isSilent()
                        || reachability.isAsleep()
                        || reachability.terms().edrx() != null
                ? Step.done()
                : ue.agenda().start(new Pager(ue));
    }

    @Override
    protected Step<Void> run() {
        started = true;
        if (!ue.isRegistered() || ue.hasUserPlane()) {
            ue.reachability().downlinkSettled();
            return Step.done();
        }
        return ue.isConnected() ? ContextSetup.restore(ue) : page(1);
    }

    private Step<Void> page(int attempt) {
        Reachability reachability = ue.reachability();
        if (reachability.isAsleep()) {
            // Its packets wait for its next update.
            return Step.done();
        }
        Duration wait = reachability.untilReachable();
        if (wait.isPositive()) {
            return mme.env().pause(wait).then(() -> page(attempt));
        }

        int index = (int) (Long.parseLong(ue.imsi().digits()) % IDENTITY_INDEXES);
        List<Tai> area = reachability.terms().area();
        Edrx edrx = reachability.terms().edrx();
        PagingEdrx occasions = edrx == null ? null : new PagingEdrx(edrx.cycleCode(), edrx.windowCode());
        for (Enb enb : mme.s1().enbs()) {
            List<Tai> tais = area.stream().filter(enb.tais()::contains).toList();
            if (!tais.isEmpty()) {
                ue.gutis().forEach(guti -> enb.send(new Paging(index, guti.sTmsi(), tais, occasions)));
            }
        }
        return mme.env()
                .pause(mme.timers().t3413())
                .then(() -> attempt == mme.config().mme().pagingAttempts()
                        ? Step.failed(new Timeout("it did not answer paging"))
                        : page(attempt + 1));
    }

    @Override
    protected void giveUp(Failure failure) {
        if (started && !ue.isConnected()) {
            discardDownlink(ue, failure);
        }
    }

    /** The UE has called, but has not got its bearers. The S-GW must stop waiting, so that the next packet pages it anew. */
    static void answerFailed(UeContext ue, Failure failure) {
        if (!(failure instanceof Cancelled)) {
            discardDownlink(ue, failure);
        }
    }

    private static void discardDownlink(UeContext ue, Failure failure) {
        if (!ue.reachability().downlinkWaits() || ue.sessions().pdns().isEmpty()) {
            return;
        }
        LOG.info("{}: its downlink is discarded, {}", ue, failure.reason());
        ue.reachability().downlinkSettled();
        ue.mme()
                .gtp()
                .tell(ue.sessions().sgw(), new DownlinkDataNotificationFailureIndication(Cause.UE_NOT_RESPONDING));
    }

    private static Duration longestPaging(UeContext ue) {
        Edrx edrx = ue.reachability().terms().edrx();
        Duration attempt = ue.mme().timers().t3413().plus(edrx == null ? Duration.ZERO : edrx.cycle());
        return attempt.multipliedBy(ue.mme().config().mme().pagingAttempts());
    }
}
