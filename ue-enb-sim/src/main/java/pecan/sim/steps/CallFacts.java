package pecan.sim.steps;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Names;
import pecan.runtime.step.Step;
import pecan.sim.ims.Call;
import pecan.sim.ims.MediaStream;
import pecan.sim.scenario.CallEnds;

/** What a call is expected to show. */
public record CallFacts(
        @Doc("Its state, at both ends.") Call.@Nullable State state,
        @Doc("What the caller has received.") @Nullable Heard caller,
        @Doc("What the callee has received.") @Nullable Heard callee) {

    /** Of all its media together, since the call began. */
    public record Heard(
            @Doc("How many RTP packets.") @Nullable Count packets,

            @Doc("How many are missing before the last one that came.") @Nullable
            Count lost,

            @Doc("How many RTCP packets.") @Nullable Count reports) {
        void check(Call end, String who, StringJoiner wrong) {
            List<MediaStream.Reception> all =
                    end.streams().stream().map(MediaStream::reception).toList();
            Count.check(
                    packets,
                    all.stream().mapToInt(MediaStream.Reception::received).sum(),
                    "packets at the " + who,
                    wrong);
            Count.check(lost, all.stream().mapToInt(MediaStream.Reception::lost).sum(), "lost at the " + who, wrong);
            Count.check(
                    reports,
                    all.stream().mapToInt(MediaStream.Reception::reports).sum(),
                    "reports at the " + who,
                    wrong);
        }
    }

    Step<String> check(CallEnds call) {
        StringJoiner wrong = new StringJoiner(", ");
        if (state != null && call.ends().stream().anyMatch(end -> end.state() != state)) {
            wrong.add("the state " + Names.of(state));
        }
        if (caller != null) {
            caller.check(call.caller(), "caller", wrong);
        }
        if (callee != null) {
            callee.check(call.callee(), "callee", wrong);
        }
        String found = call.ends().stream()
                        .map(end -> Names.of(end.state()))
                        .distinct()
                        .collect(joining(" and ")) + "; " + call.report();
        if (wrong.length() > 0) {
            throw new Mismatch(wrong.toString(), found);
        }
        return Step.of(found);
    }
}
