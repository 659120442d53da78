package pecan.sim.scenario;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Node;
import pecan.runtime.subscriber.SubscriberSpec;
import pecan.sim.steps.Action;

/** A scenario file. */
@Doc("A Pecan scenario.")
public record Scenario(
        @Doc("What the scenario shows. By default its file's name.") @Nullable
        String name,

        @Doc("Configuration on top of the user's. With it, the scenario gets a core of its own.") @Nullable
        Node config,

        @Doc("Subscribers beside the test SIMs. With any, the scenario gets a core of its own.")
        List<SubscriberSpec> subscribers,

        @Doc("The cells, by name.") @Default("{cell: {}}") Map<String, Located<CellSpec>> cells,
        @Doc("The UEs, by name.") @Default("{phone: {}}") Map<String, Located<UeSpec>> ues,
        @Doc("What happens, in order.") List<Located<Action>> steps) {

    public Scenario {
        if (steps.isEmpty() || cells.isEmpty()) {
            throw new IllegalArgumentException("a scenario needs at least one step, under \"steps\", and one cell");
        }
    }

    /** Reads a scenario, and checks every name in it. */
    public static Scenario of(Node document) {
        Scenario scenario = Binder.bind(Scenario.class, document);
        Cast cast = new Cast(scenario);
        scenario.steps().forEach(step -> step.value().check(cast));
        return scenario;
    }

    public boolean needsOwnCore() {
        return config != null || !subscribers.isEmpty();
    }

    /** The numbers of its eNBs. */
    public List<Integer> enbs() {
        return cells.values().stream()
                .map(cell -> cell.value().enb())
                .distinct()
                .toList();
    }
}
