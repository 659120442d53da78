package pecan.ims;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.sdp.Media;
import pecan.protocols.sdp.Sdp;
import pecan.protocols.sip.Address;
import pecan.protocols.sip.Headers;
import pecan.protocols.sip.Sip;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipUri;
import pecan.protocols.sip.Status;
import pecan.protocols.sip.Terminal;
import pecan.runtime.admin.ImsApi;
import pecan.runtime.admin.Metrics;
import pecan.runtime.config.ImsConfig;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.sip.ServerTransaction;
import pecan.runtime.sip.SipRefusal;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** Takes each SIP request: finds who may call, where the callee is, and which scheme reserves for the call. */
final class Switchboard {
    /** Between call servers: the caller's side reserves for the callee too. */
    private static final String END_TO_END = "Pecan-Reservation";

    private static final String ASSERTED = "P-Asserted-Identity";
    private static final int MOST_CALLS_OF_A_UE = 4;

    /** @param binding null for a server */
    private record End(Endpoint hop, Registrar.@Nullable Binding binding, String uri) {
        boolean isPlain() {
            return binding != null && binding.terminal() == Terminal.PLAIN;
        }
    }

    private final Services ims;
    private final Home home;
    private final Registrar registrar;
    private final Map<String, Endpoint> partners = new HashMap<>();
    private final Map<String, Endpoint> servers;
    private final Map<String, Call> calls = new LinkedHashMap<>();
    private final Map<Endpoint, Integer> callsByCaller = new HashMap<>();
    private long started;

    Switchboard(Services ims, NodeConfig node, Home home, Registrar registrar) {
        this.ims = ims;
        this.home = home;
        this.registrar = registrar;
        node.core().all(NodeKind.IMS).stream()
                .filter(other -> !other.equals(node))
                .forEach(other ->
                        partners.put(other.plmn().imsDomain(), other.address().port(Sip.PORT)));
        servers = new HashMap<>(ims.config().servers());
        servers.putIfAbsent(
                ImsConfig.MEDIA_SERVER, node.config().sim().pdnHost().port(Sip.PORT));
    }

    void requested(ServerTransaction transaction) {
        SipRequest request = transaction.request();
        Proxying.requireHops(request);
        String needed = request.headers().first("Proxy-Require");
        if (needed != null) {
            transaction.respond(transaction.response(Status.BAD_EXTENSION).plus("Unsupported", needed));
            return;
        }
        if (request.is(SipRequest.INVITE)) {
            transaction.respond(Status.TRYING);
        }
        if (request.is(SipRequest.REGISTER) && ims.ports().isUe(transaction.peer())) {
            registrar.register(transaction);
        } else if (request.to().tag() != null) {
            Call call = calls.get(request.callId());
            if (call == null) {
                throw new SipRefusal(Status.NO_SUCH_CALL, "this server has no such call");
            }
            call.relay(transaction);
        } else if (request.is(SipRequest.INVITE)) {
            invite(transaction);
        } else if (request.is(SipRequest.REGISTER)) {
            throw new SipRefusal(
                    Status.FORBIDDEN, "only a UE on the APN " + ims.config().apn() + " can register");
        } else {
            transaction.respond(transaction
                    .response(request.is(SipRequest.OPTIONS) ? Status.OK : Status.METHOD_NOT_ALLOWED)
                    .plus("Allow", String.join(", ", SipRequest.METHODS)));
        }
    }

    void acknowledged(SipRequest ack, Endpoint from) {
        Call call = calls.get(ack.callId());
        try {
            Proxying.requireHops(ack);
            if (call != null) {
                call.relayAck(ack, from);
            }
        } catch (MalformedException | SipRefusal ignored) {
            // An ACK has no response.
        }
    }

    List<ImsApi.Call> state() {
        return calls.values().stream().map(Call::state).toList();
    }

    void report(Metrics metrics) {
        metrics.gauge("ims_calls", "Calls that are being set up or are under way", calls.size());
        metrics.counter("ims_calls_started", "Calls whose callee was found", started);
    }

    private void invite(ServerTransaction invite) {
        SipRequest request = invite.request();
        Address contact = request.contact();
        End caller = new End(invite.peer(), registrar.at(invite.peer()), contact == null ? "" : contact.uri());
        if (caller.binding() == null && !partners.containsValue(caller.hop()) && !servers.containsValue(caller.hop())) {
            throw new SipRefusal(Status.FORBIDDEN, "the caller is not registered");
        }
        Sdp offer = request.sdp();
        if (contact == null || offer == null || offer.media().stream().allMatch(Media::isRefused)) {
            throw new SipRefusal(Status.NOT_ACCEPTABLE_HERE, "an INVITE needs a Contact and an SDP offer");
        }
        invite.onCancel(() -> invite.respond(Status.REQUEST_TERMINATED));
        route(request, caller)
                .thenDo(callee -> {
                    if (!invite.isAnswered()) {
                        connect(invite, offer, caller, callee);
                    }
                })
                .whenEnded(_ -> {}, invite::refuse);
    }

    /** The I-CSCF's part. Calls from other servers are for this network's users alone. */
    private Step<End> route(SipRequest request, End caller) {
        SipUri target = SipUri.parse(request.uri());
        String identity = home.identityOf(target);
        Endpoint server = identity == null ? partners.get(target.host()) : servers.get(target.user());
        if (server != null && caller.binding() != null) {
            return Step.of(new End(server, null, request.uri()));
        }
        if (identity == null) {
            throw new SipRefusal(Status.NOT_FOUND, "no call server is known for " + target.host());
        }
        return home.locate(identity).map(done -> {
            Registrar.Binding binding = registrar.of(identity);
            if (binding == null) {
                throw new SipRefusal(Status.TEMPORARILY_UNAVAILABLE, "the callee is not registered");
            }
            return new End(binding.source(), binding, binding.contact());
        });
    }

    private void connect(ServerTransaction invite, Sdp offer, End caller, End callee) {
        SipRequest request = invite.request();
        if (calls.containsKey(request.callId())) {
            throw new SipRefusal(Status.LOOP_DETECTED, "a call has that Call-ID already");
        }
        if (calls.size() >= ims.config().maxCalls()
                || (caller.binding() != null && callsByCaller.getOrDefault(caller.hop(), 0) >= MOST_CALLS_OF_A_UE)) {
            throw new SipRefusal(Status.SERVICE_UNAVAILABLE, "there are too many calls");
        }
        boolean early = !offer.hasPreconditions() || callee.isPlain();
        boolean endToEnd = !early
                && (caller.binding() != null
                        ? ims.config().scope() == ImsConfig.Scope.END_TO_END
                        : request.headers().first(END_TO_END) != null);
        Call call = new Call(
                ims,
                invite,
                new Call.Plan(early, endToEnd),
                lost -> List.of(
                        party(
                                caller,
                                request.headers().require("From"),
                                early ? Leg.Start.PUSH : startFor(caller),
                                endToEnd,
                                lost),
                        party(
                                callee,
                                request.headers().require("To"),
                                early ? Leg.Start.PUSH : endToEnd ? Leg.Start.FAR_END : startFor(callee),
                                false,
                                lost)),
                () -> {
                    calls.remove(request.callId());
                    callsByCaller.computeIfPresent(caller.hop(), (_, count) -> count == 1 ? null : count - 1);
                });
        calls.put(request.callId(), call);
        callsByCaller.merge(caller.hop(), 1, Integer::sum);
        started++;
        Headers headers = request.headers().without(END_TO_END);
        headers = caller.binding() == null
                ? headers
                : headers.without(ASSERTED)
                        .plus(ASSERTED, "<" + caller.binding().identities().getFirst() + ">");
        headers = endToEnd && callee.binding() == null ? headers.plus(END_TO_END, "end-to-end") : headers;
        call.start(
                Proxying.recorded(
                        request.with(headers),
                        ims.ports().seenBy(caller.hop()),
                        ims.ports().seenBy(callee.hop())),
                offer);
    }

    private Leg.Start startFor(End end) {
        return ims.config().mode() == ImsConfig.Mode.PULL
                        && end.binding() != null
                        && end.binding().terminal() == Terminal.TRANSPORT
                ? Leg.Start.PULL
                : Leg.Start.PUSH;
    }

    private Party party(End end, String address, Leg.Start start, boolean endToEnd, Consumer<Failure> lost) {
        return new Party(
                end.hop(),
                end.binding() == null ? null : new Leg(ims, end.hop().address(), start, endToEnd, lost),
                address,
                end.uri());
    }
}
