package pecan.sim.ims;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Consumer;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.sip.Address;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipResponse;
import pecan.protocols.sip.Status;
import pecan.runtime.sip.ClientTransaction;
import pecan.runtime.sip.ServerTransaction;
import pecan.runtime.step.Step;

/** What a user agent needs to send a request within a call, RFC 3261 §12. */
final class Dialog {
    private static final String RECORDED = "Record-Route";

    private final UserAgent agent;
    private final Endpoint proxy;
    private final String id;
    private final String local;
    private String remote;
    private String target;
    private List<String> routes = List.of();
    private long sequence;

    private Dialog(UserAgent agent, Endpoint proxy, String id, String local, String remote, String target) {
        this.agent = agent;
        this.proxy = proxy;
        this.id = id;
        this.local = local;
        this.remote = remote;
        this.target = target;
    }

    static Dialog calling(UserAgent agent, Endpoint proxy, String from, String to) {
        return new Dialog(
                agent, proxy, agent.sip.token(), "<" + from + ">;tag=" + agent.sip.token(), "<" + to + ">", to);
    }

    static Dialog called(UserAgent agent, ServerTransaction invite) {
        SipRequest request = invite.request();
        Dialog dialog = new Dialog(
                agent,
                invite.peer(),
                request.callId(),
                invite.response(Status.OK).headers().require("To"),
                request.headers().require("From"),
                requireNonNullElse(request.contact(), request.from()).uri());
        dialog.routes = request.headers().all(RECORDED);
        return dialog;
    }

    String id() {
        return id;
    }

    /** Takes what a response to the first INVITE says of the callee. */
    void learn(SipResponse response) {
        Address contact = response.contact();
        if (contact != null && response.to().tag() != null) {
            remote = response.headers().require("To");
            target = contact.uri();
            routes = response.headers().all(RECORDED).reversed();
        }
    }

    SipRequest next(String method) {
        return request(method, ++sequence);
    }

    Step<SipResponse> ask(SipRequest request) {
        return agent.sip.request(proxy, request);
    }

    /** Acknowledges each success, also one that is repeated. */
    ClientTransaction invite(SipRequest invite, Consumer<SipResponse> listener) {
        Consumer<SipResponse> each = response -> {
            listener.accept(response);
            if (response.isSuccess()) {
                agent.sip.acknowledge(
                        proxy, request(SipRequest.ACK, invite.cseq().number()));
            }
        };
        ClientTransaction transaction = agent.sip.start(proxy, invite, each);
        transaction.outcome().thenDo(each);
        return transaction;
    }

    SipResponse response(ServerTransaction transaction, Status status) {
        SipResponse response = transaction.response(status);
        return response.with(response.headers()
                .plusThoseOf(transaction.request().headers(), RECORDED)
                .plus("Contact", agent.contact(proxy)));
    }

    private SipRequest request(String method, long number) {
        SipRequest request = SipRequest.of(method, target, local, remote, id, number);
        for (String route : routes) {
            request = request.plus("Route", route);
        }
        return request.is(SipRequest.INVITE) || request.is(SipRequest.UPDATE)
                ? request.plus("Contact", agent.contact(proxy))
                : request;
    }
}
