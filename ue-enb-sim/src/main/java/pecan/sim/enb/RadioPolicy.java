package pecan.sim.enb;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pecan.protocols.rrc.Measurement;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Range;
import pecan.runtime.document.Yaml;

/** How the simulated eNBs behave: the section {@code radio} of a scenario. */
public record RadioPolicy(
        @Doc("How downlink packets follow a UE. X2 handovers forward directly unless this is off.") @Default("direct")
        Forwarding forwarding,

        @Doc("Releases a UE after this long without a packet.") @Default("off")
        Optional<Duration> inactivity,

        @Doc("The measurement event that starts a handover.") @Default("a3")
        Trigger trigger,

        @Doc("For a3: by how many dB a neighbour must be stronger.") @Default("2") @Range(min = -15, max = 15)
        int offset,

        @Doc("For a4 and a5: the RSRP in dBm that a neighbour must exceed.")
        @Default("-95")
        @Range(min = -140, max = -44)
        int neighbourAbove,

        @Doc("For a5: the RSRP in dBm that the serving cell must be under.")
        @Default("-100")
        @Range(min = -140, max = -44)
        int servingBelow,

        @Doc("Has UEs measure neighbours only while the serving cell is under this RSRP, by the events A2 and A1.")
        @Range(min = -140, max = -44)
        @Nullable
        Integer searchBelow,

        @Doc("The events' hysteresis in dB.") @Default("1") @Range(min = 0, max = 15)
        int hysteresis,

        @Doc("How long an event's condition must hold.") @Default("40ms")
        Duration timeToTrigger,

        @Doc("The wait for a handover's preparation (TRELOCprep).") @Default("2s")
        Duration preparation,

        @Doc("The wait for its completion (TRELOCoverall).") @Default("5s")
        Duration completion) {

    public static final RadioPolicy DEFAULT = Binder.bind(RadioPolicy.class, Yaml.parse("", "the defaults"));

    public enum Forwarding {
        DIRECT,
        INDIRECT,
        OFF
    }

    public enum Trigger {
        A3,
        A4,
        A5
    }

    public RadioPolicy {
        if (!Measurement.TIMES_TO_TRIGGER.contains(timeToTrigger)) {
            throw new IllegalArgumentException("time-to-trigger must be one of "
                    + Measurement.TIMES_TO_TRIGGER.stream()
                            .map(time -> time.toMillis() + "ms")
                            .collect(joining(", ")));
        }
        if (!preparation.isPositive()
                || !completion.isPositive()
                || !inactivity.orElse(completion).isPositive()) {
            throw new IllegalArgumentException("a timer must be longer than 0s");
        }
    }
}
