package pecan.mme.context;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.diameter.s6a.ApnConfiguration;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.nas.ie.EsmCause;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.config.SgwConfig;

/** Chooses the other nodes for a UE, from the configuration (TS 23.401 §4.3.8). */
public final class Selection {
    private final List<NodeConfig> otherMmes;
    private final List<SgwConfig> sgws;
    private final List<Deployment.Network> networks;
    private final Ipv4Address firstPgw;

    public Selection(Deployment core, NodeConfig self) {
        otherMmes = core.nodes(NodeKind.MME).stream()
                .filter(mme -> !mme.name().equals(self.name()))
                .toList();
        sgws = core.nodes(NodeKind.SGW).stream().map(sgw -> sgw.config().sgw()).toList();
        networks = core.networks();
        firstPgw = core.config().pgw().address();
    }

    /** An S-GW that names the tracking area, or else one that names none. The UE keeps its own if that will do. */
    public Ipv4Address sgw(Tai tai, @Nullable Ipv4Address present) {
        List<SgwConfig> naming =
                sgws.stream().filter(sgw -> sgw.tacs().contains(tai.tac())).toList();
        List<Ipv4Address> serving = (naming.isEmpty()
                        ? sgws.stream().filter(sgw -> sgw.tacs().isEmpty())
                        : naming.stream())
                .map(SgwConfig::address)
                .toList();
        if (present != null && (serving.isEmpty() || serving.contains(present))) {
            return present;
        }
        return serving.stream()
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(EsmCause.NETWORK_FAILURE, "no S-GW serves " + tai + "; add it to sgw.tacs"));
    }

    /** The subscription's own P-GW, or else the first that serves the APN. If none does, the first will say so. */
    public Ipv4Address pgw(ApnConfiguration subscribed) {
        if (subscribed.pgw() != null) {
            return subscribed.pgw();
        }
        return networks.stream()
                .filter(network -> network.apn().equals(subscribed.apn()))
                .findFirst()
                .map(network -> network.pgw().address())
                .orElse(firstPgw);
    }

    /** The other MME that gave out a GUTI. */
    public Optional<Ipv4Address> mmeOf(Guti guti) {
        return otherMmes.stream()
                .filter(mme -> mme.config().gummei().equals(guti.mme()))
                .findFirst()
                .map(NodeConfig::address);
    }

    /** Another MME for a tracking area. One that names it goes before one that serves all. */
    public Optional<Ipv4Address> mmeFor(Tai tai) {
        return otherMmes.stream()
                .filter(mme -> mme.config().network().plmn().equals(tai.plmn())
                        && mme.config().mme().serves(tai.tac()))
                .min(Comparator.comparing(mme -> mme.config().mme().tacs().isEmpty()))
                .map(NodeConfig::address);
    }

    /** Only these are given a UE's keys, or may hand a UE over. */
    public boolean isMme(Ipv4Address address) {
        return otherMmes.stream().anyMatch(mme -> mme.address().equals(address));
    }
}
