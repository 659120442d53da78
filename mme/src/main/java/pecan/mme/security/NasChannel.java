package pecan.mme.security;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.mme.context.Services;
import pecan.mme.context.UeContext;
import pecan.mme.context.UeProcedure;
import pecan.mme.s1.S1Connection;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.nas.Nas;
import pecan.protocols.nas.NasException;
import pecan.protocols.nas.NasMessage;
import pecan.protocols.nas.NasMessageType;
import pecan.protocols.nas.NasPdu;
import pecan.protocols.nas.NasSecurityContext;
import pecan.protocols.nas.SecuredPdu;
import pecan.protocols.nas.SecurityHeaderType;
import pecan.protocols.nas.emm.SecurityModeCommand;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Ciphering;
import pecan.protocols.security.Direction;
import pecan.protocols.security.Kdf;
import pecan.protocols.security.Key;
import pecan.protocols.security.NextHop;
import pecan.runtime.capture.NasSignals;
import pecan.runtime.capture.Signal;
import pecan.runtime.capture.Tap;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Inbox;
import pecan.runtime.step.Step;
import pecan.runtime.step.Timeout;
import pecan.runtime.world.Environment;

/** The NAS signalling of one UE: its security context, the protection of each message, and the waits for answers. */
public final class NasChannel {
    private static final Logger LOG = LoggerFactory.getLogger(NasChannel.class);

    /** An EMM message is given up at its timer's fifth expiry, TS 24.301 §10.2. */
    public static final int EMM_SENDS = 5;

    private static final String DISSECTOR = "nas-eps_plain";

    /** The UE is silent, so a reject would be in vain. */
    public static final class Unanswered extends Failure {
        Unanswered(String reason) {
            super(reason);
        }
    }

    private final UeContext ue;
    private final Inbox<NasMessage> inbox = new Inbox<>();
    private @Nullable NasSecurityContext security;
    private int kenbCount;
    private @Nullable NextHop nextHop;
    private @Nullable Octets lastSent;
    private boolean undelivered;
    private @Nullable UeProcedure lentDuring;

    public NasChannel(UeContext ue) {
        this.ue = ue;
    }

    public @Nullable NasSecurityContext security() {
        return security;
    }

    public void setSecurity(@Nullable NasSecurityContext context) {
        security = context;
    }

    /** Another MME has the keys, and may use the next COUNT. So nothing is sent until the running procedure has ended. */
    public void lendKeys() {
        lentDuring = ue.agenda().running();
    }

    /** Starts the secure exchange on the UE's connection. The COUNT is that of the message which proved the keys. */
    public void establish(int count) {
        kenbCount = count;
        ue.connection().setSecure(true);
    }

    /** Gives the first KeNB of a connection, and starts the chain of next hops from it (TS 33.401 §7.2.8.1). */
    public Key startAccessKeys() {
        Key kasme = requireNonNull(security).kasme();
        Key kenb = Kdf.kenb(kasme, kenbCount);
        nextHop = new NextHop(0, kenb).following(kasme);
        return kenb;
    }

    /** The key for the next handover's target. */
    public NextHop followingHop() {
        return requireNonNull(nextHop).following(requireNonNull(security).kasme());
    }

    public void setNextHop(NextHop given) {
        nextHop = given;
    }

    /** An eNB has returned a message, because of a handover. Only the latest can still pass the UE's COUNT check. */
    public void notDelivered(Octets nas) {
        undelivered |= nas.equals(lastSent);
    }

    public void resendUndelivered() {
        if (undelivered && lastSent != null && ue.isConnected()) {
            undelivered = false;
            ue.connection().sendNas(lastSent);
        }
    }

    /** Checks the MAC of a request that the UE has sent to another MME. */
    public boolean verifies(Octets request) {
        try {
            return security != null
                    && NasPdu.decode(request, Direction.UPLINK) instanceof SecuredPdu secured
                    && security.unprotect(secured).isPresent();
        } catch (NasException e) {
            return false;
        }
    }

    public Inbox<NasMessage> inbox() {
        return inbox;
    }

    /** Sends a message on a connection that belongs to no UE context, and so has no keys. */
    public static void sendPlain(Services mme, S1Connection connection, NasMessage message) {
        NasSignals.send(
                mme.env().tap(), mme.env().name(), Signal.UE, message, () -> connection.sendNas(Nas.encode(message)));
    }

    public void send(NasMessage message) {
        send(message, ue.connection()::sendNas);
    }

    /** Protects a message as far as the connection allows, for the caller to put into an S1AP message. */
    public void send(NasMessage message, Consumer<Octets> carrier) {
        if (lentDuring != null && lentDuring.equals(ue.agenda().running())) {
            return;
        }
        lentDuring = null;
        LOG.debug("{}: {} is sent", ue, message.name());
        S1Connection connection = ue.connection();
        Octets plain = Nas.encode(message);
        SecurityHeaderType header = message instanceof SecurityModeCommand
                ? SecurityHeaderType.INTEGRITY_NEW_CONTEXT
                : connection.isSecure() ? SecurityHeaderType.INTEGRITY_CIPHERED : null;
        Octets octets = header == null ? plain : protect(plain, header);
        lastSent = octets;
        undelivered = false;
        Environment env = ue.mme().env();
        ue.knownImsi().ifPresent(imsi -> env.tap().traces().claim(imsi, connection.mmeUeId()));
        NasSignals.send(env.tap(), env.name(), Signal.UE, message, () -> {
            carrier.accept(octets);
            copyToCapture(header, connection, true, plain);
        });
    }

    /** Sends a message, again at each expiry of its timer, until the awaited answer comes. */
    public <T> Step<T> request(NasMessage message, Step<T> answer, Duration timer, int sends) {
        return request(message, ue.connection()::sendNas, answer, timer, sends);
    }

    /** The same, where the first goes inside another S1AP message. */
    public <T> Step<T> request(
            NasMessage message, Consumer<Octets> firstCarrier, Step<T> answer, Duration timer, int sends) {
        Iterator<Consumer<Octets>> first = List.of(firstCarrier).iterator();
        Runnable send = () -> {
            if (ue.isConnected()) {
                send(message, first.hasNext() ? first.next() : ue.connection()::sendNas);
            }
        };
        return ue.mme()
                .env()
                .repeat(send, timer, sends, "it did not answer " + message.name(), answer)
                .recover(Timeout.class, timeout -> Step.failed(new Unanswered(timeout.reason())));
    }

    /**
     * Checks and deciphers a message, TS 24.301 §4.4.4.3 and §4.4.5. Once the exchange is secure, what is unprotected,
     * forged or replayed gives null.
     */
    public @Nullable Uplink open(NasPdu pdu, S1Connection connection) {
        if (pdu instanceof SecuredPdu secured
                && security != null
                && (secured.headerType().isCiphered() || !connection.isSecure() || mayBeUnciphered(secured))) {
            NasSecurityContext.Verified verified = security.unprotect(secured).orElse(null);
            if (verified != null) {
                copyToCapture(secured.headerType(), connection, false, verified.plain());
                return new Uplink(verified.plain(), verified.count());
            }
        }
        return connection.isSecure() ? null : Uplink.unverified(pdu);
    }

    private Octets protect(Octets plain, SecurityHeaderType header) {
        NasSecurityContext keys = requireNonNull(security);
        ue.mme().env().tap().spend(keys.kasme(), keys.nextDownlinkCount());
        return keys.protect(plain, header);
    }

    /** Besides what §4.4.5 allows: srsUE does not cipher its switch-off, and with null ciphering nothing is lost. */
    private boolean mayBeUnciphered(SecuredPdu pdu) {
        Octets payload = pdu.payload();
        int type = payload.length() < 2 ? 0 : payload.get(1);
        return requireNonNull(security).ciphering() == Ciphering.EEA0
                || type == NasMessageType.DETACH_REQUEST.code()
                || type == NasMessageType.ATTACH_REQUEST.code()
                || type == NasMessageType.TRACKING_AREA_UPDATE_REQUEST.code();
    }

    private void copyToCapture(
            @Nullable SecurityHeaderType header, S1Connection connection, boolean sent, Octets plain) {
        if (header != null && header.isCiphered() && security != null && security.ciphering() != Ciphering.EEA0) {
            Tap tap = ue.mme().env().tap();
            Ipv4Address mme = ue.mme().config().mme().s1();
            Ipv4Address enb = connection.enb().address();
            tap.export(DISSECTOR, sent ? mme : enb, sent ? enb : mme, plain);
            ue.knownImsi().ifPresent(imsi -> tap.traces().add(imsi, Signal.Protocol.NAS, enb, sent, plain));
        }
    }
}
