package pecan.mme.context;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.diameter.s6a.ApnConfiguration;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Gummei;
import pecan.protocols.identity.Guti;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.nas.ie.EsmCause;
import pecan.runtime.config.MmeConfig;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/** Chooses the other nodes for a UE, TS 23.401 §4.3.8. */
public final class Selection {
    /** Where nodes are looked up. Each list has the most preferred first. */
    interface Source {
        Step<List<Ipv4Address>> sgws(Tai tai);

        Step<List<Ipv4Address>> pgws(Apn apn, Plmn home);

        Step<List<Ipv4Address>> mmes(Gummei gummei);

        Step<List<Ipv4Address>> mmes(Tai tai);

        /** What to do when it has no S-GW for a tracking area. */
        String cureForNoSgw(Tai tai);
    }

    private static final Logger LOG = LoggerFactory.getLogger(Selection.class);

    private final NodeConfig self;
    private final Source source;
    /** The configured ones, and those that have been looked up. */
    private final Set<Ipv4Address> otherMmes = new HashSet<>();

    public Selection(Environment env, NodeConfig self) {
        this.self = self;
        source = self.config().mme().selection() == MmeConfig.Directory.DNS
                ? new DnsNodes(env, self)
                : new ConfiguredNodes(self.core());
        self.core().all(NodeKind.MME).forEach(mme -> otherMmes.add(mme.address()));
        otherMmes.remove(self.address());
    }

    /** The UE keeps its own S-GW if that will do, or if there is no other to be had. */
    public Step<Ipv4Address> sgw(Tai tai, @Nullable Ipv4Address present) {
        return source.sgws(tai)
                .map(serving -> present != null && serving.contains(present)
                        ? present
                        : serving.stream().findFirst().orElseThrow(() -> new Failure(source.cureForNoSgw(tai))))
                .onFailure(failure -> present != null
                        ? Step.of(present)
                        : Step.failed(new Refusal(
                                EsmCause.NETWORK_FAILURE, "no S-GW serves " + tai + "; " + failure.reason())));
    }

    /** The subscription's own P-GW, or else one of the UE's home network that serves the APN. */
    public Step<Ipv4Address> pgw(ApnConfiguration subscribed, Plmn home) {
        if (subscribed.pgw() != null) {
            return Step.of(subscribed.pgw());
        }
        return source.pgws(subscribed.apn(), home)
                .onFailure(failure -> Step.failed(new Refusal(EsmCause.NETWORK_FAILURE, failure.reason())))
                .map(serving -> serving.stream()
                        .findFirst()
                        .orElseThrow(() -> new Refusal(
                                EsmCause.MISSING_OR_UNKNOWN_APN,
                                "no P-GW of PLMN " + home + " is known to serve " + subscribed.apn())));
    }

    /** The other MME that gave out a GUTI. This step does not fail. */
    public Step<Optional<Ipv4Address>> mmeOf(Guti guti) {
        return guti.mme().equals(self.config().gummei()) ? Step.of(Optional.empty()) : another(source.mmes(guti.mme()));
    }

    /** Another MME for a tracking area. This step does not fail. */
    public Step<Optional<Ipv4Address>> mmeFor(Tai tai) {
        return another(source.mmes(tai));
    }

    /** Only these are given a UE's keys, or may hand a UE over. */
    public boolean isMme(Ipv4Address address) {
        return otherMmes.contains(address)
                || self.config().mme().s10Peers().stream().anyMatch(block -> block.contains(address));
    }

    private Step<Optional<Ipv4Address>> another(Step<List<Ipv4Address>> mmes) {
        return mmes.map(found -> {
                    Optional<Ipv4Address> other = found.stream()
                            .filter(mme -> !mme.equals(self.address()))
                            .findFirst();
                    other.ifPresent(otherMmes::add);
                    return other;
                })
                .onFailure(failure -> {
                    LOG.warn("another MME cannot be looked up: {}", failure.reason());
                    return Step.of(Optional.empty());
                });
    }
}
