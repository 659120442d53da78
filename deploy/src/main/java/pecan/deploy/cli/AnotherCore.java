package pecan.deploy.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pecan.deploy.subscribers.SubscriberFile;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.text.Printable;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Node;
import pecan.runtime.document.Yaml;
import picocli.CommandLine.Option;

/** The options that aim the simulator at someone else's core. */
final class AnotherCore {
    @Option(
            names = "--mme",
            paramLabel = "ADDRESS",
            description =
                    "Uses the MME at this address, and starts no core. S1 is then plain SCTP, unless sim.sctp is set.")
    private @Nullable String mme;

    @Option(
            names = "--sims",
            paramLabel = "FILE",
            description =
                    "SIMs that UEs take in turn, in place of the test SIMs: any file that \"subscribers import\" reads.")
    private @Nullable Path sims;

    boolean isChosen() {
        return mme != null;
    }

    /** The configuration with these options in it. */
    Deployment appliedTo(Deployment configured) {
        List<Node> layers = new ArrayList<>(configured.layers());
        if (sims != null) {
            Node list = new SubscriberFile(sims, configured.config().network().plmn()).sims();
            layers.add(new Node.Mapping(List.of(new Node.Entry("sim.sims", list.origin(), list)), list.origin()));
        }
        if (mme == null) {
            return new Deployment(layers);
        }
        try {
            layers.add(Yaml.setting("mme={address: " + Ipv4Address.parse(mme) + ", s1-address: null}"));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--mme is \"" + Printable.of(mme) + "\": " + e.getMessage());
        }
        layers.addFirst(Yaml.setting("sim.sctp=auto"));
        layers.add(Yaml.setting(
                "external=" + configured.all().stream().map(NodeConfig::name).collect(Collectors.joining(","))));
        return new Deployment(layers);
    }
}
