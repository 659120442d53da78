package pecan.pgw;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.gx.RuleFailure;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.PccRule;
import pecan.protocols.qos.Qci;
import pecan.runtime.config.ApplicationConfig;
import pecan.userplane.forwarding.Enforcement;

/**
 * A PCC rule that the PCRF has installed or activated.
 *
 * @param filterIds the PCRF's names for the flows that the UE has asked for
 */
record Rule(PccRule pcc, @Nullable ApplicationConfig application, Map<FlowFilter, Octets> filterIds) {
    /** What binds rules to one bearer, TS 23.203 §6.1.1.4. */
    record Binding(Qci qci, Arp arp) {
        static Binding of(BearerQos qos) {
            return new Binding(qos.qci(), qos.arp());
        }

        /** A bearer with a guaranteed rate has the sums of its rules' rates. */
        BearerQos qosFor(List<Rule> rules) {
            BitRates maximum = BitRates.ZERO;
            BitRates guaranteed = BitRates.ZERO;
            for (Rule rule : qci.isGuaranteed() ? rules : List.<Rule>of()) {
                BitRates own = requireNonNull(rule.pcc.guaranteed());
                guaranteed = guaranteed.plus(own);
                maximum = maximum.plus(requireNonNullElse(rule.pcc.maximum(), own));
            }
            return new BearerQos(qci, arp, maximum, guaranteed);
        }
    }

    String name() {
        return pcc.name();
    }

    Binding binding(BearerQos defaultBearer) {
        return new Binding(
                requireNonNullElse(pcc.qci(), defaultBearer.qci()), requireNonNullElse(pcc.arp(), defaultBearer.arp()));
    }

    /** Whether a bearer that carries one can carry the other as it is, as when only a gate differs. */
    boolean needsSameBearerAs(Rule other) {
        return name().equals(other.name())
                && pcc.flows().equals(other.pcc.flows())
                && Objects.equals(pcc.qci(), other.pcc.qci())
                && Objects.equals(pcc.arp(), other.pcc.arp())
                && Objects.equals(pcc.guaranteed(), other.pcc.guaranteed())
                && (pcc.guaranteed() == null || Objects.equals(pcc.maximum(), other.pcc.maximum()));
    }

    /** Why no bearer could carry it, if none could. */
    @Nullable
    RuleFailure fault() {
        if (pcc.flows().isEmpty()) {
            return RuleFailure.MISSING_FLOW_INFORMATION;
        }
        boolean lacksRate = pcc.qci() != null && pcc.qci().isGuaranteed() && pcc.guaranteed() == null;
        return lacksRate ? RuleFailure.UNSUCCESSFUL_QOS_VALIDATION : null;
    }

    Enforcement.Rule enforcedOn(Bearer bearer, boolean onlineByDefault) {
        return new Enforcement.Rule(
                new Enforcement.Service(name(), pcc.ratingGroup(), isOnline(onlineByDefault), pcc.monitoringKey()),
                pcc.flows(),
                application,
                pcc.gate(),
                pcc.maximum(),
                bearer.tunnel().local().teid());
    }

    boolean isOnline(boolean byDefault) {
        return requireNonNullElse(pcc.online(), byDefault);
    }
}
