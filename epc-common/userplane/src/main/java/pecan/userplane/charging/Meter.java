package pecan.userplane.charging;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.gtpc.ChargingId;
import pecan.protocols.gtpc.UserLocation;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Shared;
import pecan.protocols.qos.BearerQos;
import pecan.protocols.qos.Qci;
import pecan.runtime.step.Step;
import pecan.runtime.world.Timer;
import pecan.userplane.counters.Snapshot;

/**
 * One bearer's open record. Each record holds the difference between two readings of counters that are never reset, so
 * no byte is lost or counted twice between records. Readings come back in the order in which they were asked for.
 */
public final class Meter {
    /** Whose bearer it is. */
    public record Party(Imsi imsi, @Nullable Msisdn msisdn, Apn apn) {}

    /** Where the UE is served: by which MME or S-GW, and in which cell. */
    public record Whereabouts(
            Ipv4Address servingNode, @Nullable UserLocation location) {}

    /** What held while a record was open. */
    private record Conditions(Whereabouts where, @Nullable BearerQos qos) {}

    private final Charging charging;
    private final BearerTunnels tunnels;
    private final Party party;
    private Whereabouts whereabouts;
    private ChargingId chargingId = new ChargingId(0);
    private @Nullable UeAddress address;
    private @Nullable BearerQos qos;
    private Instant opened;
    private Reading recorded = Reading.NONE;
    private long records;
    private Timer timeLimit = Timer.NONE;
    private @Nullable Step<Void> closing;

    Meter(Charging charging, BearerTunnels tunnels, Party party, Whereabouts whereabouts) {
        this.charging = charging;
        this.tunnels = tunnels;
        this.party = party;
        this.whereabouts = Shared.of(whereabouts);
        opened = charging.env().now();
    }

    /**
     * The bearer has been granted this QoS. A change closes a partial record. A bearer that never is granted, and carries
     * nothing, leaves no record.
     */
    public void granted(@Nullable UeAddress ueAddress, BearerQos grantedQos) {
        Conditions before = conditions();
        address = ueAddress;
        qos = grantedQos;
        if (!grantedQos.equals(before.qos())) {
            cutFor(ClosingCause.CHANGE_OF_CONDITION, Cdr.Change.QOS, before);
        }
    }

    /** Null, from a peer that did not say, changes nothing. */
    public void identify(@Nullable ChargingId id) {
        chargingId = requireNonNullElse(id, chargingId);
    }

    public ChargingId chargingId() {
        return chargingId;
    }

    /** Closes a partial record if either has changed. A null location is the one last known. */
    public void move(Ipv4Address servingNode, @Nullable UserLocation location) {
        Conditions before = conditions();
        Whereabouts left = whereabouts;
        whereabouts = Shared.of(new Whereabouts(servingNode, location == null ? left.location() : location));
        if (!servingNode.equals(left.servingNode())) {
            cutFor(ClosingCause.SERVING_NODE_CHANGE, Cdr.Change.RECORD_CLOSURE, before);
        } else if (left.location() != null && !whereabouts.equals(left)) {
            cutFor(ClosingCause.CHANGE_OF_CONDITION, Cdr.Change.LOCATION, before);
        }
    }

    /** Closes the bearer's tunnels, and the last record with their final counts. */
    public Step<Void> close(ClosingCause cause) {
        if (closing == null) {
            timeLimit.cancel();
            closing = tunnels.close().thenDo(reading -> {
                if (charging.forget(this) && (qos != null || reading.sum().total() > 0)) {
                    record(reading, cause, Cdr.Change.RECORD_CLOSURE, conditions(), records == 0 ? null : records + 1);
                }
            });
        }
        return closing.shielded();
    }

    /** Starts the open record's limits. */
    void watch() {
        watchTime();
        watchVolume(recorded);
    }

    long unrecordedIn(Snapshot snapshot) {
        return tunnels.totalIn(snapshot) - recorded.sum().total();
    }

    private Conditions conditions() {
        return new Conditions(whereabouts, qos);
    }

    private void watchTime() {
        timeLimit.cancel();
        timeLimit = charging.env().schedule(charging.config().timeLimit(), () -> {
            Conditions now = conditions();
            watchTime();
            tunnels.read().thenDo(reading -> {
                if (unrecorded(reading) > 0) {
                    cut(reading, ClosingCause.TIME_LIMIT, Cdr.Change.RECORD_CLOSURE, now);
                }
            });
        });
    }

    private void watchVolume(Reading now) {
        tunnels.watch(now.sum(), charging.config().volumeLimit().bytes() - unrecorded(now), this::checkVolume);
    }

    private void checkVolume() {
        if (closing != null) {
            return;
        }
        Conditions now = conditions();
        tunnels.read().thenDo(reading -> {
            if (unrecorded(reading) >= charging.config().volumeLimit().bytes()) {
                cut(reading, ClosingCause.VOLUME_LIMIT, Cdr.Change.RECORD_CLOSURE, now);
            } else if (closing == null) {
                watchVolume(reading);
            }
        });
    }

    private long unrecorded(Reading reading) {
        return reading.sum().minus(recorded.sum()).total();
    }

    private void cutFor(ClosingCause cause, Cdr.Change change, Conditions before) {
        if (closing == null && charging.isOn() && before.qos() != null) {
            tunnels.read().thenDo(reading -> cut(reading, cause, change, before));
        }
    }

    private void cut(Reading reading, ClosingCause cause, Cdr.Change change, Conditions held) {
        if (charging.outbox().isFull()) {
            // The bytes stay in the open record, which is looked at again after as many more.
            if (closing == null) {
                tunnels.watch(reading.sum(), charging.config().volumeLimit().bytes(), this::checkVolume);
            }
            return;
        }
        record(reading, cause, change, held, records + 1);
        if (closing == null) {
            watch();
        }
    }

    private void record(
            Reading reading, ClosingCause cause, Cdr.Change change, Conditions held, @Nullable Long sequence) {
        Instant now = charging.env().now();
        Qci qci = held.qos() == null ? null : held.qos().qci();
        List<Cdr.Container> containers = new ArrayList<>();
        reading.since(recorded)
                .forEach((group, used) -> containers.add(new Cdr.Container(
                        charging.type() == Cdr.Type.PGW ? group : null,
                        used.uplink(),
                        used.downlink(),
                        qci,
                        now,
                        change)));
        charging.outbox()
                .add(number -> new Cdr(
                        charging.type(),
                        party.imsi(),
                        party.msisdn(),
                        charging.address(),
                        charging.nodeId(),
                        chargingId,
                        held.where().servingNode(),
                        party.apn(),
                        address,
                        held.where().location(),
                        opened,
                        Duration.ofSeconds(Math.max(0, now.getEpochSecond() - opened.getEpochSecond())),
                        cause,
                        sequence,
                        number,
                        containers));
        recorded = reading;
        opened = now;
        records++;
    }
}
