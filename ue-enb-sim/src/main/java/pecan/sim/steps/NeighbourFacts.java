package pecan.sim.steps;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pecan.protocols.layout.RecordShape;
import pecan.runtime.document.Doc;
import pecan.runtime.step.Step;
import pecan.sim.enb.Enb;
import pecan.sim.radio.Cell;
import pecan.sim.scenario.Stage;

/** What an eNB is expected to have learnt over X2 about another's cell. */
public record NeighbourFacts(
        @Doc("Its tracking area code.") @Nullable Integer tac,
        @Doc("Whether it is on.") @Nullable Boolean active,

        @Doc("Whether it has reported high interference.") @Nullable
        Boolean interfered,

        @Doc("Its free capacity, in percent.") @Nullable Integer available,

        @Doc("How many dB later than usual UEs are handed over to it.") @Nullable
        Integer offset) {

    private static final RecordShape<NeighbourFacts> SHAPE = new RecordShape<>(NeighbourFacts.class);

    Step<String> check(Stage stage, Enb enb, Cell other, Duration within) {
        return Facts.check(
                        stage,
                        SHAPE,
                        this,
                        () -> enb.neighbours()
                                .knowledgeOf(other)
                                .map(known -> new NeighbourFacts(
                                        known.tac(),
                                        known.isActive(),
                                        known.isInterfered(),
                                        known.availablePercent(),
                                        known.offset()))
                                .orElse(new NeighbourFacts(null, null, null, null, null)),
                        within)
                .map(facts -> other + " as " + enb.name() + " knows it, " + facts);
    }
}
