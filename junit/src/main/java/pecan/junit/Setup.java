package pecan.junit;

import java.util.List;
import java.util.stream.Stream;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Node;
import pecan.runtime.document.Yaml;
import pecan.sim.scenario.Scenario;

/**
 * What an extension has been told.
 *
 * @param network a scenario whose one step changes nothing
 */
record Setup(long seed, List<Node> settings, Scenario network) {
    private static final Node NO_STEPS = Yaml.parse("steps: [audit]", "the start");

    static Setup standard() {
        return new Setup(1, List.of(), Scenario.of(NO_STEPS));
    }

    Setup withSeed(long other) {
        return new Setup(other, settings, network);
    }

    Setup withSetting(String key, String value) {
        return new Setup(
                seed,
                Stream.concat(settings.stream(), Stream.of(Yaml.setting(key + "=" + value)))
                        .toList(),
                network);
    }

    Setup withNetwork(String yaml) {
        Node document = Yaml.parse(yaml, "withNetwork");
        if (!(document instanceof Node.Mapping sections)
                || sections.get("steps").isPresent()) {
            throw new BadInputException(
                    document.origin(), "expected sections such as cells and ues; give steps to VirtualEpc.play");
        }
        return new Setup(seed, settings, Scenario.of(Node.overlay(document, NO_STEPS)));
    }
}
