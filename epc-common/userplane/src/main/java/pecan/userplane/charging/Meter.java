package pecan.userplane.charging;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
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
import pecan.protocols.qos.Qci;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.step.Step;
import pecan.runtime.world.Timer;
import pecan.userplane.counters.Snapshot;

/**
 * One bearer's open record. Each record holds the difference between two readings of counters that are never reset, so
 * no byte is lost or counted twice between records. Readings come back in the order in which they were asked for.
 */
public final class Meter {
    /** The rating group of traffic that no rule has claimed. */
    private static final RatingGroup DEFAULT_RATING_GROUP = RatingGroup.DEFAULT;

    /** Whose bearer it is. */
    public record Party(Imsi imsi, @Nullable Msisdn msisdn, Apn apn) {}

    /** Where the UE is served: by which MME or S-GW, and in which cell. */
    public record Whereabouts(
            Ipv4Address servingNode, @Nullable UserLocation location) {}

    private final Charging charging;
    private final BearerTunnels tunnels;
    private final Party party;
    private Whereabouts whereabouts;
    private ChargingId chargingId = new ChargingId(0);
    private @Nullable Ipv4Address address;
    private @Nullable Qci qci;
    private Instant opened;
    private Usage recorded = Usage.NONE;
    private long records;
    private Timer timeLimit = Timer.NONE;
    private @Nullable Step<Void> closing;

    Meter(Charging charging, BearerTunnels tunnels, Party party, Whereabouts whereabouts) {
        this.charging = charging;
        this.tunnels = tunnels;
        this.party = party;
        this.whereabouts = whereabouts;
        opened = charging.env().now();
    }

    /** The bearer has been granted. One that never is, and carries nothing, leaves no record. */
    public void granted(@Nullable Ipv4Address ueAddress, Qci grantedQci) {
        address = ueAddress;
        qci = grantedQci;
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
        Whereabouts left = whereabouts;
        whereabouts = new Whereabouts(servingNode, location == null ? left.location() : location);
        boolean sameNode = servingNode.equals(left.servingNode());
        if (closing == null && charging.isOn() && !whereabouts.equals(left) && !(sameNode && left.location() == null)) {
            ClosingCause cause = sameNode ? ClosingCause.CHANGE_OF_CONDITION : ClosingCause.SERVING_NODE_CHANGE;
            tunnels.read().thenDo(usage -> cut(usage, cause, left));
        }
    }

    /** Closes the bearer's tunnels, and the last record with their final counts. */
    public Step<Void> close(ClosingCause cause) {
        if (closing == null) {
            timeLimit.cancel();
            closing = tunnels.close().thenDo(usage -> {
                if (charging.forget(this) && (qci != null || usage.total() > 0)) {
                    record(usage, cause, whereabouts, records == 0 ? null : records + 1);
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
        return tunnels.totalIn(snapshot) - recorded.total();
    }

    private void watchTime() {
        timeLimit.cancel();
        timeLimit = charging.env().schedule(charging.config().timeLimit(), () -> {
            Whereabouts here = whereabouts;
            watchTime();
            tunnels.read().thenDo(usage -> {
                if (!usage.equals(recorded)) {
                    cut(usage, ClosingCause.TIME_LIMIT, here);
                }
            });
        });
    }

    private void watchVolume(Usage now) {
        tunnels.watch(now, charging.config().volumeLimit() - now.minus(recorded).total(), this::checkVolume);
    }

    private void checkVolume() {
        if (closing != null) {
            return;
        }
        Whereabouts here = whereabouts;
        tunnels.read().thenDo(usage -> {
            if (usage.minus(recorded).total() >= charging.config().volumeLimit()) {
                cut(usage, ClosingCause.VOLUME_LIMIT, here);
            } else if (closing == null) {
                watchVolume(usage);
            }
        });
    }

    private void cut(Usage usage, ClosingCause cause, Whereabouts where) {
        record(usage, cause, where, records + 1);
        if (closing == null) {
            watch();
        }
    }

    private void record(Usage usage, ClosingCause cause, Whereabouts where, @Nullable Long sequence) {
        Instant now = charging.env().now();
        Usage used = usage.minus(recorded);
        RatingGroup ratingGroup = charging.type() == Cdr.Type.PGW ? DEFAULT_RATING_GROUP : null;
        charging.outbox()
                .add(number -> new Cdr(
                        charging.type(),
                        party.imsi(),
                        party.msisdn(),
                        charging.address(),
                        charging.nodeId(),
                        chargingId,
                        where.servingNode(),
                        party.apn(),
                        address == null ? null : UeAddress.of(address),
                        where.location(),
                        opened,
                        Duration.ofSeconds(Math.max(0, now.getEpochSecond() - opened.getEpochSecond())),
                        cause,
                        sequence,
                        number,
                        List.of(new Cdr.Container(
                                ratingGroup,
                                used.uplink(),
                                used.downlink(),
                                qci,
                                now,
                                cause.equals(ClosingCause.CHANGE_OF_CONDITION)
                                        ? Cdr.Change.LOCATION
                                        : Cdr.Change.RECORD_CLOSURE))));
        recorded = usage;
        opened = now;
        records++;
    }
}
