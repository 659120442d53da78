package pecan.mme.context;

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
