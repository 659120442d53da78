package pecan.mme.context;

import pecan.mme.s1.S1Server;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.runtime.config.Config;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.gtp.GtpcEndpoint;
import pecan.runtime.gtp.TeidTable;
import pecan.runtime.world.Environment;

/** What every procedure of one MME works with. */
public record Services(
        Environment env,
        Config config,
        S1Server s1,
        GtpcEndpoint gtp,
        TeidTable<UeContext> teids,
        DiameterNode diameter,
        Registry ues) {
    public MmeConfig.Timers timers() {
        return config.mme().timers();
    }

    public Plmn plmn() {
        return config.network().plmn();
    }

    public boolean serves(Tai tai) {
        return tai.plmn().equals(plmn()) && config.mme().serves(tai.tac());
    }
}
