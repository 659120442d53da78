package pecan.sim.ue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Tai;
import pecan.protocols.nas.emm.AttachAccept;
import pecan.protocols.nas.emm.EmmInformation;
import pecan.protocols.nas.ie.EmmCause;

/** What a UE remembers of the network. Its GUTI outlives a detach. */
public final class Registration {
    private final List<PdnConnection> pdns = new ArrayList<>();
    private @Nullable Guti guti;
    private @Nullable Tai lastTai;
    private List<Tai> area = List.of();
    private @Nullable EmmCause cause;
    private @Nullable EmmInformation information;
    private int attaches;

    Registration(@Nullable Guti stored) {
        guti = stored;
    }

    public boolean isAttached() {
        return !pdns.isEmpty();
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

    @Nullable
    Tai lastTai() {
        return lastTai;
    }

    boolean covers(Tai tai) {
        return isAttached() && area.contains(tai);
    }

    void attached(AttachAccept accept, Tai here, PdnConnection pdn) {
        guti = accept.guti() != null ? accept.guti() : guti;
        area = accept.taiList();
        cause = accept.cause();
        lastTai = here;
        pdns.add(pdn);
        attaches++;
    }

    void inform(EmmInformation told) {
        information = told;
    }

    void detached() {
        pdns.clear();
        information = null;
    }

    void forgetIdentity() {
        guti = null;
        lastTai = null;
    }
}
