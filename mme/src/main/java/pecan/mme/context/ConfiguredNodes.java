package pecan.mme.context;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.step.Step;

/** The nodes that the configuration has, this core's own and external ones. */
final class ConfiguredNodes implements Selection.Source {
    private final List<Deployment.Network> networks;
    private final List<NodeConfig> sgws;
    private final List<NodeConfig> pgws;
    private final List<NodeConfig> mmes;

    ConfiguredNodes(Deployment core) {
        networks = core.networks();
        sgws = core.all(NodeKind.SGW);
        pgws = core.all(NodeKind.PGW);
        mmes = core.all(NodeKind.MME);
    }

    /** Those that name the tracking area, or else those that name none. */
    @Override
    public Step<List<Ipv4Address>> sgws(Tai tai) {
        List<Ipv4Address> naming =
                addresses(sgws.stream().filter(sgw -> sgw.config().sgw().tacs().contains(tai.tac())));
        return Step.of(
                naming.isEmpty()
                        ? addresses(sgws.stream()
                                .filter(sgw -> sgw.config().sgw().tacs().isEmpty()))
                        : naming);
    }

    /** If none serves the APN, the first will say so. */
    @Override
    public Step<List<Ipv4Address>> pgws(Apn apn, Plmn home) {
        Stream<NodeConfig> serving =
                networks.stream().filter(network -> network.apn().equals(apn)).map(Deployment.Network::pgw);
        return Step.of(addresses(
                Stream.concat(serving, pgws.stream()).filter(pgw -> pgw.plmn().equals(home))));
    }

    @Override
    public Step<List<Ipv4Address>> mmes(Gummei gummei) {
        return Step.of(
                addresses(mmes.stream().filter(mme -> mme.config().gummei().equals(gummei))));
    }

    /** One that names the tracking area goes before one that serves all. */
    @Override
    public Step<List<Ipv4Address>> mmes(Tai tai) {
        return Step.of(addresses(mmes.stream()
                .filter(mme -> mme.config().network().plmn().equals(tai.plmn())
                        && mme.config().mme().serves(tai.tac()))
                .sorted(Comparator.comparing(mme -> mme.config().mme().tacs().isEmpty()))));
    }

    @Override
    public String cureForNoSgw(Tai tai) {
        return "add it to sgw.tacs";
    }

    private static List<Ipv4Address> addresses(Stream<NodeConfig> nodes) {
        return nodes.map(NodeConfig::address).toList();
    }
}
