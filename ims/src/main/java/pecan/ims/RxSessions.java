package pecan.ims;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Envelope;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.credit.TerminationCause;
import pecan.protocols.diameter.rx.AaRequest;
import pecan.protocols.diameter.rx.AbortSessionAnswer;
import pecan.protocols.diameter.rx.AbortSessionRequest;
import pecan.protocols.diameter.rx.MediaComponent;
import pecan.protocols.diameter.rx.MediaReAuthAnswer;
import pecan.protocols.diameter.rx.MediaReAuthRequest;
import pecan.protocols.diameter.rx.SessionTerminationRequest;
import pecan.protocols.diameter.rx.SpecificAction;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.sip.Status;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.diameter.DiameterSession;
import pecan.runtime.diameter.PeerStates;
import pecan.runtime.sip.SipRefusal;
import pecan.runtime.step.Cancelled;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** The P-CSCF's sessions with the PCRF, TS 29.214. */
final class RxSessions {
    private static final List<SpecificAction> NEWS = List.of(
            SpecificAction.SUCCESSFUL_RESOURCES_ALLOCATION,
            SpecificAction.FAILED_RESOURCES_ALLOCATION,
            SpecificAction.RELEASE_OF_BEARER);

    /** One for a registration, which lasts as long as its PDN connection, or for one party's media in a call. */
    final class Session {
        private final DiameterSession rx = diameter.newSession();
        private final Ipv4Address ue;
        private final Runnable whenReserved;
        private final Consumer<String> whenLost;
        private boolean mayExist;

        private Session(Ipv4Address ue, Runnable whenReserved, Consumer<String> whenLost) {
            this.ue = ue;
            this.whenReserved = whenReserved;
            this.whenLost = whenLost;
        }

        String id() {
            return rx.id();
        }

        /** Fails with a {@link SipRefusal} unless the PCRF agrees. */
        Step<Void> authorise(String application, List<MediaComponent> media, boolean preliminary) {
            if (!open.containsKey(id())) {
                return Step.failed(new Cancelled("its session has ended"));
            }
            AaRequest request = new AaRequest(
                    application, UeAddress.of(ue), media, preliminary, media.isEmpty() ? List.of() : NEWS, mayExist);
            mayExist = true;
            return diameter.request(request, rx)
                    .onFailure(failure ->
                            Step.failed(new SipRefusal(Status.SERVICE_UNAVAILABLE, "the PCRF is out of reach")))
                    .thenDo(answer -> {
                        Result result = answer.result();
                        if (!result.isSuccess()) {
                            mayExist = request.update();
                            throw new SipRefusal(
                                    result.equals(Result.REQUESTED_SERVICE_NOT_AUTHORIZED)
                                            ? Status.NOT_ACCEPTABLE_HERE
                                            : Status.PRECONDITION_FAILURE,
                                    "the PCRF answered " + result);
                        }
                    });
        }

        void end() {
            if (open.remove(id()) != null && mayExist) {
                diameter.deliver(new SessionTerminationRequest(TerminationCause.LOGOUT), rx, () -> true);
            }
        }
    }

    private final Environment env;
    private final DiameterNode diameter;
    private final PeerStates pcrfStates;
    private final Map<String, Session> open = new LinkedHashMap<>();

    RxSessions(Environment env, DiameterNode diameter) {
        this.env = env;
        this.diameter = diameter;
        pcrfStates = new PeerStates(env);
        diameter.onPeerState(this::peerConnected);
    }

    /** @param whenLost is told why, and must end the session */
    Session open(Ipv4Address ue, Runnable whenReserved, Consumer<String> whenLost) {
        Session session = new Session(ue, whenReserved, whenLost);
        open.put(session.id(), session);
        return session;
    }

    int count() {
        return open.size();
    }

    /** What follows from a request comes after its answer. */
    Step<? extends DiameterAnswer> handle(DiameterRequest<?> request, Envelope envelope) {
        Session session = open.get(envelope.sessionId());
        Result result = session == null ? Result.UNKNOWN_SESSION_ID : Result.SUCCESS;
        if (session != null) {
            env.execute(() -> hear(session, request));
        }
        return switch (request) {
            case MediaReAuthRequest _ -> Step.of(new MediaReAuthAnswer(result));
            case AbortSessionRequest _ -> Step.of(new AbortSessionAnswer(result));
            default -> DiameterNode.unsupported();
        };
    }

    private static void hear(Session session, DiameterRequest<?> request) {
        switch (request) {
            case MediaReAuthRequest news
            when news.actions().contains(SpecificAction.SUCCESSFUL_RESOURCES_ALLOCATION) -> session.whenReserved.run();
            case MediaReAuthRequest news
            when news.actions().stream().anyMatch(NEWS::contains) ->
                session.whenLost.accept("the network has no bearer for its media");
            case AbortSessionRequest _ -> session.whenLost.accept("the network has released its bearer");
            default -> {}
        }
    }

    private void peerConnected(String host, int state) {
        if (pcrfStates.showsRestart(host, state)) {
            env.pace(
                    open.values().stream()
                            .filter(session -> session.rx.isWith(host))
                            .toList(),
                    session -> session.whenLost.accept("the PCRF has restarted"));
        }
    }
}
