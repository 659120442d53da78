package pecan.sim.ims;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.sdp.Media;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.Status;
import pecan.protocols.sip.Terminal;
import pecan.runtime.sip.ServerTransaction;
import pecan.runtime.sip.SipEndpoint;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.traffic.IpHost;

/** What a phone and the media server share: their calls, and the requests that come for those. */
abstract class UserAgent implements SipEndpoint.Carrier, SipEndpoint.Handler {
    private static final int FIRST_PORT = 20_000;
    private static final int PORT_PAIRS = 10_000;

    final Environment env;
    final SipEndpoint sip;
    final Terminal terminal;
    private final Telephony telephony;
    private final Map<String, Call> calls = new LinkedHashMap<>();
    private int ports;

    @SuppressWarnings("this-escape") // The endpoint only keeps the reference.
    UserAgent(Telephony telephony, String name, Terminal terminal) {
        this.telephony = telephony;
        this.terminal = terminal;
        env = telephony.env();
        sip = new SipEndpoint(env, name, this, this);
    }

    abstract IpHost host();

    /** Where it takes media from this far end. */
    abstract Ipv4Address mediaAddress(@Nullable Ipv4Address farEnd);

    abstract String contact(Endpoint peer);

    /** Ends once it has the bearer for one medium. */
    abstract Step<Void> reserve(Codec codec, Media own, Media other, boolean asksForIt);

    /** Takes a new call. Throws a {@link SipRefusal} if it will not. */
    abstract void offered(ServerTransaction invite);

    Telephony telephony() {
        return telephony;
    }

    Collection<Call> calls() {
        return Collections.unmodifiableCollection(calls.values());
    }

    void add(Call call) {
        calls.put(call.id(), call);
        call.ended().always(() -> calls.remove(call.id(), call));
    }

    /** No call has the ports of the one before, whose bearer may not have gone yet. */
    int nextPort() {
        return FIRST_PORT + 2 * (ports++ % PORT_PAIRS);
    }

    void dropCalls(String reason) {
        List.copyOf(calls.values()).forEach(call -> call.end(reason));
    }

    @Override
    public void requested(ServerTransaction transaction) {
        SipRequest request = transaction.request();
        Call call = calls.get(request.callId());
        if (call != null && request.to().tag() != null) {
            call.requested(transaction);
        } else if (request.is(SipRequest.INVITE) && request.to().tag() == null) {
            offered(transaction);
        } else {
            transaction.respond(Status.NO_SUCH_CALL);
        }
    }

    @Override
    public void acknowledged(SipRequest ack, Endpoint from) {
        Optional.ofNullable(calls.get(ack.callId())).ifPresent(Call::acknowledged);
    }
}
