package pecan.sim.steps;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.qos.FlowDirection;
import pecan.runtime.config.ImsConfig;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Range;
import pecan.runtime.sip.SipRefusal;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.sim.ims.Call;
import pecan.sim.ims.Codec;
import pecan.sim.ims.Outgoing;
import pecan.sim.ims.Phone;
import pecan.sim.ims.Telephony;
import pecan.sim.scenario.CallEnds;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;

@Name("call")
@Doc("A registered UE makes a call, and waits until it is up.")
public record CallStep(
        @Doc("The caller.") Located<String> ue,

        @Doc("Another UE by name, vod for the media server, or a SIP or tel URI.")
        Located<String> to,

        @Doc("The name by which later steps know it.") @Default("call")
        Located<String> name,

        @Doc("Its media. By default audio, or video from vod.")
        List<Codec> media,

        @Doc("Whether a simulated callee answers at once. If not, the step ends when it rings.") @Default("true")
        boolean answer,

        @Doc("The SIP status with which it is expected to fail, such as 486.") @Range(min = 300, max = 699) @Nullable
        Integer rejected)
        implements Action {
    public CallStep {
        if (media.stream().distinct().count() < media.size()) {
            throw new IllegalArgumentException("media names one kind twice");
        }
    }

    @Override
    public void check(Cast cast) {
        cast.requireUe(ue);
        cast.addCall(name);
        if (!to.value().contains(":")) {
            Cast.require(
                    "callee",
                    to,
                    Stream.concat(Stream.of(ImsConfig.MEDIA_SERVER), cast.ues().stream())
                            .toList());
        } else if (!to.value().matches("(sip|tel):[!-;=?-~]+")) {
            throw to.problem("to must be a SIP or tel URI, such as tel:+15550100");
        }
    }

    @Override
    public Step<String> perform(Stage stage) {
        Telephony telephony = stage.simulator().telephony();
        Phone caller = telephony.phoneOf(stage.ues(ue.value()).getFirst());
        boolean onDemand = to.value().equals(ImsConfig.MEDIA_SERVER);
        String target = onDemand
                ? caller.uriOf(to.value())
                : to.value().contains(":")
                        ? to.value()
                        : telephony.phoneOf(stage.ues(to.value()).getFirst()).uri();
        Outgoing outgoing = caller.dial(
                target,
                media.isEmpty() ? List.of(onDemand ? Codec.VIDEO : Codec.AUDIO) : media,
                onDemand ? FlowDirection.DOWN : FlowDirection.BOTH);
        CallEnds call = new CallEnds(outgoing);
        stage.calls().put(name.value(), call);
        Runnable stopListening = telephony.onCall(incoming -> {
            if (call.take(incoming) && answer) {
                incoming.answer();
            }
        });
        outgoing.ended().always(stopListening);
        if (onDemand) {
            telephony.serveMedia();
        }
        Step<Void> reached = answer
                ? outgoing.connected()
                        .then(() -> Step.all(
                                call.ends().stream().map(Call::connected).toList()))
                : outgoing.ringing();
        return reached.map(done -> Optional.<Failure>empty())
                .onFailure(failure -> Step.of(Optional.of(failure)))
                .map(failure -> outcome(call, failure.orElse(null)));
    }

    private String outcome(CallEnds call, @Nullable Failure failure) {
        Integer status = switch (failure) {
            case Outgoing.Refused refusal -> refusal.status();
            case SipRefusal own -> SipRefusal.statusOf(own).code();
            case null, default -> null;
        };
        if (rejected == null && failure != null) {
            throw failure;
        }
        if (!Objects.equals(status, rejected)) {
            throw new Mismatch("the status " + rejected, failure == null ? "the call went through" : failure.reason());
        }
        return name.value() + ", " + (failure != null ? failure.reason() : (answer ? "" : "ringing, ") + call.report());
    }
}
