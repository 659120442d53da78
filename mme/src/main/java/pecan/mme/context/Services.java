package pecan.mme.context;

import pecan.runtime.config.Config;
import pecan.runtime.diameter.DiameterNode;
import pecan.runtime.world.Environment;
import pecan.runtime.gtp.GtpcEndpoint;
import pecan.runtime.config.MmeConfig;
import pecan.protocols.identity.Plmn;
import pecan.mme.s1.S1Server;
import pecan.protocols.identity.Tai;
import pecan.runtime.gtp.TeidTable;
/** What every procedure of one MME works with. */
public record Services(Environment env, Config config, S1Server s1, GtpcEndpoint gtp, TeidTable<UeContext> teids, DiameterNode diameter, Registry ues) {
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
