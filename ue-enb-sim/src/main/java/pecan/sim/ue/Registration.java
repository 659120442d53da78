package pecan.sim.ue;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Tai;
import pecan.protocols.nas.emm.AttachAccept;
import pecan.protocols.nas.emm.EmmInformation;
import pecan.protocols.nas.emm.TrackingAreaUpdateAccept;
import pecan.protocols.nas.ie.BearerContextStatus;
import pecan.protocols.nas.ie.EmmCause;

/** What a UE remembers of the network. Its GUTI outlives a detach. */
public final class Registration {
    private final List<PdnConnection> pdns = new ArrayList<>();
    private boolean attached;
    private @Nullable Guti guti;
    private @Nullable Tai lastTai;
    private List<Tai> area = List.of();
    private Duration t3412 = Duration.ZERO;
    private PowerSaving powerSaving = PowerSaving.NONE;
    private @Nullable EmmCause cause;
    private @Nullable EmmInformation information;
    private int attaches;

    Registration(@Nullable Guti stored) {
        guti = stored;
    }

    public boolean isAttached() {
        return attached;
    }

    public @Nullable Guti guti() {
        return guti;
    }

    public List<PdnConnection> pdns() {
        return Collections.unmodifiableList(pdns);
    }

    /** Why the network accepted less than was asked for. */
    public @Nullable EmmCause cause() {
        return cause;
    }

    /** The network's name and time, once it has told them. */
    public @Nullable EmmInformation information() {
        return information;
    }

    /** How many attaches have succeeded. */
    public int attaches() {
        return attaches;
    }

    public PowerSaving powerSaving() {
        return powerSaving;
    }

    public boolean covers(Tai tai) {
        return attached && area.contains(tai);
    }

    @Nullable
    Tai lastTai() {
        return lastTai;
    }

    /** Zero for none. */
    Duration periodicUpdate() {
        return requireNonNullElse(powerSaving.periodic(), t3412);
    }

    BearerContextStatus bearerStatus() {
        return new BearerContextStatus(pdns.stream()
                .flatMap(pdn -> pdn.bearers().stream())
                .map(EpsBearer::ebi)
                .collect(Collectors.toSet()));
    }

    void attached(AttachAccept accept, Tai here) {
        attached = true;
        attaches++;
        t3412 = accept.t3412();
        powerSaving = new PowerSaving(accept.t3324(), accept.t3412Extended(), accept.edrx());
        cause = accept.cause();
        lastTai = here;
        reassign(accept.guti(), accept.taiList());
    }

    void updated(TrackingAreaUpdateAccept accept, Tai here) {
        t3412 = requireNonNullElse(accept.t3412(), t3412);
        powerSaving = new PowerSaving(accept.t3324(), accept.t3412Extended(), accept.edrx());
        cause = accept.cause();
        lastTai = here;
        reassign(accept.guti(), accept.taiList());
        if (accept.bearers() != null) {
            keepOnly(accept.bearers().active());
        }
    }

    void reassign(@Nullable Guti newGuti, @Nullable List<Tai> newArea) {
        guti = newGuti != null ? newGuti : guti;
        area = requireNonNullElse(newArea, area);
    }

    void add(PdnConnection pdn) {
        remove(pdn.defaultBearer());
        pdns.add(pdn);
    }

    Optional<PdnConnection> pdnWith(Ebi bearer) {
        return pdns.stream().filter(pdn -> pdn.bearer(bearer) != null).findFirst();
    }

    /** Drops a bearer, and with a default bearer its connection, without a word to the network. */
    public void remove(Ebi bearer) {
        removeIf(bearer::equals);
    }

    void keepOnly(Collection<Ebi> bearers) {
        removeIf(ebi -> !bearers.contains(ebi));
    }

    private void removeIf(Predicate<Ebi> which) {
        pdns.removeIf(pdn -> which.test(pdn.defaultBearer()));
        pdns.forEach(pdn -> pdn.removeDedicated(which));
    }

    void inform(EmmInformation told) {
        information = told;
    }

    void detached() {
        attached = false;
        pdns.clear();
        information = null;
    }

    void forgetIdentity() {
        guti = null;
        lastTai = null;
    }
}
