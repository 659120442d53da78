package pecan.runtime.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.DomainName;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Plmn;
import pecan.protocols.ip.IpPrefix;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Node;
import pecan.runtime.document.Range;
import pecan.runtime.document.Yaml;

/** The whole configuration file. Every key has a default. */
@Doc("Pecan's configuration.")
public record Config(
        NetworkConfig network,

        @Doc("The packet data networks, by APN. Naming any replaces the default one.") @Default("{internet: {}}")
        Map<Apn, Located<ApnConfig>> apns,

        MmeConfig mme,
        SgwConfig sgw,
        PgwConfig pgw,

        @Doc("More MMEs, by name. Each takes the keys of mme, and inherits those that it leaves out.")
        Map<String, Node> mmes,

        @Doc("More S-GWs, likewise.") Map<String, Node> sgws,
        @Doc("More P-GWs, likewise.") Map<String, Node> pgws,
        HssConfig hss,
        PcrfConfig pcrf,
        OcsOfcsConfig ocsOfcs,
        DraConfig dra,
        ImsConfig ims,

        @Doc("More HSSs, by name. They share the subscriber store.")
        Map<String, Node> hsses,

        @Doc("More PCRFs, by name.") Map<String, Node> pcrfs,
        @Doc("More Diameter agents, by name.") Map<String, Node> dras,

        @Doc("More call servers, by name. Each is a partner's.")
        Map<String, Node> imses,

        @Doc("The names of nodes that are someone else's. They are not started, and are reached at their addresses.")
        List<Located<String>> external,

        @Doc("Roaming partners by PLMN, each with the names of the nodes that are its own.")
        Map<Plmn, List<Located<String>>> partners,

        DnsConfig dns,
        Database database,
        ChargingConfig charging,
        GtpConfig gtp,
        DiameterConfig diameter,
        UserPlaneConfig userPlane,
        Capture capture,
        AdminConfig admin,
        ConsoleConfig console,
        Log log,
        LabConfig lab,
        SimConfig sim,
        VirtualConfig virtual) {

    private static final int MOST_APNS = 1000;
    private static final String IMS_NETWORK = "{pool: 10.46.0.0/16}";

    public Config {
        if (apns.size() > MOST_APNS) {
            throw new IllegalArgumentException("apns takes up to " + MOST_APNS + " APNs");
        }
        if (ims.enabled() && !apns.containsKey(ims.apn())) {
            Node added = Yaml.parse(IMS_NETWORK, "the APN that ims.enabled adds");
            apns = new LinkedHashMap<>(apns);
            apns.put(ims.apn(), new Located<>(Binder.bind(ApnConfig.class, added), added.origin()));
        }
        List<Located<ApnConfig>> earlier = new ArrayList<>();
        apns.forEach((apn, settings) -> {
            for (Located<ApnConfig> other : earlier) {
                IpPrefix pool = settings.value().overlapWith(other.value());
                if (pool != null) {
                    throw settings.problem("the pool " + pool + " of APN " + apn + " overlaps "
                            + other.value().overlapWith(settings.value()) + "; give each APN a pool of its own");
                }
            }
            earlier.add(settings);
        });
        if (mme.selection() == MmeConfig.Directory.DNS && dns.servers().isEmpty()) {
            throw new IllegalArgumentException("mme.selection is dns, which needs dns.servers");
        }
        if (partners.containsKey(network.plmn())) {
            throw new IllegalArgumentException("partners has " + network.plmn() + ", which is network.plmn");
        }
        if (apns.isEmpty()) {
            throw new IllegalArgumentException("apns needs at least one APN");
        }
    }

    /** The Diameter realm of this network, or of a partner. */
    public String realmOf(Plmn plmn) {
        DomainName own = diameter.realm();
        return own != null && plmn.equals(network.plmn()) ? own.name() : plmn.realm();
    }

    /** The partner whose subscriber this is, or else this network. */
    public Plmn homeOf(Imsi imsi) {
        for (Plmn partner : partners.keySet()) {
            if (imsi.digits().startsWith(partner.mcc() + partner.mnc())) {
                return partner;
            }
        }
        return network.plmn();
    }

    public Gummei gummei() {
        return new Gummei(network.plmn(), mme.group(), mme.code());
    }

    /** The same but for what only the command line and the simulator read. */
    boolean describesSameNodeAs(Config other) {
        return equals(other.withClientSettingsOf(this));
    }

    private Config withClientSettingsOf(Config other) {
        SimConfig simulator = new SimConfig(
                other.sim.enbs(),
                other.sim.enbAddress(),
                other.sim.sctp(),
                sim.pdnHost(),
                other.sim.sims(),
                other.sim.integrity(),
                other.sim.ciphering());
        return new Config(
                network,
                apns,
                mme,
                sgw,
                pgw,
                other.mmes,
                other.sgws,
                other.pgws,
                hss,
                pcrf,
                ocsOfcs,
                dra,
                ims,
                other.hsses,
                other.pcrfs,
                other.dras,
                other.imses,
                external,
                partners,
                dns,
                database,
                charging,
                gtp,
                diameter,
                userPlane,
                other.capture,
                other.admin,
                other.console,
                other.log,
                lab,
                simulator,
                other.virtual);
    }

    public record Database(
            @Doc(
                    "A PostgreSQL database for subscribers, policy, accounts and records: postgresql://USER@HOST:PORT/NAME. By default they are SQLite files in the state folder.")
            @Nullable
            DatabaseUrl url) {}

    public record Capture(
            @Doc("The most user packets that each node adds to a capture. Signalling has no limit.")
            @Default("1000")
            @Range(min = 0)
            int userPackets) {}

    public record Log(
            @Doc("The least important messages that nodes log.") @Default("info")
            Level level,

            @Doc("Subscribers of whom more is logged, each with its level.")
            Map<Imsi, Level> imsis,

            @Doc("The form of a log line.") @Default("text") Format format) {
        public static final int MOST_IMSIS = 1000;

        public Log {
            if (imsis.size() > MOST_IMSIS) {
                throw new IllegalArgumentException("log.imsis takes up to " + MOST_IMSIS + " subscribers");
            }
        }

        public enum Format {
            TEXT,
            JSON
        }

        /** Each shows what those before it show. */
        public enum Level {
            ERROR,
            WARN,
            INFO,
            DEBUG
        }
    }
}
