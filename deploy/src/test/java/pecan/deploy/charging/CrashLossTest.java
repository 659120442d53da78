package pecan.deploy.charging;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.deploy.lab.Lab;
import pecan.ocs.AccountStore;
import pecan.ofcs.CdrStore;
import pecan.protocols.nas.ie.EsmCause;
import pecan.protocols.security.Direction;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Yaml;
import pecan.runtime.store.Database;
import pecan.sim.audit.Audit;
import pecan.sim.ue.Ue;

/** What a gateway's crash may lose, and what the audit says when it loses more. */
class CrashLossTest {
    private final Lab lab = new Lab(
            "charging.volume-limit=2000",
            "pcrf={profiles: {prepaid: {online: true}}, apns: {internet: prepaid}}",
            "ocs-ofcs={opening-balance: 1, quota-bytes: 3kB}");
    private final Ue phone = lab.attachedPhone();

    /** Leaves two records at each gateway, and 500 bytes in an open one. */
    private void download() {
        lab.flow(phone, 0, Direction.DOWNLINK, 45);
        lab.world.runFor(ofSeconds(5));
    }

    private void crash(String gateway) {
        lab.crash(gateway);
        lab.core.start(gateway);
        lab.world.runFor(ofSeconds(90));
    }

    private Database disk(String file) {
        return lab.core.storage().open(file, "the store");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sgw", "pgw"})
    void theOpenRecordMayBeLostAndNotOneByteMore(String gateway) {
        download();
        crash(gateway);
        assertThat(lab.audit()).isEmpty();

        disk(CdrStore.FILE)
                .update("UPDATE record SET downlink = downlink - 1 WHERE type = ? AND local_sequence = 1", gateway);

        assertThat(lab.audit())
                .containsExactly(
                        gateway
                                + " had forwarded 4500 bytes when it crashed, and could lose 500, but the OFCS has records of 3999");
    }

    @Test
    void recordsThatHaveOnlyJustClosedMayBeLost() {
        lab.flow(phone, 0, Direction.DOWNLINK, 25);
        lab.world.runFor(Duration.ofMillis(80));
        assertThat(lab.gateway("pgw").charges().recentBytes()).isEqualTo(2000);

        crash("pgw");

        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void recordsThatTheSpoolHasNotTakenInTimeAreBeyondTheBound() {
        disk("pgw-spool.db").update("PRAGMA query_only = true");
        download();
        lab.crash("pgw");
        disk("pgw-spool.db").update("PRAGMA query_only = false");
        lab.core.start("pgw");
        lab.world.runFor(ofSeconds(90));

        assertThat(lab.audit())
                .containsExactly(
                        "pgw had forwarded 4500 bytes when it crashed, and could lose 500, but the OFCS has records of 0");
    }

    @Test
    void unreportedUsageMayBeLostAndNotOneByteMore() {
        download();
        crash("pgw");

        disk(AccountStore.FILE).update("UPDATE run SET bytes = bytes - 1 WHERE bytes > 0");

        assertThat(lab.audit())
                .containsExactly(
                        "pgw had forwarded 4500 bytes on credit when it crashed, and could lose 2100, but the OCS has debited 2399");
    }

    /** This audit takes the limits for lower than they are, as if the gateway had not kept to them. */
    @Test
    void whatIsBeyondTheLimitsIsNotForgiven() {
        Lab lax = new Lab(
                "pcrf={profiles: {prepaid: {online: true}}, apns: {internet: prepaid}}", "ocs-ofcs.opening-balance=1");
        Deployment strict = lax.deployment.with(
                List.of(Yaml.setting("charging.volume-limit=2000"), Yaml.setting("ocs-ofcs.quota-bytes=3kB")));
        Audit audit = new Audit(strict, lax.core, lax.simulator);
        lax.flow(lax.attachedPhone(), 0, Direction.DOWNLINK, 130);
        lax.world.runFor(ofSeconds(5));

        lax.await(audit.beforeCrash("pgw"));
        lax.core.kill("pgw");
        lax.core.start("pgw");
        lax.world.runFor(ofSeconds(90));

        assertThat(lax.await(audit.run()))
                .containsExactly(
                        "pgw had forwarded 13000 bytes when it crashed, and could lose 11000, but the OFCS has records of 0",
                        "pgw had forwarded 13000 bytes on credit when it crashed, and could lose 12000, but the OCS has debited 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sgw", "pgw"})
    void aGatewayWhoseSpoolFailsRefusesNewSessionsAndLosesNoRecord(String gateway) {
        Database spool = disk(gateway + "-spool.db");
        spool.update("PRAGMA query_only = true");
        download();

        assertThat(lab.rejection(lab.phone()).esmCause()).isEqualTo(new EsmCause(26));
        assertThat(lab.pings(phone)).isTrue();

        spool.update("PRAGMA query_only = false");
        lab.world.runFor(ofSeconds(15));

        assertThat(lab.pings(lab.attachedPhone())).isTrue();
        assertThat(lab.gateway(gateway).charges().spooledBytes()).isZero();
        assertThat(lab.audit()).isEmpty();
    }

    @Test
    void aPolicyChangeThatTheDiskRefusesIsWrittenWhenItCanBe() {
        Database spr = disk("spr.db");
        spr.update("PRAGMA query_only = true");
        PcrfApi.Assign change = new PcrfApi.Assign(phone.profile().imsi(), null, "prepaid");
        assertThatThrownBy(() -> lab.await(lab.core.call("pcrf", PcrfApi.ASSIGN, change)))
                .hasMessageContaining("a restart may lose it");

        spr.update("PRAGMA query_only = false");
        lab.world.runFor(ofSeconds(15));
        crash("pcrf");

        assertThat(lab.policy(phone).assignments())
                .extracting(PcrfApi.Assignment::profile)
                .containsExactly("prepaid");
    }
}
