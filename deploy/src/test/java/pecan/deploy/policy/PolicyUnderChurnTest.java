package pecan.deploy.policy;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static pecan.protocols.security.Direction.DOWNLINK;
import static pecan.protocols.security.Direction.UPLINK;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pecan.deploy.lab.Lab;
import pecan.protocols.cdr.Cdr;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.admin.PcrfApi;
import pecan.sim.enb.UeConnection;
import pecan.sim.traffic.Flow;
import pecan.sim.ue.Ue;

/** Rules come and go while a prepaid UE moves and idles, at moments that a seed chooses. */
class PolicyUnderChurnTest {
    private static final List<String> CELLS = List.of("west", "east", "north", "far");

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("pecan.seeds", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyNodeEndsWithTheSameBearersAndEveryByteIsChargedOnce(long seed) {
        Lab lab = Lab.at(
                "cells: {west: {enb: 1}, east: {enb: 2, capacity: 600kbps}, north: {enb: 3, x2: false}, far: {enb: 4, tac: 2, x2: false}}",
                "mme.tacs=[1]",
                "mmes={mme2: {tacs: [2]}}",
                "sgws={sgw2: {tacs: [2]}}",
                "pcrf={profiles: {prepaid: {online: true}}, apns: {internet: prepaid}}",
                "ocs-ofcs={opening-balance: 1000, quota-bytes: 100kB}",
                "charging.volume-limit=150000");
        SplittableRandom random = new SplittableRandom(seed);
        Ue phone = lab.attachedPhone();
        List<Flow> flows = List.of(lab.flowAt(phone, 50000, DOWNLINK), lab.flowAt(phone, 50001, UPLINK));

        for (int turn = 0; turn < 60; turn++) {
            int rule = random.nextInt(3);
            switch (random.nextInt(6)) {
                case 0, 1 ->
                    lab.install(
                            phone,
                            "r" + rule,
                            "{%s, rating-group: %d, flows: [{remote-port: %d}]}"
                                    .formatted(
                                            List.of("qci: 1, gbr: 448kbps", "qci: 1, gbr: 256kbps", "qci: 7", "qci: 9")
                                                    .get(random.nextInt(4)),
                                            random.nextInt(3),
                                            50000 + rule));
                case 2 -> lab.remove(phone, "r" + rule);
                case 3, 4 ->
                    phone.radio()
                            .moveTo(lab.cell(CELLS.get(random.nextInt(CELLS.size())))
                                    .position());
                default ->
                    lab.simulator
                            .connectionOf(phone)
                            .filter(UeConnection::isSettled)
                            .ifPresent(
                                    connection -> connection.askForRelease(pecan.protocols.s1ap.Cause.USER_INACTIVITY));
            }
            lab.world.runFor(ofMillis(random.nextInt(random.nextBoolean() ? 20 : 400)));
        }
        flows.forEach(Flow::stop);
        lab.world.runFor(ofSeconds(30));
        assertThat(lab.pings(phone)).isTrue();
        assertThat(lab.policy(phone).sessions().getFirst().rules())
                .noneMatch(state -> state.status() == PcrfApi.RuleStatus.PENDING);
        lab.assertLeavesCleanly(phone);

        long recorded = lab.records(Cdr.Type.PGW).stream()
                .mapToLong(cdr -> cdr.uplinkBytes() + cdr.downlinkBytes())
                .sum();
        long debited = lab
                .await(lab.core.call(
                        "ocs-ofcs",
                        OcsApi.ACCOUNT,
                        new OcsApi.Holder(phone.profile().imsi())))
                .usage()
                .stream()
                .mapToLong(usage -> usage.uplinkBytes() + usage.downlinkBytes())
                .sum();
        assertThat(List.of(recorded, debited))
                .containsOnly(lab.gateway("pgw").traffic().forwarded().bytes());
    }
}
