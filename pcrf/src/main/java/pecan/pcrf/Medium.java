package pecan.pcrf;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.rx.MediaComponent;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.ServiceClass;
import pecan.runtime.admin.PcrfApi;

/** One media component of an Rx session. It is authorised first, and has rules and a share of the links once it is reserved. */
final class Medium {
    private final Session session;
    private final Links links;
    private final Runnable whenDisplaced;
    private MediaComponent component;
    private List<Rule> authorised;
    private List<Rule> installed = List.of();
    private Links.@Nullable Claim claim;
    private boolean confirmed;

    Medium(Session session, Links links, MediaComponent component, List<Rule> rules, Consumer<Medium> whenDisplaced) {
        this.session = session;
        this.links = links;
        this.component = component;
        authorised = rules;
        this.whenDisplaced = () -> whenDisplaced.accept(this);
    }

    MediaComponent component() {
        return component;
    }

    List<Rule> authorised() {
        return authorised;
    }

    void authorise(MediaComponent changed, List<Rule> rules) {
        component = changed;
        authorised = rules;
    }

    Stream<FlowFilter> filters() {
        return component.flows().stream().flatMap(flow -> MediaRules.filters(flow, session.address()).stream());
    }

    boolean isInstalled() {
        return !installed.isEmpty();
    }

    boolean isConfirmed() {
        return confirmed;
    }

    boolean holdsALink() {
        return Links.holdsAShare(claim);
    }

    /** Throws a {@link Refusal} if a link is full. */
    void admit(@Nullable IpAddress farEnd, Arp arp) {
        ServiceClass serviceClass = MediaRules.classOf(component);
        if (serviceClass != null
                && (claim == null || !MediaRules.guaranteed(installed).equals(MediaRules.guaranteed(authorised)))) {
            claim = links.claim(
                    new Links.Way(session.tac(), farEnd, serviceClass),
                    MediaRules.guaranteed(authorised),
                    arp,
                    claim,
                    whenDisplaced);
        }
    }

    /** A change of gates alone needs no new confirmation. */
    void install() {
        confirmed &= needs(installed).equals(needs(authorised));
        installed.forEach(rule -> session.rules().remove(rule.name()));
        authorised.forEach(session.rules()::add);
        installed = authorised;
    }

    void release() {
        installed.forEach(rule -> session.rules().remove(rule.name()));
        installed = List.of();
        if (claim != null) {
            claim.release();
            claim = null;
        }
    }

    boolean hasFailed() {
        return states().anyMatch(state -> state.failure() != null);
    }

    /** Says whether it has its resources now, and did not before. */
    boolean confirm() {
        boolean news =
                isInstalled() && !confirmed && states().allMatch(state -> state.status() == PcrfApi.RuleStatus.ACTIVE);
        confirmed |= news;

        return news;
    }

    private Stream<PcrfApi.RuleState> states() {
        return installed.stream().map(rule -> session.rules().view(rule.name())).filter(Objects::nonNull);
    }

    private static List<List<Object>> needs(List<Rule> rules) {
        return rules.stream()
                .map(rule -> List.of(rule.name(), rule.flows(), rule.qos()))
                .toList();
    }
}
