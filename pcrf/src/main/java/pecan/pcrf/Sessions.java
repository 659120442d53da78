package pecan.pcrf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.gx.Decision;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.IpAddress;
import pecan.protocols.ip.UeAddress;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.world.Environment;

/** The open sessions, by Session-Id and by IMSI, and the policy that each should have. */
final class Sessions {
    private final Catalogue catalogue;
    private final Spr spr;
    private final Map<String, Session> byId = new LinkedHashMap<>();
    private final Map<Imsi, List<Session>> byImsi = new HashMap<>();
    private final Map<IpAddress, Session> byAddress = new HashMap<>();
    private final Environment env;

    Sessions(Environment env, Catalogue catalogue, Spr spr) {
        this.env = env;
        this.catalogue = catalogue;
        this.spr = spr;
    }

    void add(Session session) {
        byId.put(session.id(), session);
        session.addresses().forEach(address -> byAddress.put(address, session));
        List<Session> all = new ArrayList<>(of(session.imsi()));
        all.add(session);
        byImsi.put(session.imsi(), List.copyOf(all));
    }

    void remove(Session session) {
        if (byId.remove(session.id(), session)) {
            session.addresses().forEach(address -> byAddress.remove(address, session));
            changed(session);
            List<Session> rest = new ArrayList<>(of(session.imsi()));
            rest.remove(session);
            byImsi.compute(session.imsi(), (_, _) -> rest.isEmpty() ? null : List.copyOf(rest));
        }
    }

    @Nullable
    Session find(String id) {
        return byId.get(id);
    }

    /** Session binding, TS 29.213 §5.2. */
    @Nullable
    Session at(UeAddress ue) {
        return ue.keys()
                .map(byAddress::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Its rules may have fared well or badly, or it has ended. Its application functions hear of that after the present task. */
    void changed(Session session) {
        session.applications().forEach(application -> env.execute(application::review));
    }

    boolean isOpen(Session session) {
        return session.equals(byId.get(session.id()));
    }

    List<Session> of(Imsi imsi) {
        return byImsi.getOrDefault(imsi, List.of());
    }

    /** The subscriber's other sessions on the same APN, which draw on the same allowance. */
    List<Session> beside(Session session) {
        List<Session> others = new ArrayList<>(of(session.imsi()));
        others.removeIf(other -> other.equals(session) || !other.apn().equals(session.apn()));
        return others;
    }

    Collection<Session> all() {
        return Collections.unmodifiableCollection(byId.values());
    }

    Profile profile(Session session) {
        return choose(session, spent(session)).profile();
    }

    /** What the session lacks. The caller must send it. */
    Decision decide(Session session) {
        long spent = spent(session);
        Catalogue.Choice choice = choose(session, spent);
        return session.decide(choice, ownRules(session), choice.limit() - spent);
    }

    /** No configured dynamic rule has a colon in its name. */
    private List<Rule> ownRules(Session session) {
        List<Rule> rules = new ArrayList<>();
        for (PcrfApi.OwnRule own : spr.rulesOf(session.imsi())) {
            if (own.apn().equals(session.apn())) {
                String name = "own:" + (rules.size() + 1);
                rules.add(Rule.own(name, PcrfApi.RuleSource.SUBSCRIPTION, own.rule()));
            }
        }
        return rules;
    }

    PcrfApi.SessionPolicy view(Session session) {
        Catalogue.Choice choice = choose(session, spent(session));
        long left = choice.limit() - spr.of(session.imsi()).used(session.apn());
        return session.view(choice.profile(), choice.profile().config().allowance() == null ? null : left);
    }

    private Catalogue.Choice choose(Session session, long spent) {
        return catalogue.choose(spr.of(session.imsi()).profile(session.apn()), session.apn(), session.tac(), spent);
    }

    /** What other sessions have been granted counts as used, so that all grants together keep within the allowance. */
    private long spent(Session session) {
        long spent = spr.of(session.imsi()).used(session.apn());
        for (Session other : beside(session)) {
            spent += Math.min(other.granted(), Long.MAX_VALUE - spent);
        }
        return spent;
    }
}
