package pecan.sim.scenario;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Node;
import pecan.runtime.subscriber.SubscriberSpec;
import pecan.sim.enb.RadioPolicy;
import pecan.sim.steps.Action;

/** A scenario file. */
@Doc("A Pecan scenario.")
public record Scenario(
        @Doc("What the scenario shows. By default its file's name.") @Nullable
        String name,

        @Doc("Configuration on top of the user's. With it, the scenario gets a core of its own.") @Nullable
        Node config,

        @Doc("More configuration for live runs alone, such as shorter timers.") @Nullable
        Node liveConfig,

        @Doc("Subscribers beside the test SIMs. With any, the scenario gets a core of its own.")
        List<SubscriberSpec> subscribers,

        RadioPolicy radio,
        @Doc("The cells, by name.") @Default("{cell: {}}") Map<String, Located<CellSpec>> cells,

        @Doc("The UEs and groups of UEs, by name.") @Default("{phone: {}}")
        Map<String, Located<UeSpec>> ues,

        @Doc("What happens, in order.") List<Located<Action>> steps) {

    private static final int MOST_CELLS = 255;

    public Scenario {
        if (steps.isEmpty() || cells.isEmpty() || cells.size() > MOST_CELLS) {
            throw new IllegalArgumentException(
                    "a scenario needs at least one step, under \"steps\", and 1 to " + MOST_CELLS + " cells");
        }
    }

    /** Reads a scenario, and checks every name in it. */
    public static Scenario of(Node document) {
        Scenario scenario = Binder.bind(Scenario.class, document);
        new Cast(scenario).check(scenario.steps());
        return scenario;
    }

    /** Its layers of configuration for one of the two worlds. */
    public List<Node> layers(boolean live) {
        return Stream.of(config, live ? liveConfig : null)
                .filter(Objects::nonNull)
                .toList();
    }

    public boolean needsOwnCore() {
        Cast cast = new Cast(this);
        cast.check(steps);
        return !layers(true).isEmpty() || !subscribers.isEmpty() || cast.changesStores();
    }

    /** The numbers of its eNBs. */
    public List<Integer> enbs() {
        return cells.values().stream()
                .map(cell -> cell.value().enb())
                .distinct()
                .toList();
    }
}
