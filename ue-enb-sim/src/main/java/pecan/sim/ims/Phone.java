package pecan.sim.ims;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.Datagram;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.IpPacket;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.ip.PortRange;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.FlowQos;
import pecan.protocols.sdp.Media;
import pecan.protocols.security.Usim;
import pecan.protocols.sip.Address;
import pecan.protocols.sip.Digest;
import pecan.protocols.sip.Sip;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipResponse;
import pecan.protocols.sip.SipUri;
import pecan.protocols.sip.Status;
import pecan.protocols.sip.Terminal;
import pecan.runtime.capture.Signal;
import pecan.runtime.sip.ServerTransaction;
import pecan.runtime.sip.SipEndpoint;
import pecan.runtime.sip.SipRefusal;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Timer;
import pecan.sim.traffic.IpHost;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.PdnOptions;
import pecan.sim.ue.Ue;

/** A UE's telephone: it registers over its IMS connection (TS 24.229 §5.1.1), and makes and takes one call at a time. */
public final class Phone extends UserAgent {
    private static final Duration BETWEEN_LOOKS = ofMillis(1);
    private static final Duration BETWEEN_CONNECTION_CHECKS = ofMillis(500);
    private static final Duration BEARER_PATIENCE = ofSeconds(20);
    private static final int MOST_CHALLENGES = 3;
    private static final long WISHED_SECONDS = 600_000;

    private final Ue ue;
    private final String domain;
    private final String registrationId;
    private @Nullable PdnConnection pdn;

    private Timer refresh = Timer.NONE;
    private boolean registered;
    private long sequence;

    Phone(Telephony telephony, Ue ue, Terminal terminal) {
        super(telephony, Signal.UE, terminal);
        this.ue = ue;
        domain = telephony.core().config().homeOf(ue.profile().imsi()).imsDomain();
        registrationId = sip.token();
        sip.namePeers(peer -> telephony.nameOfPcscf(requireNonNull(pdn), peer));
        ue.ip().listen(this::received);
    }

    /** Its public identity. */
    public String uri() {
        return "sip:" + privateIdentity();
    }

    /** The URI of another user name in its own domain. */
    public String uriOf(String user) {
        return new SipUri(user, domain, null).toString();
    }

    public boolean isRegistered() {
        return registered && isConnected();
    }

    /** Whether it has a call, or still has the bearer of one. */
    public boolean isBusy() {
        return !calls().isEmpty() || (pdn != null && pdn.bearers().size() > 1);
    }

    /** Opens its IMS connection first, if it has none. */
    public Step<Void> register() {
        return connect().then(() -> sendRegister(WISHED_SECONDS));
    }

    public Step<Void> deregister() {
        return isRegistered() ? sendRegister(0) : Step.failed(new Failure("it is not registered"));
    }

    /** @param wish what it would do with the media: send them, receive them or both */
    public Outgoing dial(String target, List<Codec> codecs, FlowDirection wish) {
        if (!isRegistered()) {
            throw new Failure("IMSI " + ue.profile().imsi() + " is not registered for calls");
        }
        Outgoing call = new Outgoing(
                this, Dialog.calling(this, pcscf(), uri(), target), Negotiation.offering(this, codecs, wish));
        watch(call);
        call.start();
        // The call server has restarted.
        call.connected()
                .recover(
                        Outgoing.Refused.class,
                        refused -> Step.done().thenDo(() -> registered &= refused.status() != Status.FORBIDDEN.code()));
        return call;
    }

    void stop() {
        refresh.cancel();
        dropCalls("the simulator has stopped");
    }

    @Override
    void offered(ServerTransaction invite) {
        if (!calls().isEmpty()) {
            throw new SipRefusal(Status.BUSY_HERE, "the callee has another call");
        }
        Incoming call = new Incoming(this, invite, FlowDirection.BOTH);
        watch(call);
        telephony().announce(call);
        call.start();
    }

    @Override
    Step<Void> reserve(Codec codec, Media own, Media other, boolean asksForIt) {
        PdnConnection connection = requireNonNull(pdn);
        FlowFilter downlink = filter(FlowDirection.DOWN, other, null, own.rtp());
        Step<?> asked = Step.done();
        if (asksForIt) {
            BitRate rate = requireNonNull(own.rate());
            FlowDirection used = own.agreedWith(other);
            BitRates rates =
                    new BitRates(used.includes(true) ? rate : BitRate.ZERO, used.includes(false) ? rate : BitRate.ZERO);
            asked = ue.sessions()
                    .requestResources(
                            connection,
                            new FlowQos(codec.serviceClass().qci(), rates, rates),
                            List.of(downlink, filter(FlowDirection.UP, other, other.rtp(), null)));
        }
        return asked.then(() -> env.within(
                BEARER_PATIENCE,
                "no bearer has come",
                env.until(
                        () -> connection.bearers().stream()
                                .flatMap(bearer -> bearer.filters().stream())
                                .anyMatch(filter -> PortRange.of(own.rtp().port())
                                        .equals(filter.flow().uePorts())),
                        BETWEEN_LOOKS)));
    }

    @Override
    IpHost host() {
        return ue.ip();
    }

    @Override
    Ipv4Address mediaAddress(@Nullable Ipv4Address farEnd) {
        return requireNonNull(requireNonNull(pdn).ipv4());
    }

    @Override
    String contact(Endpoint peer) {
        return "<" + SipUri.of(ue.profile().imsi().digits(), seenBy(peer)) + ">";
    }

    @Override
    public Endpoint seenBy(Endpoint peer) {
        return mediaAddress(null).port(Sip.PORT);
    }

    @Override
    public void send(Endpoint to, Octets datagram) {
        if (isConnected()) {
            ue.ip().send(IpPacket.udp(seenBy(to), to, datagram));
        }
    }

    private Step<Void> connect() {
        Apn apn = telephony().core().config().ims().apn();
        if (!ue.registration().isAttached()) {
            return Step.failed(new Failure("IMSI " + ue.profile().imsi() + " is not attached"));
        }
        return ue.registration().pdns().stream()
                .filter(open -> open.apn().equals(apn))
                .findFirst()
                .map(Step::of)
                .orElseGet(() -> ue.sessions().connect(new PdnOptions(apn, PdnType.IPV4, false, null)))
                .thenDo(open -> {
                    if (open.ipv4() == null
                            || open.options().pcscfs().stream().noneMatch(Ipv4Address.class::isInstance)) {
                        throw new Failure("the APN " + apn + " has given no P-CSCF for IPv4; set ims.enabled");
                    }
                    if (!open.equals(pdn)) {
                        registered = false;
                        dropCalls("its connection has ended");
                    }
                    pdn = open;
                });
    }

    private Step<Void> sendRegister(long seconds) {
        refresh.cancel();
        return exchange(
                        seconds,
                        request -> Digest.introducing(privateIdentity(), domain, request.uri()),
                        MOST_CHALLENGES)
                .thenDo(response -> {
                    registered = response.isSuccess() && seconds > 0;
                    if (!response.isSuccess()) {
                        throw new Failure("its REGISTER got " + response.explained());
                    }
                    Address contact = response.contact();
                    if (registered
                            && contact != null
                            && contact.parameters().getOrDefault("expires", "").matches("\\d{1,9}")) {
                        refresh.cancel();
                        refresh = env.schedule(
                                ofSeconds(Long.parseLong(contact.parameters().getOrDefault("expires", "")))
                                        .dividedBy(2),
                                () -> {
                                    if (isConnected()) {
                                        sendRegister(seconds);
                                    }
                                });
                    }
                });
    }

    private Step<SipResponse> exchange(long seconds, Function<SipRequest, Digest> credentials, int challengesLeft) {
        SipRequest request = SipRequest.of(
                        SipRequest.REGISTER,
                        uriOf(""),
                        "<" + uri() + ">;tag=" + sip.token(),
                        "<" + uri() + ">",
                        registrationId,
                        ++sequence)
                .plus("Contact", contact(pcscf()) + (terminal == Terminal.TRANSPORT ? ";" + Terminal.PULLS : ""))
                .plus("Expires", seconds);
        request = terminal == Terminal.PLAIN
                ? request
                : request.plus("Supported", Terminal.PRECONDITIONS + ", " + Terminal.RELIABLE_RESPONSES);
        return sip.request(pcscf(), request.plus("Authorization", credentials.apply(request)))
                .then(response -> {
                    String challenge = response.headers().first("WWW-Authenticate");
                    return challenge == null || challengesLeft == 0
                            ? Step.of(response)
                            : exchange(seconds, next -> answer(challenge, next), challengesLeft - 1);
                });
    }

    /** RFC 3310 §3.3 and §3.4. */
    private Digest answer(String header, SipRequest request) {
        try {
            Digest challenge = Digest.parse(header);
            OctetReader nonce = challenge.octets("nonce").reader();
            return switch (ue.card().authenticateIms(nonce.octets(16), nonce.octets(16))) {
                case Usim.ImsSuccess success ->
                    challenge.answer(privateIdentity(), success.res().octets(), request, sip.token());
                case Usim.SynchFailure stale ->
                    challenge
                            .answer(privateIdentity(), Octets.EMPTY, request, sip.token())
                            .with(
                                    "auts",
                                    Base64.getEncoder()
                                            .encodeToString(stale.auts().toArray()));
                default -> throw new Failure("the call server's challenge is not from its network");
            };
        } catch (MalformedException e) {
            throw new Failure("the call server's challenge is not AKA");
        }
    }

    private void watch(Call call) {
        add(call);
        Step<Void> lost = env.until(
                        () -> !isConnected()
                                || (call.connected.hasSucceeded()
                                        && requireNonNull(pdn).bearers().size() == 1),
                        BETWEEN_CONNECTION_CHECKS)
                // The network's BYE, which says why, comes first if it can.
                .then(() -> env.pause(isConnected() ? SipEndpoint.T1 : Duration.ZERO))
                .thenDo(() -> call.hangUp("its bearer has gone"));
        call.ended().always(() -> lost.cancel("the call has ended"));
    }

    private void received(IpPacket packet) {
        Datagram datagram = Datagram.in(packet);
        if (datagram != null
                && isConnected()
                && datagram.from().equals(pcscf())
                && datagram.to().port() == Sip.PORT) {
            sip.received(datagram.from(), datagram.data());
        }
    }

    private boolean isConnected() {
        return pdn != null && ue.registration().pdns().contains(pdn);
    }

    private Endpoint pcscf() {
        return requireNonNull(pdn).options().pcscfs().stream()
                .filter(Ipv4Address.class::isInstance)
                .map(Ipv4Address.class::cast)
                .findFirst()
                .orElseThrow()
                .port(Sip.PORT);
    }

    private String privateIdentity() {
        return ue.profile().imsi() + "@" + domain;
    }

    private static FlowFilter filter(
            FlowDirection direction, Media other, @Nullable Endpoint remote, @Nullable Endpoint own) {
        return new FlowFilter(
                direction,
                IpProtocol.UDP,
                other.rtp().address().alone(),
                remote == null ? null : PortRange.of(remote.port()),
                own == null ? null : PortRange.of(own.port()),
                null);
    }
}
