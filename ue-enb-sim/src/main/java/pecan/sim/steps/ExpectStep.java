package pecan.sim.steps;

import static java.time.Duration.ofMillis;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.MessageName;
import pecan.sim.scenario.Stage;
import pecan.sim.traffic.Flow;
import pecan.sim.ue.Ue;

@Name("expect")
@Doc("Checks messages, a flow or a UE, and waits for them if need be.")
public record ExpectStep(
        @Doc(
                "Messages that come in this order, with any others between them, after those of the last such expectation.")
        List<MessageName> messages,

        @Doc("Messages that do not come in that stretch.") List<MessageName> absent,

        @Doc("A flow. One with a number of packets is checked at its end, and any other for what it has sent so far.")
        @Nullable
        Located<String> flow,

        @Doc("How many of its packets never arrive.") @Nullable
        Count lost,

        @Doc("How many arrive after a later one.") @Nullable Count reordered,
        @Doc("How many arrive twice.") @Nullable Count duplicated,
        @Doc("How many arrive.") @Nullable Count received,
        @Doc("A UE.") @Nullable Located<String> ue,
        @Doc("What that UE has.") @Nullable UeFacts has,
        @Doc("How long to wait for it all.") @Default("5s") Duration within)
        implements Action {

    public ExpectStep {
        boolean counts = lost != null || reordered != null || duplicated != null || received != null;
        if ((flow != null) != counts) {
            throw new IllegalArgumentException(
                    "flow goes with at least one of lost, reordered, duplicated and received");
        }
        if ((ue == null) != (has == null)) {
            throw new IllegalArgumentException("ue goes with has, as in {ue: phone, has: {state: connected}}");
        }
        if (messages.isEmpty() && absent.isEmpty() && flow == null && ue == null) {
            throw new IllegalArgumentException("expect needs messages, absent, flow or ue");
        }
    }

    @Override
    public void check(Cast cast) {
        cast.requireFlow(flow);
        cast.requireUe(ue);
    }

    @Override
    public Step<String> perform(Stage stage) {
        List<Supplier<Step<String>>> checks = new ArrayList<>();
        if (!messages.isEmpty() || !absent.isEmpty()) {
            checks.add(() -> new MessageCheck(stage, messages, absent).run(within));
        }
        if (flow != null) {
            Located<String> name = flow;
            checks.add(() -> checkFlow(stage, name.value()));
        }
        if (ue != null && has != null) {
            Ue device = stage.ue(ue);
            UeFacts facts = has;
            checks.add(() -> facts.check(stage, device, within));
        }
        StringJoiner outcomes = new StringJoiner("; ");
        return Step.inTurn(checks, check -> check.get().thenDo(outcome -> outcomes.add(outcome)))
                .map(done -> outcomes.toString());
    }

    private Step<String> checkFlow(Stage stage, String name) {
        Flow traffic = requireNonNull(stage.flows().get(name));
        return stage.env()
                .until(() -> !traffic.isUnfinished(), ofMillis(5))
                .then(() -> {
                    int sent = traffic.sent();
                    return stage.await(() -> traffic.tally(sent).lost() == 0, within)
                            .map(done -> traffic.tally(sent));
                })
                .map(tally -> {
                    StringJoiner wrong = new StringJoiner(", ");
                    Count.check(lost, tally.lost(), "lost", wrong);
                    Count.check(reordered, tally.reordered(), "reordered", wrong);
                    Count.check(duplicated, tally.duplicated(), "duplicated", wrong);
                    Count.check(received, tally.received(), "received", wrong);
                    if (wrong.length() > 0) {
                        throw new Mismatch(wrong + " in flow " + name, tally);
                    }
                    return name + ", " + tally;
                });
    }
}
