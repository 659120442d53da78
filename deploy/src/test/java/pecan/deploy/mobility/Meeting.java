package pecan.deploy.mobility;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import pecan.deploy.lab.Lab;
import pecan.mme.context.UeProcedure.Kind;
import pecan.protocols.identity.Apn;
import pecan.protocols.nas.Nas;
import pecan.protocols.nas.NasSecurityContext;
import pecan.protocols.nas.SecurityHeaderType;
import pecan.protocols.nas.emm.DetachRequest;
import pecan.protocols.nas.ie.AttachType;
import pecan.protocols.nas.ie.DetachType;
import pecan.protocols.nas.ie.MobileIdentity;
import pecan.protocols.security.Direction;
import pecan.runtime.admin.HssApi;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.step.Step;
import pecan.sim.ue.PdnOptions;
import pecan.sim.ue.Ue;

/** One UE, with a way to hold each procedure open at its MME, and a way to provoke each. */
final class Meeting {
    /** West, east and narrow have X2 with each other. The islands are reached and left by S1. */
    private static final String SITE = """
            cells:
              west: {enb: 1}
              east: {enb: 2}
              narrow: {enb: 3, max-bearers: 1}
              island: {enb: 4, x2: false}
              other-island: {enb: 5, x2: false}
            """;

    final Lab lab = Lab.at(
            SITE,
            "lab.subscribers=1",
            "apns.internet.pool=10.45.0.0/24",
            "apns.ims.pool=10.46.0.0/24",
            "apns.office.pool=10.47.0.0/24");
    final Ue phone;

    private final Kind running;
    private final Kind arriving;
    private final List<Runnable> held = new ArrayList<>();
    private final List<Runnable> lateNotification = new ArrayList<>();

    Meeting(Kind running, Kind arriving) {
        this.running = running;
        this.arriving = arriving;
        // A detach lets paging finish, unless the UE saves power and the answer may be long in coming.
        phone = lab.phone(running == Kind.PAGING && arriving == Kind.NETWORK_DETACH ? "{edrx-cycle: 10.24s}" : "{}");
    }

    /** Starts the running procedure, and holds back a message that it cannot end without. */
    void hold() {
        if (running != Kind.ATTACH) {
            lab.attach(phone);
            if (arriving == Kind.PAGING) {
                delayNotification();
            }
        }
        switch (running) {
            case ATTACH -> holdAt("ModifyBearerRequest", () -> lab.startAttach(phone));
            case SERVICE_REQUEST -> holdFromIdle("ModifyBearerRequest", phone::requestService);
            case TRACKING_AREA_UPDATE -> holdFromIdle("ModifyBearerRequest", () -> phone.update(true));
            case PAGING -> holdPaging();
            case TRANSACTION -> holdAt("ModifyBearerRequest", () -> connect("office"));
            case X2_HANDOVER -> holdPathSwitch();
            case S1_HANDOVER -> {
                lab.move(phone, "island");
                lab.world.runFor(ofMillis(1500));
                holdAt("ModifyBearerRequest", () -> moveTo("west"));
            }
            case UE_DETACH -> holdAt("DeleteSessionRequest", this::askForDetachAndCarryOn);
            case NETWORK_DETACH -> {
                lab.interfere("mme", "DetachRequest", 1, held::add);
                holdAt(
                        "DeleteSessionRequest",
                        () -> lab.core.call(
                                "mme",
                                MmeApi.DETACH,
                                new MmeApi.Detach(phone.profile().imsi(), false)));
            }
        }
    }

    /** Has the arriving procedure asked for. Gives the means to tell whether it has done its work. */
    BooleanSupplier provoke() {
        lab.forgetMessages();
        BooleanSupplier done = switch (arriving) {
            case ATTACH -> phone.attach(AttachType.EPS, PdnOptions.DEFAULT)::hasSucceeded;
            case SERVICE_REQUEST -> {
                phone.radio().dropConnection();
                phone.requestService();
                yield sent(isDetaching() ? "ServiceReject" : "InitialContextSetupResponse");
            }
            case TRACKING_AREA_UPDATE -> {
                phone.radio().dropConnection();
                phone.update(false);
                yield sent(isDetaching() ? "TrackingAreaUpdateReject" : "TrackingAreaUpdateComplete");
            }
            case PAGING -> provokePaging();
            case TRANSACTION ->
                phone.isConnected()
                        ? connect("ims")::hasSucceeded
                        : lab.core.call(
                                "mme",
                                MmeApi.REALLOCATE_GUTI,
                                new MmeApi.Subject(phone.profile().imsi()))::hasSucceeded;
            case X2_HANDOVER -> {
                moveTo(lab.cell("east").equals(phone.radio().serving()) ? "west" : "east");
                yield sent("PathSwitchRequestAcknowledge");
            }
            case S1_HANDOVER -> {
                moveTo("other-island");
                yield sent("HandoverNotify");
            }
            case UE_DETACH -> phone.detach(false)::hasSucceeded;
            case NETWORK_DETACH -> {
                lab.core.call(
                        "hss",
                        HssApi.CANCEL_LOCATION,
                        new HssApi.CancelLocation(phone.profile().imsi(), false));
                yield phone.isConnected()
                        ? sentMoreThan(running == Kind.NETWORK_DETACH ? 1 : 0, "DetachRequest")
                        : sent("DeleteSessionRequest");
            }
        };
        lab.settle();
        return done;
    }

    /** Lets the held messages go. */
    void release() {
        held.forEach(Runnable::run);
        lab.settle();
    }

    boolean isDetaching() {
        return running == Kind.UE_DETACH || running == Kind.NETWORK_DETACH;
    }

    private void holdAt(String message, Runnable start) {
        int before = held.size();
        lab.forgetMessages();
        lab.interfere("mme", message, 1, held::add);
        start.run();
        assertThat(lab.world.runUntil(() -> held.size() > before, ofMinutes(1)))
                .as("%s is held", message)
                .isTrue();
        lab.world.runFor(ofMillis(50));
    }

    private void holdFromIdle(String message, Runnable start) {
        lab.goIdle(phone);
        holdAt(message, start);
    }

    private void holdPaging() {
        lab.goIdle(phone);
        // One for each other eNB.
        lab.interfere("mme", "s1ap/Paging", lab.simulator.enbs().size() - 1, held::add);
        holdAt("s1ap/Paging", this::sendDownlink);
    }

    /**
     * An eNB starts no handover before its path switch is acknowledged. So one can meet only what comes after that: the
     * deletion of a connection that the target did not admit.
     */
    private void holdPathSwitch() {
        if (arriving == Kind.X2_HANDOVER || arriving == Kind.S1_HANDOVER) {
            lab.finish(connect("office"));
            holdAt("DeleteSessionRequest", () -> moveTo("narrow"));
        } else {
            holdAt("ModifyBearerRequest", () -> moveTo("east"));
        }
    }

    /** The simulated UE asks for nothing after its own detach, so the request is sent behind its back. */
    private void askForDetachAndCarryOn() {
        NasSecurityContext keys = requireNonNull(phone.nasSecurity());
        DetachRequest request = new DetachRequest(
                DetachType.EPS,
                false,
                keys.ksi(),
                MobileIdentity.of(requireNonNull(phone.registration().guti())));
        phone.sendRaw(keys.protect(Nas.encode(request), SecurityHeaderType.INTEGRITY_CIPHERED));
    }

    /** Leaves a Downlink Data Notification on its way, and the UE connected again by itself. */
    private void delayNotification() {
        lab.goIdle(phone);
        lab.interfere("sgw", "DownlinkDataNotification", 1, lateNotification::add);
        sendDownlink();
        lab.settle();
        lab.finish(phone.requestService());
    }

    /** Paging that has waited finds the UE connected, and ends without a message. Any other would show as a Paging. */
    private BooleanSupplier provokePaging() {
        if (running == Kind.ATTACH) {
            sendDownlink();
        }
        lateNotification.forEach(Runnable::run);
        return running == Kind.ATTACH || running == Kind.PAGING || isDetaching()
                ? sentMoreThan(running == Kind.PAGING ? held.size() : 0, "s1ap/Paging")
                : () -> lab.count("DownlinkDataNotificationAcknowledge") == 1
                        && lab.count("s1ap/Paging") == 0
                        && lab.mme().ues().getFirst().procedure() == null
                        && lab.mme().ues().getFirst().state() == MmeApi.UeState.CONNECTED;
    }

    private void sendDownlink() {
        lab.flow(phone, 0, Direction.DOWNLINK, 1);
    }

    private Step<?> connect(String apn) {
        return phone.sessions().connect(new PdnOptions(Apn.parse(apn), PdnOptions.DEFAULT.type(), false, null));
    }

    private void moveTo(String cell) {
        phone.radio().moveTo(lab.cell(cell).position());
    }

    private BooleanSupplier sent(String message) {
        return sentMoreThan(0, message);
    }

    /** A held message counts as sent once it is let go. */
    private BooleanSupplier sentMoreThan(int times, String message) {
        return () -> lab.count(message) > times;
    }
}
