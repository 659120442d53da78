package pecan.sim.ue;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.nas.esm.ActivateDedicatedBearerAccept;
import pecan.protocols.nas.esm.ActivateDedicatedBearerReject;
import pecan.protocols.nas.esm.ActivateDedicatedBearerRequest;
import pecan.protocols.nas.esm.ActivateDefaultBearerAccept;
import pecan.protocols.nas.esm.ActivateDefaultBearerRequest;
import pecan.protocols.nas.esm.DeactivateBearerAccept;
import pecan.protocols.nas.esm.DeactivateBearerRequest;
import pecan.protocols.nas.esm.EsmMessage;
import pecan.protocols.nas.esm.ModifyBearerContextAccept;
import pecan.protocols.nas.esm.ModifyBearerContextReject;
import pecan.protocols.nas.esm.ModifyBearerContextRequest;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.nas.ie.Pti;
import pecan.protocols.qos.Tft;
import pecan.protocols.qos.TftException;

/** The UE's answers to the network's bearer procedures, TS 24.301 §6.4. */
final class UeBearers {
    private final Ue ue;
    private final Registration registration;

    UeBearers(Ue ue) {
        this.ue = ue;
        registration = ue.registration();
    }

    /** Null for a message that needs none. */
    @Nullable
    EsmMessage answer(EsmMessage message) {
        return switch (message) {
            case ActivateDefaultBearerRequest request -> {
                activate(request);
                yield new ActivateDefaultBearerAccept(request.ebi(), Pti.NONE);
            }
            case ActivateDedicatedBearerRequest request -> activateDedicated(request);
            case ModifyBearerContextRequest request -> modify(request);
            case DeactivateBearerRequest request -> {
                registration.remove(request.ebi());
                yield new DeactivateBearerAccept(request.ebi(), Pti.NONE);
            }
            default -> null;
        };
    }

    /** A request that the network repeats changes nothing. */
    void activate(ActivateDefaultBearerRequest request) {
        if (registration.pdns().stream().noneMatch(pdn -> pdn.cameFrom(request))) {
            PdnConnection pdn = new PdnConnection(request);
            registration.add(pdn);
            ue.ip().configure(pdn);
        }
    }

    /** §6.4.2.3 and §6.4.2.4. A bearer that has the identity already is replaced. */
    private EsmMessage activateDedicated(ActivateDedicatedBearerRequest request) {
        PdnConnection pdn = registration.pdnWith(request.linkedEbi()).orElse(null);
        if (pdn == null
                || !pdn.defaultBearer().equals(request.linkedEbi())
                || request.ebi().equals(request.linkedEbi())) {
            return new ActivateDedicatedBearerReject(request.ebi(), Pti.NONE, EsmCause.INVALID_EPS_BEARER_IDENTITY);
        }
        try {
            List<Tft.Filter> filters = Tft.decode(request.tft()).appliedToDedicated(List.of());
            registration.remove(request.ebi());
            pdn.put(new EpsBearer(request.ebi(), request.qos(), filters));
            return new ActivateDedicatedBearerAccept(request.ebi(), Pti.NONE);
        } catch (TftException e) {
            return new ActivateDedicatedBearerReject(request.ebi(), Pti.NONE, new EsmCause(e.cause()));
        }
    }

    /** §6.4.3.3 and §6.4.3.4. */
    private EsmMessage modify(ModifyBearerContextRequest request) {
        Ebi ebi = request.ebi();
        PdnConnection pdn = registration.pdnWith(ebi).orElse(null);
        if (pdn == null) {
            return new ModifyBearerContextReject(ebi, Pti.NONE, EsmCause.INVALID_EPS_BEARER_IDENTITY);
        }
        EpsBearer bearer = requireNonNull(pdn.bearer(ebi));
        List<Tft.Filter> filters = bearer.filters();
        try {
            if (request.tft() != null) {
                Tft tft = Tft.decode(request.tft());
                filters = ebi.equals(pdn.defaultBearer()) ? tft.appliedTo(filters) : tft.appliedToDedicated(filters);
            }
        } catch (TftException e) {
            return new ModifyBearerContextReject(ebi, Pti.NONE, new EsmCause(e.cause()));
        }
        pdn.put(new EpsBearer(ebi, requireNonNullElse(request.qos(), bearer.qos()), filters));
        if (request.apnAmbr() != null) {
            pdn.setAmbr(request.apnAmbr());
        }
        return new ModifyBearerContextAccept(ebi, Pti.NONE);
    }
}
