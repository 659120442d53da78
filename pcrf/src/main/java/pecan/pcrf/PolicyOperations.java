package pecan.pcrf;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.Operations;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.admin.PcrfApi.RuleSource;
import pecan.runtime.admin.PcrfApi.RuleState;
import pecan.runtime.admin.PcrfApi.RuleStatus;
import pecan.runtime.config.Config;
import pecan.runtime.document.Nearest;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** What an operator can ask of the PCRF: the operations of {@link PcrfApi}. */
final class PolicyOperations {
    private static final Duration LONGEST_INSTALL = Duration.ofSeconds(30);
    private static final Duration LOOK_INTERVAL = Duration.ofMillis(5);

    private final Environment env;
    private final Config config;
    private final Catalogue catalogue;
    private final Spr spr;
    private final Sessions sessions;
    private final Pushes pushes;

    PolicyOperations(Environment env, Config config, Catalogue catalogue, Spr spr, Sessions sessions, Pushes pushes) {
        this.env = env;
        this.config = config;
        this.catalogue = catalogue;
        this.spr = spr;
        this.sessions = sessions;
        this.pushes = pushes;
    }

    void serve(Operations operations) {
        operations.add(PcrfApi.SHOW, request -> Step.of(show(request.imsi())));
        operations.command(PcrfApi.ASSIGN, this::assign);
        operations.command(PcrfApi.UNASSIGN, target -> change(target.imsi(), old -> old.unassigned(target.apn())));
        operations.command(PcrfApi.RESET_USAGE, this::resetUsage);
        operations.command(PcrfApi.RELOAD_RULES, _ -> reloadRules());
        operations.command(PcrfApi.INSTALL, this::install);
        operations.command(PcrfApi.REMOVE, this::remove);
        operations.command(PcrfApi.END, target -> Step.inTurn(live(target.imsi(), target.apn()), pushes::end));
    }

    private PcrfApi.Policy show(Imsi imsi) {
        return spr.of(imsi)
                .view(
                        imsi,
                        spr.rulesOf(imsi),
                        sessions.of(imsi).stream().map(sessions::view).toList());
    }

    private Step<Void> assign(PcrfApi.Assign request) {
        String problem = request.problemIn(config, catalogue.listing().profileNames());
        if (problem != null) {
            throw new Failure(problem);
        }
        return change(request.imsi(), old -> old.assigned(request.apn(), request.profile()));
    }

    private Step<Void> reloadRules() {
        return spr.reloadRules()
                .then(changed -> pushes.update(changed.stream()
                        .flatMap(imsi -> sessions.of(imsi).stream())
                        .toList()));
    }

    private Step<Void> resetUsage(PcrfApi.Target target) {
        on(target.imsi(), target.apn()).forEach(Session::forgiveUsage);
        return change(target.imsi(), old -> old.withoutUsage(target.apn()));
    }

    private Step<Void> change(Imsi imsi, UnaryOperator<Subscription> change) {
        Step<Void> stored = spr.change(imsi, change)
                .onFailure(failure ->
                        Step.failed(new Failure("the change holds, but a restart may lose it: " + failure.reason())));
        Step<Void> pushed = pushes.update(sessions.of(imsi));
        return stored.then(() -> pushed);
    }

    private Step<Void> install(PcrfApi.Install request) {
        Rule rule = request.definition() == null
                ? catalogue.rule(request.rule(), RuleSource.OPERATOR)
                : catalogue.rule(request.rule(), request.definition());
        List<Session> targets = live(request.imsi(), request.apn());
        targets.forEach(session -> session.rules().add(rule));
        // The rule's status tells how this went.
        pushes.update(targets);
        return env.within(
                LONGEST_INSTALL,
                "IMSI " + request.imsi() + ": rule \"" + rule.name() + "\" is still pending after "
                        + LONGEST_INSTALL.toSeconds()
                        + " seconds; it stays so until the P-GW reports on it, or it is removed",
                Step.inTurn(targets, session -> outcome(session, rule.name())));
    }

    private Step<Void> outcome(Session session, String name) {
        return env.until(
                        () -> !sessions.isOpen(session)
                                || !isPending(session.rules().view(name)),
                        LOOK_INTERVAL)
                .thenDo(() -> {
                    RuleState state = session.rules().view(name);
                    String failure = !sessions.isOpen(session)
                            ? "the session has ended"
                            : state == null ? "it was removed meanwhile" : state.failure();
                    if (failure != null) {
                        throw new Failure(session + ": rule \"" + name + "\" failed: " + failure);
                    }
                });
    }

    private static boolean isPending(@Nullable RuleState state) {
        return state != null && state.status() == RuleStatus.PENDING;
    }

    private Step<Void> remove(PcrfApi.Remove request) {
        List<Session> targets = live(request.imsi(), request.apn());
        Set<String> names = new LinkedHashSet<>();
        targets.forEach(session -> names.addAll(session.rules().names()));
        if (!names.contains(request.rule())) {
            throw new Failure(targets.getFirst() + ": " + Nearest.unknown("rule", request.rule(), names));
        }
        targets.forEach(session -> session.rules().remove(request.rule()));
        return pushes.update(targets);
    }

    private List<Session> on(Imsi imsi, @Nullable Apn apn) {
        return sessions.of(imsi).stream()
                .filter(session -> apn == null || session.apn().equals(apn))
                .toList();
    }

    /** The subscriber's sessions on one APN. There is at least one. */
    private List<Session> live(Imsi imsi, @Nullable Apn apn) {
        List<String> apns = sessions.of(imsi).stream()
                .map(session -> session.apn().name())
                .distinct()
                .toList();
        if (apns.isEmpty()) {
            throw new Failure("IMSI " + imsi + " has no session; attach it first, or assign it a profile");
        }
        List<Session> found = on(imsi, apn);
        if (found.isEmpty() || (apn == null && apns.size() > 1)) {
            throw new Failure(
                    "IMSI " + imsi + (found.isEmpty() ? " has no session on APN " + apn : " is on several APNs")
                            + "; name one of its APNs: " + String.join(", ", apns));
        }
        return found;
    }
}
