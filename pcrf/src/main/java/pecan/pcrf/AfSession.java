package pecan.pcrf;

import static java.time.Duration.ofMinutes;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.rx.AaRequest;
import pecan.protocols.diameter.rx.AbortCause;
import pecan.protocols.diameter.rx.AbortSessionRequest;
import pecan.protocols.diameter.rx.FlowStatus;
import pecan.protocols.diameter.rx.MediaComponent;
import pecan.protocols.diameter.rx.MediaReAuthRequest;
import pecan.protocols.diameter.rx.MediaType;
import pecan.protocols.diameter.rx.Reservations;
import pecan.protocols.diameter.rx.SpecificAction;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.IpPrefix;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowFilter;
import pecan.runtime.config.ProfileConfig;
import pecan.runtime.diameter.DiameterSession;
import pecan.runtime.diameter.Refusal;
import pecan.runtime.document.Names;
import pecan.runtime.step.Step;

/** An Rx session, TS 29.214 §4.4: the media of one application function on one IP-CAN session. It owns their reservations. */
final class AfSession {
    private static final Logger LOG = LoggerFactory.getLogger(AfSession.class);
    private static final int MOST_MEDIA = 8;

    /** How long an application function has to end a session that has been aborted. */
    private static final Duration LAST_WORD = ofMinutes(2);

    private final Applications applications;
    private final DiameterSession rx;
    private final String ruleName;
    private final Session session;
    private final Map<Integer, Medium> media = new LinkedHashMap<>();
    private final Step<Void> allConfirmed = new Step<>();
    private List<SpecificAction> actions = List.of();
    private boolean endToEnd;
    private @Nullable Step<Void> farEnd;
    private boolean over;

    AfSession(Applications applications, DiameterSession rx, String ruleName, Session session) {
        this.applications = applications;
        this.rx = rx;
        this.ruleName = ruleName;
        this.session = session;
    }

    DiameterSession rx() {
        return rx;
    }

    Session session() {
        return session;
    }

    Collection<Medium> media() {
        return media.values();
    }

    /** §4.4.1 and §4.4.2. Preliminary media are authorised, and wait until the UE or the far end asks for them. */
    Step<Void> take(AaRequest request) {
        requireOpen();
        authorise(request.media());
        actions = request.actions().isEmpty() ? actions : request.actions();
        endToEnd |= Reservations.END_TO_END.equals(request.applicationName());
        return reserve(media.values().stream()
                        .filter(medium -> !request.preliminary() || medium.isInstalled())
                        .toList())
                // Gates are in force when the answer leaves. What needs a bearer is reported later.
                .then(() -> applications.push(session));
    }

    /** For the far end's PCRF. Ends once the bearers are there. */
    Step<Void> reserveAll() {
        return reserve(List.copyOf(media.values()))
                .thenDo(() -> applications.push(session))
                .then(allConfirmed::shielded);
    }

    /** Admission, then the far end if that is this side's to reserve, and only then the rules. The caller sends them. */
    Step<Void> reserve(List<Medium> wanted) {
        return Step.start(() -> {
                    wanted.forEach(medium -> medium.admit(endToEnd ? remote() : null, policy().arp()));
                    return wanted.isEmpty() ? Step.done() : reserveFarEnd();
                })
                .thenDo(() -> {
                    requireOpen();
                    wanted.stream().filter(media::containsValue).forEach(Medium::install);
                })
                .onFailure(failure -> {
                    wanted.stream().filter(medium -> !medium.isInstalled()).forEach(Medium::release);
                    return Step.failed(failure);
                });
    }

    /** §4.4.6.2 and §4.4.6.4: tells the application function what has become of the rules. */
    void review() {
        if (over) {
            return;
        }
        if (!applications.isOpen(session)) {
            abort(AbortCause.BEARER_RELEASED, "its PDN connection has ended");
            return;
        }
        List<Medium> failed = media.values().stream().filter(Medium::hasFailed).toList();
        if (!failed.isEmpty()) {
            lose(failed, AbortCause.BEARER_RELEASED, "its bearer has failed");
        }
        List<Medium> ready = media.values().stream().filter(Medium::confirm).toList();
        if (!ready.isEmpty() && media.values().stream().allMatch(Medium::isConfirmed)) {
            tell(SpecificAction.SUCCESSFUL_RESOURCES_ALLOCATION, List.copyOf(media.values()));
            allConfirmed.succeed(null);
        }
    }

    /** The session is aborted if it has nothing else, or if it has not asked to hear of this. */
    void lose(List<Medium> lost, AbortCause cause, String reason) {
        boolean established = lost.stream().allMatch(Medium::isConfirmed);
        SpecificAction action =
                established ? SpecificAction.RELEASE_OF_BEARER : SpecificAction.FAILED_RESOURCES_ALLOCATION;
        if (!actions.contains(action) || (established && lost.size() == media.size())) {
            abort(cause, reason);
            return;
        }
        LOG.info("{}: media end, {}", session, reason);
        lost.forEach(Medium::release);
        media.values().removeAll(lost);
        applications.push(session);
        allConfirmed.fail(unavailable(reason));
        tell(action, lost);
    }

    /** Gives back all that it holds. */
    void close() {
        over = true;
        media.values().forEach(Medium::release);
        media.clear();
        allConfirmed.fail(unavailable("its session has ended"));
        applications.push(session);
    }

    private void abort(AbortCause cause, String reason) {
        if (!over) {
            LOG.info("{}: an application's session is aborted, {}", session, reason);
            close();
            applications.deliver(new AbortSessionRequest(cause), this);
            applications.env().schedule(LAST_WORD, () -> applications.remove(this));
        }
    }

    private void tell(SpecificAction action, List<Medium> which) {
        if (actions.contains(action)) {
            applications.deliver(
                    new MediaReAuthRequest(
                            List.of(action),
                            which.stream()
                                    .map(medium -> medium.component().number())
                                    .toList()),
                    this);
        }
    }

    /** The policy decision. It changes nothing unless the subscriber's profile allows all. */
    private void authorise(List<MediaComponent> given) {
        Map<Integer, MediaComponent> wanted = new LinkedHashMap<>();
        media.forEach((number, medium) -> wanted.put(number, medium.component()));
        given.forEach(component -> wanted.merge(component.number(), component, MediaRules::merged));
        wanted.values().removeIf(component -> component.status() == FlowStatus.REMOVED);
        if (wanted.size() > MOST_MEDIA) {
            throw new Refusal(
                    Result.INVALID_SERVICE_INFORMATION, "a session takes up to " + MOST_MEDIA + " media components");
        }
        Map<Integer, List<Rule>> rules = new LinkedHashMap<>();
        wanted.forEach((number, component) ->
                rules.put(number, MediaRules.of(ruleName, component, session.address(), policy().arp())));
        requireSubscribed(wanted.values(), rules.values().stream().flatMap(List::stream));
        media.values().stream()
                .filter(medium -> !wanted.containsKey(medium.component().number()))
                .forEach(Medium::release);
        media.keySet().retainAll(wanted.keySet());
        wanted.forEach((number, component) -> {
            List<Rule> own = requireNonNull(rules.get(number));
            media.computeIfAbsent(
                            number, _ -> new Medium(session, applications.links(), component, own, this::displaced))
                    .authorise(component, own);
        });
    }

    private void displaced(Medium medium) {
        lose(List.of(medium), AbortCause.INSUFFICIENT_BEARER_RESOURCES, "media of a higher priority need its link");
    }

    private void requireSubscribed(Collection<MediaComponent> components, Stream<Rule> rules) {
        ProfileConfig.Media policy = policy();
        for (MediaComponent component : components) {
            if ((component.type() == MediaType.AUDIO && !policy.audio())
                    || (component.type() == MediaType.VIDEO && !policy.video())) {
                throw new Refusal(
                        Result.REQUESTED_SERVICE_NOT_AUTHORIZED,
                        "its profile does not allow " + Names.of(requireNonNull(component.type())));
            }
        }
        Stream<Rule> others = session.applications().stream()
                .filter(other -> !other.equals(this))
                .flatMap(other -> other.media().stream())
                .flatMap(medium -> medium.authorised().stream());
        BitRates total = MediaRules.guaranteed(Stream.concat(rules, others).toList());
        if (!total.isWithin(policy.gbr().rates())) {
            throw new Refusal(
                    Result.REQUESTED_SERVICE_NOT_AUTHORIZED,
                    "its media would be guaranteed " + total + ", and its profile allows " + policy.gbr());
        }
    }

    private Step<Void> reserveFarEnd() {
        IpAddress remote = endToEnd ? remote() : null;
        if (farEnd == null && remote != null) {
            farEnd = applications.reserveAt(
                    remote, media.values().stream().map(Medium::component).toList());
        }
        return farEnd == null ? Step.done() : farEnd.shielded();
    }

    private @Nullable IpAddress remote() {
        return media.values().stream()
                .flatMap(Medium::filters)
                .map(FlowFilter::remote)
                .filter(Objects::nonNull)
                .map(IpPrefix::network)
                .findFirst()
                .orElse(null);
    }

    private ProfileConfig.Media policy() {
        return applications.policyOf(session);
    }

    private void requireOpen() {
        if (over) {
            throw new Refusal(Result.IP_CAN_SESSION_NOT_AVAILABLE, "the session has been aborted");
        }
    }

    private static Refusal unavailable(String reason) {
        return new Refusal(Result.REQUESTED_SERVICE_TEMPORARILY_NOT_AUTHORIZED, reason);
    }
}
