package pecan.deploy.overload;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Iterator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.deploy.lab.Lab;
import pecan.protocols.security.Direction;
import pecan.runtime.step.Step;
import pecan.sim.load.fleet.BareUe;
import pecan.sim.load.fleet.Procedure;
import pecan.sim.traffic.Flow;
import pecan.sim.ue.Ue;

/** An attach is nine messages to the MME, and two each to the HSS and the P-GW. That gives each one's capacity. */
@Execution(ExecutionMode.CONCURRENT)
class OverloadTest {
    private static final int SECONDS = 12;
    private static final Duration FLOOD = ofSeconds(SECONDS);
    private static final int RESIDENTS = 5 * SECONDS;

    @ParameterizedTest
    @CsvSource({
        "virtual.service-time.mme=2ms, 55, 0",
        "virtual.service-time.hss=20ms, 25, 4",
        "virtual.service-time.pgw=20ms virtual.distribution=exponential, 25, 0"
    })
    void atTenTimesItsCapacityTheCoreKeepsItsRateAndItsUesAndRecovers(String settings, int capacity, int heedlessEnbs) {
        Town town = new Town(RESIDENTS, 10 * capacity * SECONDS, heedlessEnbs, settings);
        Lab lab = town.lab;
        Flow download = lab.flow(lab.attachedPhone(), 0, Direction.DOWNLINK, 100 * SECONDS);

        town.flood(10 * capacity, FLOOD);
        town.keepResidentsBusy(FLOOD);
        lab.world.runFor(FLOOD);

        assertThat(town.attaches.completed).isBetween(capacity * SECONDS * 8 / 10, capacity * SECONDS * 11 / 10);
        assertThat(lab.metric("mme", "mme_overloaded")).isOne();
        assertThat(lab.messages()).contains("OverloadStart");

        lab.world.runFor(ofSeconds(15));
        assertThat(town.attaches.failed).isZero();
        assertThat(town.attaches.completed + town.attaches.shed).isEqualTo(10 * capacity * SECONDS);
        assertThat(town.served.completed).isEqualTo(RESIDENTS);
        assertThat(Duration.ofNanos(town.served.slowestNanos)).isLessThan(ofSeconds(2));
        assertThat(lab.tally(download).lost()).isZero();

        assertThat(lab.metric("mme", "mme_overloaded")).isZero();
        assertThat(lab.metric("mme", "mme_overloads")).isOne();
        assertThat(lab.metric("mme", "mme_overload_enbs")).isZero();
        assertThat(lab.pings(lab.attachedPhone())).isTrue();
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void withoutSheddingTheSameFloodBringsTheMmeDown() {
        Town town = new Town(RESIDENTS, 550 * SECONDS, 0, "virtual.service-time.mme=2ms mme.overload.enabled=false");

        town.flood(550, FLOOD);
        town.keepResidentsBusy(FLOOD);
        town.lab.world.runFor(FLOOD);

        assertThat(town.attaches.completed).isLessThan(55 * SECONDS / 4);
        assertThat(town.lab.core.backlog("mme").delay()).isGreaterThan(ofSeconds(2));
        assertThat(Duration.ofNanos(town.served.slowestNanos)).isGreaterThan(ofSeconds(2));
    }

    @Test
    void aBurstThatTheCoreSoonWorksOffIsNoOverload() {
        Town town = new Town(0, 400, 0, "virtual.service-time.hss=2ms");

        town.flood(400_000, ofMillis(1));
        town.lab.world.runFor(ofSeconds(3));

        assertThat(town.attaches.completed).isEqualTo(400);
        assertThat(town.lab.messages()).doesNotContain("OverloadStart");
    }

    @Test
    void aClosedLoopOnAVerySlowCoreIsNoOverloadAndFailsNobody() {
        Town town = new Town(0, 256, 0, "virtual.service-time.hss=25ms");

        town.lab.finish(town.fleet.attachAll());

        assertThat(town.fleet.attached()).hasSize(256);
        assertThat(town.lab.metric("mme", "mme_overloads")).isZero();
    }

    @Test
    void simulatedEnbsAndUesDoAsTheyAreTold() {
        Lab lab = new Lab("lab.subscribers=400", "virtual.service-time.hss=35ms");
        Ue resident = lab.attachedPhone();
        lab.goIdle(resident);
        Stream.generate(lab::phone).limit(360).forEach(lab::startAttach);
        Ue last = lab.phone();
        Step<Void> lastAttach = lab.startAttach(last);

        lab.world.runFor(ofMillis(1500));
        for (int late = 0; late < 30; late++) {
            lab.startAttach(lab.phone());
            lab.world.runFor(ofMillis(50));
        }
        assertThat(lab.messages()).contains("OverloadStart");
        assertThat(lab.count("RRCConnectionReject")).isPositive();
        assertThat(lab.pings(resident)).isTrue();

        assertThatThrownBy(() -> lab.await(lastAttach)).hasMessageContaining("#22");
        lab.world.runFor(ofSeconds(20));
        assertThat(lab.messages()).contains("OverloadStop");
        lab.forgetMessages();
        assertThatThrownBy(() -> lab.attach(last)).hasMessageContaining("told the UE to wait");
        assertThat(lab.messages()).doesNotContain("RRCConnectionRequest");

        lab.world.runFor(ofSeconds(60));
        lab.attach(last);
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void aStormOfServiceRequestsIsShedAndDetachesNobody() {
        Town town = new Town(600, 0, 4, "virtual.service-time.mme=5ms");
        Lab lab = town.lab;
        Ue caller = lab.attachedPhone();
        Ue updater = lab.attachedPhone();
        lab.goIdle(caller);
        lab.goIdle(updater);
        Iterator<BareUe> idle = town.residents.stream()
                .filter(ue -> ue.state() == BareUe.State.IDLE)
                .iterator();

        town.offer(400, ofSeconds(1), () -> town.perform(Procedure.SERVICE_REQUEST, idle.next(), town.served));
        lab.world.runFor(ofMillis(1200));
        Step<Void> call = caller.requestService();
        Step<Void> update = updater.update(false);

        assertThatThrownBy(() -> lab.await(call)).hasMessageContaining("Service Reject, EMM cause #22");
        assertThatThrownBy(() -> lab.await(update)).hasMessageContaining("Update Reject, EMM cause #22");
        lab.forgetMessages();
        lab.world.runFor(ofSeconds(25));
        assertThat(lab.messages()).doesNotContain("TrackingAreaUpdateRequest");
        assertThat(town.served.shed).isPositive();
        assertThat(town.served.failed).isZero();

        lab.world.runFor(ofSeconds(40));
        assertThat(updater.isUpdated()).isTrue();
        assertThat(lab.pings(caller)).isTrue();
        assertThat(lab.metric("mme", "mme_registered_ues")).isEqualTo(602);
        assertThat(lab.audit()).isEmpty();
    }
}
