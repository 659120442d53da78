package pecan.ims;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.cx.ServerAssignmentRequest;
import pecan.protocols.diameter.rx.Reservations;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Endpoint;
import pecan.protocols.sip.Address;
import pecan.protocols.sip.SipRequest;
import pecan.protocols.sip.SipUri;
import pecan.protocols.sip.Status;
import pecan.protocols.sip.Syntax;
import pecan.protocols.sip.Terminal;
import pecan.protocols.text.Printable;
import pecan.runtime.admin.ImsApi;
import pecan.runtime.config.ImsConfig;
import pecan.runtime.sip.ServerTransaction;
import pecan.runtime.sip.SipRefusal;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.runtime.world.Timer;

/** Who is registered where, TS 24.229 §5.4.1. A user has one contact, for as long as its PDN connection lasts. */
final class Registrar {
    private static final Logger LOG = LoggerFactory.getLogger(Registrar.class);

    /** Later requests are the user's if they come from the same address and port. The P-GW lets no UE forge those. */
    record Binding(String user, List<String> identities, Endpoint source, String contact, Terminal terminal) {}

    private record Entry(Binding binding, RxSessions.Session rx, Timer expiry) {}

    private final Environment env;
    private final Duration longest;
    private final Home home;
    private final Gatekeeper gatekeeper;
    private final RxSessions policy;
    private final Map<Endpoint, Entry> bySource = new LinkedHashMap<>();
    private final Map<String, Entry> byIdentity = new HashMap<>();

    Registrar(Environment env, ImsConfig config, Home home, RxSessions policy) {
        this.env = env;
        this.home = home;
        this.policy = policy;
        longest = config.registration();
        gatekeeper = new Gatekeeper(env, home);
    }

    void register(ServerTransaction register) {
        SipRequest request = register.request();
        String identity = home.identityOf(request.to().target());
        Address contact = request.contact();
        if (identity == null || contact == null) {
            throw new SipRefusal(Status.FORBIDDEN, "it needs a Contact, and an identity of " + home.domain());
        }
        Duration time = granted(request, contact);
        gatekeeper
                .check(register, identity, time.isZero())
                .then(proved -> proved.map(user -> time.isZero()
                                ? leave(register, user, identity)
                                : enter(register, user, identity, contact, time))
                        .orElseGet(Step::done))
                .whenEnded(_ -> {}, failure -> {
                    LOG.info("{} is not registered: {}", Printable.of(identity), failure.reason());
                    register.refuse(failure);
                });
    }

    @Nullable
    Binding at(Endpoint source) {
        return bindingOf(bySource.get(source));
    }

    @Nullable
    Binding of(String identity) {
        return bindingOf(byIdentity.get(identity));
    }

    /** What ties messages to a subscriber, for its trace. */
    List<Object> identifiers(Imsi imsi) {
        Entry entry = byIdentity.get(new SipUri(imsi.digits(), home.domain(), null).toString());
        return entry == null
                ? List.of()
                : Stream.<Object>concat(
                                Stream.of(
                                        entry.binding().source().address(),
                                        entry.rx().id()),
                                entry.binding().identities().stream())
                        .toList();
    }

    int count() {
        return bySource.size();
    }

    List<ImsApi.Registration> state() {
        return bySource.values().stream()
                .map(entry -> new ImsApi.Registration(
                        entry.binding().identities(),
                        entry.binding().source(),
                        entry.rx().id()))
                .toList();
    }

    private Duration granted(SipRequest request, Address contact) {
        String asked =
                contact.parameters().getOrDefault("expires", request.headers().first("Expires"));
        return asked == null
                ? longest
                : Duration.ofSeconds(Math.min(longest.toSeconds(), Syntax.number(asked, 0xffff_ffffL, "Expires")));
    }

    private Step<Void> enter(ServerTransaction register, String user, String identity, Address contact, Duration time) {
        Endpoint source = register.peer();
        ServerAssignmentRequest.Type type = byIdentity.containsKey(identity)
                ? ServerAssignmentRequest.Type.RE_REGISTRATION
                : ServerAssignmentRequest.Type.REGISTRATION;
        return home.assign(user, identity, type).then(identities -> {
            Binding binding = new Binding(user, identities, source, contact.uri(), Terminal.of(register.request()));
            Optional.ofNullable(byIdentity.get(identities.getFirst())).ifPresent(this::remove);
            Optional.ofNullable(bySource.get(source))
                    .ifPresent(other -> end(other.binding(), "another user has registered from its address"));
            Entry entry = new Entry(
                    binding,
                    policy.open(source.address(), () -> {}, reason -> end(binding, reason)),
                    env.schedule(time, () -> end(binding, "it has expired")));
            bySource.put(source, entry);
            identities.forEach(each -> byIdentity.put(each, entry));
            return entry.rx()
                    .authorise(Reservations.LOCAL, List.of(), false)
                    .onFailure(failure -> {
                        end(binding, failure.reason());
                        return Step.failed(new SipRefusal(Status.SERVICE_UNAVAILABLE, failure.reason()));
                    })
                    .thenDo(() -> register.respond(register.response(Status.OK)
                            .plus("Contact", "<" + contact.uri() + ">;expires=" + time.toSeconds())
                            .plus(
                                    "P-Associated-URI",
                                    identities.stream()
                                            .map(each -> "<" + each + ">")
                                            .collect(joining(", ")))));
        });
    }

    private Step<Void> leave(ServerTransaction register, String user, String identity) {
        return home.assign(user, identity, ServerAssignmentRequest.Type.USER_DEREGISTRATION)
                .thenDo(() -> {
                    Optional.ofNullable(byIdentity.get(identity)).ifPresent(this::remove);
                    register.respond(Status.OK);
                });
    }

    /** If the HSS does not hear of it, a caller still learns here that the user is away. */
    private void end(Binding binding, String reason) {
        Entry entry = bySource.get(binding.source());
        if (entry != null && entry.binding().equals(binding)) {
            LOG.debug("{}: its registration ends, {}", binding.identities().getFirst(), reason);
            remove(entry);
            home.assign(
                    binding.user(),
                    binding.identities().getFirst(),
                    ServerAssignmentRequest.Type.TIMEOUT_DEREGISTRATION);
        }
    }

    private void remove(Entry entry) {
        bySource.remove(entry.binding().source(), entry);
        entry.binding().identities().forEach(identity -> byIdentity.remove(identity, entry));
        entry.expiry().cancel();
        entry.rx().end();
    }

    private static @Nullable Binding bindingOf(@Nullable Entry entry) {
        return entry == null ? null : entry.binding();
    }
}
