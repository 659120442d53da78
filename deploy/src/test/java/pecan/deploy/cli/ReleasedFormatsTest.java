package pecan.deploy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.Duration.ofSeconds;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import pecan.deploy.core.VirtualCore;
import pecan.deploy.lab.Lab;
import pecan.hss.store.SubscriberStore;
import pecan.ocs.AccountStore;
import pecan.ofcs.CdrStore;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.octets.Octets;
import pecan.runtime.admin.HssApi;
import pecan.runtime.admin.OcsApi;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.store.Database;
import pecan.runtime.store.MemoryStorage;
import pecan.runtime.store.Storage;
import pecan.sim.ue.Ue;

/**
 * What release 0.1 left when its core died during a prepaid session: 4,500 bytes had gone down, and 2,000 up, and each
 * gateway's third record was still in its spool.
 */
class ReleasedFormatsTest {
    private static final List<String> STORES =
            List.of("subscribers", "spr", "accounts", "cdrs", "pgw-spool", "sgw-spool");
    private static final Imsi PREPAID = new Imsi("001010000000001");
    private static final Imsi BARRED = new Imsi("001019876543210");
    private static final String[] SETTINGS = {
        Lab.TWO_APNS,
        "pcrf.profiles={prepaid: {online: true, allowance: {bytes: 12000, then: slow}}, slow: {ambr: 1Mbps}}"
    };

    @AutoClose
    private final MemoryStorage storage = new MemoryStorage();

    private static String fixture(String name) throws IOException {
        try (InputStream in = requireNonNull(ReleasedFormatsTest.class.getResourceAsStream("release-0.1/" + name))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static void restore(Storage storage) throws IOException {
        for (String store : STORES) {
            Database database = storage.open(store + ".db", store);
            database.define("PRAGMA foreign_keys = off;" + fixture(store + ".sql") + "PRAGMA foreign_keys = on");
            storage.release(database);
        }
    }

    private static List<String> columnsAndIndexes(MemoryStorage storage, String store) {
        return storage.open(store + ".db", store).query("""
    SELECT concat_ws(' ', s.name, c.name, c.type, c."notnull", c.dflt_value, c.pk)
    FROM sqlite_schema s LEFT JOIN pragma_table_info(s.name) c ORDER BY s.name, c.cid""", row -> row.getString(1));
    }

    /** It fails if a released migration is changed, rather than followed by another. */
    @Test
    void migratedStoresAreLaidOutAsNewOnesAre() throws IOException {
        restore(storage);
        Lab.on(storage, 1, SETTINGS);

        try (VirtualCore fresh = new Lab().core) {
            for (String store : STORES) {
                assertThat(columnsAndIndexes(storage, store))
                        .isNotEmpty()
                        .isEqualTo(columnsAndIndexes(fresh.storage(), store));
            }
        }
    }

    @Test
    void aCoreFindsEverythingAndGoesOnFromThere() throws IOException {
        restore(storage);
        OcsApi.Account account = new AccountStore(
                        storage, Deployment.of().config().ocsOfcs())
                .find(PREPAID)
                .orElseThrow();
        assertThat(account.balance()).hasToString("4.999552");
        assertThat(account.usage()).containsExactly(new OcsApi.Usage(0, 1900, 4500, 2));
        assertThat(account.sessions()).hasSize(1);
        SubscriberStore subscribers =
                SubscriberStore.open(storage, Deployment.of().config());
        assertThat(subscribers.registrations())
                .extracting(HssApi.Registration::imsi)
                .containsExactly(PREPAID);
        assertThat(subscribers.servingCscf(BARRED)).contains("sip:scscf.example");
        assertThat(subscribers.cancellations())
                .extracting(SubscriberStore.Cancellation::mme)
                .containsExactly("mme.example");

        Lab lab = Lab.on(storage, 1, SETTINGS);
        lab.world.runFor(ofSeconds(30));
        Ue phone = lab.attachedPhone();

        for (Cdr.Type type : Cdr.Type.values()) {
            assertThat(lab.records(type))
                    .extracting(cdr -> cdr.localSequence() + ": " + cdr.uplinkBytes() + "/" + cdr.downlinkBytes())
                    .containsExactly("1: 0/2000", "2: 0/2000", "3: 1500/500");
        }
        PcrfApi.Policy policy = lab.policy(phone);
        assertThat(policy.assignments()).containsExactly(new PcrfApi.Assignment(Apn.WILDCARD, "prepaid"));
        assertThat(policy.usage()).containsExactly(new PcrfApi.Usage(new Apn("internet"), 6000));
        PcrfApi.Listing edits = lab.await(lab.core.ask("pcrf", PcrfApi.RULES));
        assertThat(edits.profiles())
                .contains(new PcrfApi.NamedProfile("talker", PcrfApi.Provenance.CREATED, List.of("voice")));
        assertThat(edits.rules())
                .singleElement()
                .satisfies(rule -> assertThat(rule.definition().gbr()).hasToString("64kbps"));
        assertThat(lab.pings(phone)).isTrue();
        assertThat(subscribers.find(PREPAID).orElseThrow().sqn().value()).isGreaterThan(33);
    }

    @Test
    void aCdrFileThatWasDueIsWrittenAsThatReleaseWouldHave() throws IOException {
        restore(storage);
        storage.open(CdrStore.FILE, "the store").update("UPDATE file SET written = 0");
        Lab.on(storage, 1, SETTINGS).settle();

        assertThat(storage.files())
                .containsEntry(
                        "cdr/ocs-ofcs_-_1.20260101_-_1200+0000",
                        Octets.parse(fixture("cdr-file.hex").replace("\n", "")));
    }

    /** The stores and the export hold the same subscribers and rules, once those that were owed are delivered. */
    @Test
    void itsExportIsReadAndALaterOneRefused(@TempDir Path folder) throws IOException {
        Terminal terminal = new Terminal(folder);
        restore(terminal.state.storage(terminal.deployment.config()));
        String export = fixture("export.csv");
        Path file = Files.writeString(folder.resolve("export.csv"), export);

        assertThat(terminal.epc("subscribers import " + file).successfulOut())
                .contains("0 new, 0 changed, 3 unchanged");
        assertThat(terminal.epc("subscribers export --keys").successfulOut()).isEqualTo(export);

        Files.writeString(file, export.replace(",1\n", ",2\n"));
        assertThat(terminal.epc("subscribers import " + file).err())
                .containsOnlyOnce("has format 2, from a later release")
                .contains("Nothing was imported");
    }

    @ParameterizedTest
    @FieldSource("STORES")
    void aStoreOfALaterFormatIsRefused(String store) {
        storage.open(store + ".db", store).define("PRAGMA user_version = 999");

        assertThatThrownBy(() -> Lab.on(storage, 1))
                .hasMessageContaining(store + " in memory has format 999, from a later release");
    }
}
