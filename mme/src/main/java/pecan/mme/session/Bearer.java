package pecan.mme.session;

import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.s1ap.ErabToSetUp;
import pecan.runtime.admin.MmeApi;

/** An EPS bearer, and the two ends of its S1-U tunnel. */
public final class Bearer {
    private final Ebi ebi;
    private final BearerQos qos;
    private final TunnelEndpoint sgw;
    private @Nullable TunnelEndpoint enb;

    Bearer(Ebi ebi, BearerQos qos, TunnelEndpoint sgw) {
        this.ebi = ebi;
        this.qos = qos;
        this.sgw = sgw;
    }

    public Ebi ebi() {
        return ebi;
    }

    public BearerQos qos() {
        return qos;
    }

    /** Where the S-GW has been told to send. */
    @Nullable
    TunnelEndpoint enb() {
        return enb;
    }

    void setEnb(@Nullable TunnelEndpoint downlink) {
        enb = downlink;
    }

    public ErabToSetUp toSetUp(@Nullable Octets nas) {
        return new ErabToSetUp(ebi, qos, sgw, nas);
    }

    MmeApi.Bearer state() {
        return new MmeApi.Bearer(ebi, qos.qci(), qos.arp(), enb, sgw);
    }
}
