package pecan.ims;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.DiameterAnswer;
import pecan.protocols.diameter.DiameterRequest;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.cx.Challenge;
import pecan.protocols.diameter.cx.LocationInfoRequest;
import pecan.protocols.diameter.cx.MultimediaAuthRequest;
import pecan.protocols.diameter.cx.ServerAssignmentRequest;
import pecan.protocols.diameter.cx.UserAuthorizationRequest;
import pecan.protocols.octets.Octets;
import pecan.protocols.sip.SipUri;
import pecan.protocols.sip.Status;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.sip.SipRefusal;
import pecan.runtime.step.Step;

/** This server's domain, and what the HSS says of its users over Cx (TS 29.228 §6). Its steps fail with a {@link SipRefusal}. */
final class Home {
    private final DiameterNode diameter;
    private final SipPorts ports;
    private final String domain;
    private final String serverName;

    Home(NodeConfig node, DiameterNode diameter, SipPorts ports) {
        this.diameter = diameter;
        this.ports = ports;
        domain = node.plmn().imsDomain();
        serverName = "sip:" + node.name() + "." + domain;
    }

    String domain() {
        return domain;
    }

    /** Null for another domain's. A softphone may write this server's address for the domain. */
    @Nullable
    String identityOf(SipUri uri) {
        return uri.host().isEmpty()
                ? uri.toString()
                : uri.host().equals(domain) || ports.isOwn(uri.host())
                        ? new SipUri(uri.user(), domain, null).toString()
                        : null;
    }

    Step<Void> authorise(String user, String identity, boolean leaving) {
        return ask(new UserAuthorizationRequest(user, identity, domain, leaving), Status.FORBIDDEN)
                .ignoreValue();
    }

    Step<Challenge> challenge(
            String user, String identity, MultimediaAuthRequest.Scheme scheme, @Nullable Octets resynchronisation) {
        return ask(new MultimediaAuthRequest(user, identity, serverName, scheme, resynchronisation), Status.FORBIDDEN)
                .map(answer -> {
                    Challenge challenge = answer.challenge();
                    if (challenge == null) {
                        throw new SipRefusal(Status.SERVER_ERROR, "the HSS gave no challenge");
                    }
                    return challenge;
                });
    }

    /** Gives all the user's public identities. */
    Step<List<String>> assign(String user, String identity, ServerAssignmentRequest.Type type) {
        return ask(new ServerAssignmentRequest(user, identity, serverName, type), Status.FORBIDDEN)
                .map(answer -> answer.identities().isEmpty() ? List.of(identity) : answer.identities());
    }

    /** Succeeds if the user is registered. */
    Step<Void> locate(String identity) {
        return ask(new LocationInfoRequest(identity), Status.NOT_FOUND).ignoreValue();
    }

    private <A extends DiameterAnswer> Step<A> ask(DiameterRequest<A> request, Status refused) {
        return diameter.request(request, diameter.newSession())
                .onFailure(failure -> Step.failed(new SipRefusal(Status.SERVER_TIMEOUT, "the HSS is out of reach")))
                .map(answer -> {
                    Result result = answer.result();
                    if (!result.isSuccess()) {
                        throw new SipRefusal(
                                result.equals(Result.ERROR_IDENTITY_NOT_REGISTERED)
                                        ? Status.TEMPORARILY_UNAVAILABLE
                                        : result.isPermanentFailure() && !result.equals(Result.UNABLE_TO_COMPLY)
                                                ? refused
                                                : Status.SERVER_TIMEOUT,
                                "the HSS answered " + result);
                    }
                    return answer;
                });
    }
}
