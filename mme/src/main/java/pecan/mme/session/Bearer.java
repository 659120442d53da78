package pecan.mme.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.gtpc.BearerContext;
import pecan.protocols.gtpc.Fteid;
import pecan.protocols.gtpc.InterfaceType;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.TunnelEndpoint;
import pecan.protocols.octets.Octets;
import pecan.protocols.octets.Shared;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.Tft;
import pecan.protocols.qos.TftException;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.protocols.s1ap.ErabToSetUp;
import pecan.runtime.admin.MmeApi;

/** An EPS bearer, and the ends of its tunnels. */
public final class Bearer {
    private final Ebi ebi;
    private BearerQos qos;
    /** Kept only for the next MME. */
    private List<Tft.Filter> filters = List.of();

    private final @Nullable Fteid pgw;
    private TunnelEndpoint sgw;
    private @Nullable TunnelEndpoint enb;

    Bearer(Ebi ebi, BearerQos qos, TunnelEndpoint sgw, @Nullable Fteid pgw) {
        this.ebi = Shared.of(ebi);
        this.qos = Shared.of(qos);
        this.sgw = sgw;
        this.pgw = pgw;
    }

    public Ebi ebi() {
        return ebi;
    }

    public BearerQos qos() {
        return qos;
    }

    void setQos(BearerQos changed) {
        qos = changed;
    }

    /** An operation that cannot be followed is the UE's to refuse. */
    void changeFilters(@Nullable Octets tft) {
        try {
            filters = tft == null ? filters : Tft.decode(tft).appliedTo(filters);
        } catch (TftException unreadable) {
            filters = List.of();
        }
    }

    /** Null unless it has filters that fit one. */
    @Nullable
    Octets tft() {
        Tft whole = Tft.create(filters);
        return filters.isEmpty() || !whole.fits() ? null : whole.encode();
    }

    /** Where the eNB sends. */
    public TunnelEndpoint sgw() {
        return sgw;
    }

    void setSgw(TunnelEndpoint uplink) {
        sgw = uplink;
    }

    /** Where a new S-GW must send. */
    @Nullable
    Fteid pgw() {
        return pgw;
    }

    /** Where the S-GW has been told to send. */
    @Nullable
    public TunnelEndpoint enb() {
        return enb;
    }

    void setEnb(@Nullable TunnelEndpoint downlink) {
        enb = downlink;
    }

    /** The eNB's tunnel for this bearer, among those that it has set up. */
    @Nullable
    Fteid downlinkIn(List<ErabSetUp> erabs) {
        return erabs.stream()
                .filter(erab -> erab.ebi().equals(ebi))
                .findFirst()
                .map(erab -> new Fteid(InterfaceType.S1U_ENB, erab.downlink()))
                .orElse(null);
    }

    public ErabToSetUp toSetUp(@Nullable Octets nas) {
        return new ErabToSetUp(ebi, qos, sgw, nas);
    }

    BearerContext context() {
        return new BearerContext(ebi, tft(), new Fteid(InterfaceType.S1U_SGW, sgw), pgw, qos);
    }

    MmeApi.Bearer state() {
        return new MmeApi.Bearer(ebi, qos.qci(), qos.arp(), enb, sgw);
    }
}
