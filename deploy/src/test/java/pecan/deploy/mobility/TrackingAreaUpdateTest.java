package pecan.deploy.mobility;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.lab.Lab;
import pecan.protocols.nas.ie.AttachType;
import pecan.protocols.security.Direction;
import pecan.sim.radio.Position;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.PdnOptions;
import pecan.sim.ue.Ue;

class TrackingAreaUpdateTest {
    private final Lab lab = Lab.at(
            "cells: {west: {enb: 1}, east: {enb: 2, tac: 2}}",
            Lab.TWO_APNS,
            "mme.tacs=1",
            "mmes.mme2.tacs=2",
            "sgws.sgw2.tacs=2");
    private final Ue phone = lab.phone();

    private void idleWithTwoConnections(AttachType type) {
        lab.finish(phone.attach(lab.cell, type, PdnOptions.DEFAULT));
        lab.connect(phone, "ims");
        lab.goIdle(phone);
        lab.forgetMessages();
    }

    private void forget(PdnConnection pdn) {
        phone.registration().remove(pdn.defaultBearer());
    }

    private void assertRejectedAndAttachesAgain(String cause, Path folder) {
        lab.runUntilSent("AttachComplete");
        lab.settle();
        assertThat(lab.tshark(folder, "s1ap && nas_eps.nas_msg_emm_type == 0x4b"))
                .extracting(packet -> packet.value("nas_eps.emm.cause"))
                .containsExactly(cause);
        assertThat(lab.pings(phone)).isTrue();
    }

    @Test
    void situation9ACombinedUpdateIsAcceptedForEpsOnly(@TempDir Path folder) {
        idleWithTwoConnections(AttachType.COMBINED);
        lab.finish(phone.update(false));

        assertThat(lab.tshark(folder, "s1ap && nas_eps.nas_msg_emm_type == 0x49"))
                .singleElement()
                .satisfies(accept -> {
                    assertThat(accept.value("nas_eps.emm.cause")).isEqualTo("18");
                    assertThat(accept.value("nas_eps.emm.eps_update_result_value"))
                            .isEqualTo("0");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"west", "east"})
    void situation15ABearerThatThePhoneLacksIsDeleted(String cell) {
        idleWithTwoConnections(AttachType.EPS);
        forget(phone.registration().pdns().getFirst());
        lab.move(phone, cell);
        lab.finish(phone.update(true));

        assertThat(lab.gateway("pgw").sessions())
                .extracting(session -> session.apn().toString())
                .containsExactly("ims");
        assertThat(lab.pings(phone)).isTrue();
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void situation15WithNoBearerLeftTheUpdateIsRejected(@TempDir Path folder) {
        idleWithTwoConnections(AttachType.EPS);
        List.copyOf(phone.registration().pdns()).forEach(this::forget);
        phone.update(true);

        assertRejectedAndAttachesAgain("40", folder);
        assertThat(lab.count("InitialContextSetupRequest")).isOne();
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aPhoneThatWasDetachedWhileAwayIsToldSo(@TempDir Path folder) {
        idleWithTwoConnections(AttachType.EPS);
        phone.radio().moveTo(new Position(50_000, 0));
        lab.runUntilSent("DeleteSessionResponse");
        phone.radio().moveTo(lab.cell.position());

        assertRejectedAndAttachesAgain("10", folder);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aNewMmeThatHearsNothingFromTheOldOneCannotTellWhoThePhoneIs(@TempDir Path folder) {
        idleWithTwoConnections(AttachType.EPS);
        lab.drop("mme2", "ContextRequest", Integer.MAX_VALUE);
        phone.radio().moveTo(lab.cell("east").position());

        assertRejectedAndAttachesAgain("9", folder);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aPhoneThatMissesANewMmesAcceptComesBackWithItsOldGutiAndKeepsItsSessions() {
        idleWithTwoConnections(AttachType.EPS);
        lab.drop("mme2", "TrackingAreaUpdateAccept", 1);
        phone.radio().moveTo(lab.cell("east").position());
        lab.runUntilSent("UpdateLocationAnswer");
        lab.settle();
        phone.radio().dropConnection();
        lab.runUntilSent("TrackingAreaUpdateComplete");

        assertThat(lab.messages()).doesNotContain("TrackingAreaUpdateReject");
        assertThat(phone.registration().pdns()).hasSize(2);
        lab.assertLeavesCleanly(phone);
    }

    @Test
    void aPhoneThatMissesTheAcceptKeepsItsOldGutiAndIsStillPaged() {
        idleWithTwoConnections(AttachType.EPS);
        lab.drop("mme", "TrackingAreaUpdateAccept", 5);
        phone.update(false);
        lab.world.runFor(ofMinutes(2));

        assertThat(lab.tally(lab.flow(phone, 0, Direction.DOWNLINK, 1)).received())
                .isOne();
        lab.assertLeavesCleanly(phone);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ContextResponse", "IdentificationResponse"})
    void whatTheOldMmeSendsAfterThePhoneHasAttachedAgainIsNotTaken(String late) {
        idleWithTwoConnections(AttachType.EPS);
        lab.delayNext("mme", late, ofSeconds(2));
        if (late.equals("ContextResponse")) {
            phone.radio().moveTo(lab.cell("east").position());
        } else {
            phone.attach(lab.cell("east"), AttachType.EPS, PdnOptions.DEFAULT);
        }
        lab.world.runFor(ofMillis(500));
        // The new MME does not learn that the phone has left its first connection.
        lab.drop("sim", "UEContextReleaseRequest", 1);
        lab.finish(phone.attach(lab.cell("east"), AttachType.EPS, PdnOptions.DEFAULT));
        lab.forgetMessages();
        lab.world.runFor(ofMinutes(1));

        assertThat(lab.messages()).contains(late).doesNotContain("UpdateLocationRequest");
        assertThat(phone.isConnected()).isTrue();
        assertThat(lab.pings(phone)).isTrue();
        lab.assertLeavesCleanly(phone);
    }
}
