package pecan.runtime.diameter;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import pecan.protocols.diameter.DiameterPdu;
import pecan.protocols.diameter.DiameterUri;
import pecan.protocols.diameter.Redirect;
import pecan.protocols.diameter.Redirect.Usage;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Expiring;

/** The redirects that a node may still act on, RFC 6733 §6.13. */
final class Redirects {
    private static final int MOST_KEPT = 100_000;
    private static final List<Usage> BY_PRECEDENCE = List.of(
            Usage.ALL_SESSION, Usage.ALL_USER, Usage.REALM_AND_APPLICATION, Usage.ALL_REALM, Usage.ALL_APPLICATION);

    private record Key(Usage usage, String subject) {}

    private final Expiring<Key, List<DiameterUri>> entries;

    Redirects(Environment env) {
        entries = new Expiring<>(env, MOST_KEPT);
    }

    void keep(DiameterPdu request, String agent, Redirect redirect) {
        Optional<String> subject =
                redirect.usage() == Usage.ALL_HOST ? Optional.of(agent) : subject(redirect.usage(), request);
        subject.ifPresent(
                found -> entries.put(new Key(redirect.usage(), found), redirect.hosts(), redirect.cacheTime()));
    }

    List<DiameterUri> of(DiameterPdu request) {
        return entries.isEmpty()
                ? List.of()
                : BY_PRECEDENCE.stream()
                        .flatMap(usage ->
                                subject(usage, request).map(found -> entries.get(new Key(usage, found))).stream())
                        .findFirst()
                        .orElse(List.of());
    }

    /** Where all that would go to this agent goes instead. */
    List<DiameterUri> inPlaceOf(String agent) {
        return entries.isEmpty()
                ? List.of()
                : requireNonNullElse(entries.get(new Key(Usage.ALL_HOST, agent)), List.of());
    }

    private static Optional<String> subject(Usage usage, DiameterPdu request) {
        Optional<String> realm = request.destinationRealm().map(name -> name.toLowerCase(Locale.ROOT));
        return switch (usage) {
            case ALL_SESSION -> request.sessionId();
            case ALL_USER -> request.userName();
            case REALM_AND_APPLICATION -> realm.map(name -> request.applicationId() + " " + name);
            case ALL_REALM -> realm;
            case ALL_APPLICATION -> Optional.of(Integer.toString(request.applicationId()));
            case DONT_CACHE, ALL_HOST -> Optional.empty();
        };
    }
}
