package pecan.hss;

import java.util.List;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.cx.LocationInfoAnswer;
import pecan.protocols.diameter.cx.LocationInfoRequest;
import pecan.protocols.diameter.cx.ServerAssignmentAnswer;
import pecan.protocols.diameter.cx.ServerAssignmentRequest;
import pecan.protocols.diameter.cx.UserAuthorizationAnswer;
import pecan.protocols.diameter.cx.UserAuthorizationRequest;
import pecan.runtime.diameter.Refusal;
import pecan.runtime.step.Step;
import pecan.runtime.store.GroupCommit;
import pecan.runtime.subscriber.Subscriber;

/** Which S-CSCF serves whom, TS 29.228 §6.1. A subscriber's public identities are registered together. */
final class ImsRegistrations {
    private final SubscriberStore store;
    private final GroupCommit commits;
    private final ImsIdentities identities;

    ImsRegistrations(SubscriberStore store, GroupCommit commits, ImsIdentities identities) {
        this.store = store;
        this.commits = commits;
        this.identities = identities;
    }

    /** §6.1.1.1. A barred user may still leave. */
    Step<UserAuthorizationAnswer> authorize(UserAuthorizationRequest request) {
        return commits.submit(() -> {
            Subscriber subscriber = identities.owner(request.user(), request.publicIdentity());
            if (request.deregistration()) {
                return new UserAuthorizationAnswer(Result.SUCCESS, server(subscriber));
            }
            requireUnbarred(subscriber);
            String server = store.servingCscf(subscriber.imsi()).orElse(null);
            return new UserAuthorizationAnswer(
                    server == null ? Result.FIRST_REGISTRATION : Result.SUBSEQUENT_REGISTRATION, server);
        });
    }

    /** §6.1.2.1. No service runs for an unregistered user, so no S-CSCF is kept for one. */
    Step<ServerAssignmentAnswer> assign(ServerAssignmentRequest request) {
        return commits.submit(() -> {
            Subscriber subscriber = request.user() == null
                    ? identities.owner(request.publicIdentity())
                    : identities.owner(request.user(), request.publicIdentity());
            ServerAssignmentAnswer profile =
                    new ServerAssignmentAnswer(Result.SUCCESS, identities.publicOnes(subscriber));
            return switch (request.type()) {
                case REGISTRATION, RE_REGISTRATION -> {
                    requireUnbarred(subscriber);
                    store.setServingCscf(subscriber.imsi(), request.serverName());
                    yield profile;
                }
                case NO_ASSIGNMENT -> {
                    if (!serves(request.serverName(), subscriber)) {
                        throw new Refusal(
                                Result.UNABLE_TO_COMPLY,
                                "IMSI " + subscriber.imsi() + " is not registered at " + request.serverName());
                    }
                    yield profile;
                }
                case UNREGISTERED_USER -> {
                    release(subscriber, request.serverName());
                    yield profile;
                }
                case TIMEOUT_DEREGISTRATION,
                        USER_DEREGISTRATION,
                        ADMINISTRATIVE_DEREGISTRATION,
                        DEREGISTRATION_TOO_MUCH_DATA -> {
                    release(subscriber, request.serverName());
                    yield new ServerAssignmentAnswer(Result.SUCCESS, List.of());
                }
                case TIMEOUT_DEREGISTRATION_STORE_SERVER_NAME, USER_DEREGISTRATION_STORE_SERVER_NAME -> {
                    release(subscriber, request.serverName());
                    yield new ServerAssignmentAnswer(Result.SUCCESS_SERVER_NAME_NOT_STORED, List.of());
                }
                case AUTHENTICATION_FAILURE, AUTHENTICATION_TIMEOUT ->
                    new ServerAssignmentAnswer(Result.SUCCESS, List.of());
            };
        });
    }

    /** §6.1.4.1. */
    Step<LocationInfoAnswer> locate(LocationInfoRequest request) {
        return commits.submit(
                () -> new LocationInfoAnswer(Result.SUCCESS, server(identities.owner(request.publicIdentity()))));
    }

    /** A user that has moved on to another S-CSCF stays registered there. */
    private void release(Subscriber subscriber, String server) {
        if (serves(server, subscriber)) {
            store.setServingCscf(subscriber.imsi(), null);
        }
    }

    private boolean serves(String server, Subscriber subscriber) {
        return store.servingCscf(subscriber.imsi())
                .filter(server::equalsIgnoreCase)
                .isPresent();
    }

    private String server(Subscriber subscriber) {
        return store.servingCscf(subscriber.imsi())
                .orElseThrow(() -> new Refusal(
                        Result.ERROR_IDENTITY_NOT_REGISTERED,
                        "IMSI " + subscriber.imsi() + " is not registered in the IMS"));
    }

    private static void requireUnbarred(Subscriber subscriber) {
        if (subscriber.barred()) {
            throw new Refusal(
                    Result.AUTHORIZATION_REJECTED,
                    "IMSI " + subscriber.imsi() + " is barred; \"epc subscribers set --barred=false\" lifts that");
        }
    }
}
