package pecan.runtime.diameter;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.DiameterUri;
import pecan.protocols.diameter.Redirect;
import pecan.protocols.diameter.Result;
import pecan.protocols.text.Printable;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/**
 * One request's search for an answer. It goes to each peer at most once: to the next when one fails, with the T flag
 * (RFC 6733 §5.5.4), or cannot deliver it; and wherever it is redirected (§6.1.8).
 */
final class Journey {
    private static final int MOST_TRIES = 16;

    private final Router router;
    private final @Nullable String host;
    private final String realm;
    private final List<String> tried;
    /** Peers that a redirect or the DNS has named, each as the way to a connection with it. */
    private final Deque<Supplier<Step<Connection>>> leads = new ArrayDeque<>(0);

    private final Step<DiameterPdu> outcome = new Step<>();
    private DiameterPdu request;
    private @Nullable DiameterPdu refusal;
    private @Nullable Failure failure;
    private boolean unanswered;
    private boolean discovered;
    private int tries;

    Journey(Router router, DiameterPdu request, Collection<String> visited) {
        this.router = router;
        this.request = request;
        tried = new ArrayList<>(visited);
        host = request.destinationHost()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .orElse(null);
        realm = request.destinationRealm().orElse("").toLowerCase(Locale.ROOT);
    }

    /** @param first a peer to try before any other */
    Step<DiameterPdu> start(@Nullable Connection first) {
        if (host == null) {
            lead(router.redirects().of(request));
        }
        if (first != null) {
            leads.addFirst(() -> Step.of(first));
        }
        next();
        return outcome;
    }

    private void next() {
        if (outcome.hasEnded()) {
            return;
        }
        if (++tries > MOST_TRIES) {
            giveUp();
        } else if (!leads.isEmpty()) {
            leads.remove().get().whenEnded(this::ask, this::failed);
        } else {
            route();
        }
    }

    private void route() {
        for (Connection peer : router.candidates(host, realm, request.applicationId())) {
            if (!tried.contains(peer.peerHost())) {
                List<DiameterUri> instead = router.redirects().inPlaceOf(peer.peerHost());
                if (instead.isEmpty() || tries > 1) {
                    ask(peer);
                } else {
                    lead(instead);
                    next();
                }
                return;
            }
        }
        if (discovered || !router.table().find(realm, request.applicationId()).discovers()) {
            giveUp();
            return;
        }
        discovered = true;
        router.discovery()
                .peersOf(realm, request.applicationId())
                .whenEnded(
                        hops -> {
                            hops.stream()
                                    .sorted(Comparator.comparing(router.peers()::hasFailedLately))
                                    .forEach(hop ->
                                            leads.add(() -> router.peers().reach(hop)));
                            next();
                        },
                        this::failed);
    }

    private void ask(Connection peer) {
        if (outcome.hasEnded() || tried.contains(peer.peerHost())) {
            next();
            return;
        }
        tried.add(peer.peerHost());
        if (unanswered) {
            request = request.repeated();
            router.countFailover();
        }
        peer.exchange(request).whenEnded(answer -> answered(peer, answer), silence -> {
            unanswered = true;
            failed(silence);
        });
    }

    private void answered(Connection peer, DiameterPdu answer) {
        Result result = answer.isError() ? answer.result().orElse(null) : null;
        if (result == null || !result.isUndelivered()) {
            outcome.succeed(answer);
            return;
        }
        refusal = answer;
        if (result.equals(Result.REDIRECT_INDICATION)) {
            Redirect.of(answer).ifPresent(redirect -> {
                router.redirects().keep(request, peer.peerHost(), redirect);
                lead(redirect.hosts());
            });
        }
        next();
    }

    private void lead(List<DiameterUri> hosts) {
        for (DiameterUri uri : hosts.reversed()) {
            leads.addFirst(() -> {
                Connection present = router.peers().connectionTo(uri.host());
                return present != null && present.isUsable()
                        ? Step.of(present)
                        : router.discovery().locate(uri).then(router.peers()::reach);
            });
        }
    }

    private void failed(Failure cause) {
        failure = cause;
        next();
    }

    /** A peer that did not answer may have acted, so that counts for more than another's refusal. */
    private void giveUp() {
        if (failure != null) {
            outcome.fail(failure);
        } else if (refusal != null) {
            outcome.succeed(refusal);
        } else {
            outcome.fail(new Failure("there is no Diameter connection for " + request.name() + " to "
                    + Printable.of(requireNonNullElse(host, realm))));
        }
    }
}
