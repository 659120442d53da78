package pecan.sim.ue;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Ebi;
import pecan.protocols.octets.Octets;
import pecan.protocols.pdcp.PdcpEntity;
import pecan.protocols.rrc.Drb;
import pecan.protocols.security.Direction;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;
import pecan.sim.radio.AccessKeys;
import pecan.sim.radio.RadioEnd;

/** A connected UE's data radio bearers. Their COUNTs go on through handovers. */
final class RadioBearers {
    /** Packets that came this shortly before a handover count as a flow that it interrupts. */
    private static final Duration FLOWING = ofMillis(200);

    private static final Duration GAP_PATIENCE = ofSeconds(5);

    private record Bearer(Drb drb, PdcpEntity pdcp) {}

    private final Environment env;
    private final Map<Integer, Bearer> bearers = new LinkedHashMap<>();
    private @Nullable Long lastPacketNanos;
    private Step<Long> nextPacket = Step.of(0L);

    RadioBearers(Environment env) {
        this.env = env;
    }

    void add(Drb drb, AccessKeys keys) {
        bearers.put(drb.id(), new Bearer(drb, keys.protect(PdcpEntity.drb(drb.id(), Direction.UPLINK))));
    }

    /** Gives the EPS bearers that have lost their radio bearer. */
    List<Ebi> release(List<Integer> ids) {
        return ids.stream()
                .map(bearers::remove)
                .filter(Objects::nonNull)
                .map(bearer -> bearer.drb().ebi())
                .toList();
    }

    void rekey(AccessKeys keys) {
        bearers.values().forEach(bearer -> keys.protect(bearer.pdcp()));
    }

    void send(RadioEnd link, Ebi ebi, Octets packet) {
        for (Bearer bearer : bearers.values()) {
            if (bearer.drb().ebi().equals(ebi)) {
                link.sendData(bearer.drb().id(), bearer.pdcp().send(packet));
            }
        }
    }

    void receive(int drb, Octets pdu, BiConsumer<Ebi, Octets> upperLayer) {
        Bearer bearer = bearers.get(drb);
        if (bearer == null || !(bearer.pdcp().receive(pdu) instanceof PdcpEntity.Delivered delivered)) {
            return;
        }
        lastPacketNanos = env.nanoTime();
        nextPacket.succeed(lastPacketNanos);
        upperLayer.accept(bearer.drb().ebi(), delivered.sdu());
    }

    /** From the last packet before an interruption that began then, to the next. Fails if none were flowing. */
    Step<Duration> gapSince(long startNanos) {
        Long last = lastPacketNanos;
        if (last == null || startNanos - last > FLOWING.toNanos()) {
            return Step.failed(new Failure("no packets were flowing"));
        }
        nextPacket = new Step<>();
        return env.within(GAP_PATIENCE, "the flow has ended", nextPacket).map(now -> Duration.ofNanos(now - last));
    }
}
