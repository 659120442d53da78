package pecan.sim.steps;

import static java.time.Duration.ofMillis;
import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.Qci;
import pecan.runtime.capture.MessageName;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;
import pecan.sim.traffic.Flow;

@Name("expect")
@Doc("Checks messages, a flow, a call, a UE or an eNB, and waits for them if need be.")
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

        @Doc("The rate at which it arrives over the next two seconds, within 3% or one packet.") @Nullable
        BitRate rate,

        @Doc("The QCI of the bearer that has carried its latest packet.") @Nullable
        Qci qci,

        @Doc("A call.") @Nullable Located<String> call,
        @Doc("What that call shows.") @Nullable CallFacts shows,
        @Doc("A UE.") @Nullable Located<String> ue,
        @Doc("What that UE has.") @Nullable UeFacts has,

        @Doc("What the OFCS has stored of that UE in this run.") @Nullable
        ChargedFacts charged,

        @Doc("What the OCS has of that UE's subscriber.") @Nullable
        AccountFacts account,

        @Doc("A cell, whose eNB is asked.") @Nullable Located<String> cell,
        @Doc("Another eNB's cell.") @Nullable Located<String> neighbour,
        @Doc("What the first eNB knows of that.") @Nullable NeighbourFacts knows,
        @Doc("How long to wait for it all.") @Default("5s") Duration within)
        implements Action {

    public ExpectStep {
        boolean counts = lost != null || reordered != null || duplicated != null || received != null;
        if ((flow != null) != (counts || rate != null || qci != null)) {
            throw new IllegalArgumentException(
                    "flow goes with at least one of lost, reordered, duplicated, received, rate and qci");
        }
        if ((ue == null) != (has == null && charged == null && account == null)) {
            throw new IllegalArgumentException(
                    "ue goes with has, charged or account, as in {ue: phone, has: {state: connected}}");
        }
        if ((cell == null) != (neighbour == null) || (cell == null) != (knows == null)) {
            throw new IllegalArgumentException("cell, neighbour and knows go together");
        }
        if ((call == null) != (shows == null)) {
            throw new IllegalArgumentException("call and shows go together");
        }
        if (messages.isEmpty() && absent.isEmpty() && flow == null && call == null && ue == null && cell == null) {
            throw new IllegalArgumentException("expect needs messages, absent, flow, call, ue or cell");
        }
    }

    @Override
    public void check(Cast cast) {
        cast.requireFlow(flow);
        cast.requireCall(call);
        cast.requireUe(ue);
        cast.requireCell(cell);
        cast.requireCell(neighbour);
    }

    @Override
    public Step<String> perform(Stage stage) {
        List<Supplier<Step<String>>> checks = new ArrayList<>();
        if (!messages.isEmpty() || !absent.isEmpty()) {
            checks.add(() -> new MessageCheck(stage, messages, absent).run(within));
        }
        if (flow != null && qci != null) {
            checks.add(() -> Mismatch.retried(stage, within, () -> checkBearer(stage, flow.value())));
        }
        if (flow != null && rate != null) {
            checks.add(() -> new RateCheck(stage, flow.value(), rate).run(within));
        }
        if (flow != null && (lost != null || reordered != null || duplicated != null || received != null)) {
            Located<String> name = flow;
            checks.add(() -> checkFlow(stage, name.value()));
        }
        if (call != null && shows != null) {
            checks.add(() -> Mismatch.retried(stage, within, () -> shows.check(stage.call(call))));
        }
        if (ue != null && has != null) {
            checks.add(() -> stage.each(ue, device -> has.check(stage, device, within)));
        }
        if (ue != null && charged != null) {
            checks.add(() -> stage.each(ue, device -> charged.check(stage, device, within)));
        }
        if (ue != null && account != null) {
            checks.add(() -> stage.each(ue, device -> account.check(stage, device, within)));
        }
        if (cell != null && neighbour != null && knows != null) {
            checks.add(() -> knows.check(stage, stage.enb(cell), stage.cell(neighbour), within));
        }
        StringJoiner outcomes = new StringJoiner("; ");
        return Step.inTurn(checks, check -> check.get().thenDo(outcome -> outcomes.add(outcome)))
                .map(done -> outcomes.toString());
    }

    private Step<String> checkBearer(Stage stage, String name) {
        for (Flow each : requireNonNull(stage.flows().get(name))) {
            if (!Objects.equals(each.qci(), qci)) {
                throw new Mismatch(
                        "flow " + name + " on QCI " + qci,
                        each.qci() == null ? "no bearer has carried it" : "QCI " + each.qci());
            }
        }
        return Step.of(name + " on QCI " + qci);
    }

    private Step<String> checkFlow(Stage stage, String name) {
        List<Flow> flows = requireNonNull(stage.flows().get(name));
        return stage.env()
                .until(() -> flows.stream().noneMatch(Flow::isUnfinished), ofMillis(5))
                .then(() -> {
                    List<Integer> sent = flows.stream().map(Flow::sent).toList();
                    Supplier<Flow.Tally> total = () -> IntStream.range(0, flows.size())
                            .mapToObj(i -> flows.get(i).tally(sent.get(i)))
                            .reduce(Flow.Tally::plus)
                            .orElseThrow();
                    return stage.await(() -> total.get().lost() == 0, within).map(done -> total.get());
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
