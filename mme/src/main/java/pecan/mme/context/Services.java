package pecan.mme.context;

import pecan.mme.overload.Overload;
import pecan.mme.s1.S1Server;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.nas.ie.EmmCause;
import pecan.runtime.config.Config;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.diameter.DiameterSession;
import pecan.runtime.gtp.GtpcEndpoint;
import pecan.runtime.gtp.TeidTable;
import pecan.runtime.world.Environment;

/** What every procedure of one MME works with. */
public record Services(
        Environment env,
        Config config,
        S1Server s1,
        GtpcEndpoint gtp,
        TeidTable<TunnelOwner> teids,
        DiameterNode diameter,
        Registry ues,
        Selection selection,
        Collisions collisions,
        Overload overload) {
    /** What a control TEID names: a UE on S11, or one move of a UE on S10. */
    public interface TunnelOwner {}

    public MmeConfig.Timers timers() {
        return config.mme().timers();
    }

    public Plmn plmn() {
        return config.network().plmn();
    }

    /** A session with a subscriber's HSS, which may be a partner's. */
    public DiameterSession sessionWithHssOf(Imsi imsi) {
        return diameter.newSession().in(config.realmOf(config.homeOf(imsi)));
    }

    /** On S8 an APN has its home network's operator identifier, TS 29.274 §8.6. */
    public Apn apnForGateways(Apn apn, Imsi imsi) {
        Plmn home = config.homeOf(imsi);
        return home.equals(plmn()) ? apn : apn.in(home);
    }

    public boolean serves(Tai tai) {
        return tai.plmn().equals(plmn()) && config.mme().serves(tai.tac());
    }

    public void requireServed(Tai tai) {
        if (!serves(tai)) {
            throw new Refusal(EmmCause.TRACKING_AREA_NOT_ALLOWED, tai + " is not served; add it to mme.tacs");
        }
    }
}
