package pecan.hss.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.Msisdn;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.ip.PdnType;
import pecan.protocols.qos.Arp;
import pecan.protocols.qos.BitRate;
import pecan.protocols.qos.BitRates;
import pecan.protocols.qos.Qci;
import pecan.protocols.security.AkaAlgorithm;
import pecan.protocols.security.Credentials;
import pecan.protocols.security.Key;
import pecan.protocols.security.Sqn;
import pecan.runtime.admin.HssApi;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.Password;
import pecan.runtime.store.FolderStorage;
import pecan.runtime.store.StoreFailure;
import pecan.runtime.subscriber.Subscriber;

class SubscriberStoreTest {
    private static final Config CONFIG = Deployment.of("lab.subscribers=3").config();
    private static final Imsi SIM = new Imsi("001010000000001");
    private static final Imsi IMSI = new Imsi("001019876543210");
    private static final Ipv4Address ADDRESS = Ipv4Address.parse("10.45.200.1");
    private static final Key K = Key.parse("000102030405060708090a0b0c0d0e0f");

    /** No two fields are alike, and the numbers need more than 32 bits. */
    private static final Subscriber FULL = new Subscriber(
            IMSI,
            new Credentials(AkaAlgorithm.MILENAGE, K, Key.parse("00112233445566778899aabbccddeeff")),
            0x9001,
            new Sqn(0xffff_ffff_ffe0L),
            new Msisdn("015550100"),
            true,
            rates("5Gbps", "4Tbps"),
            List.of(
                    new Subscriber.Access(
                            new Apn("internet"),
                            PdnType.IPV4V6,
                            new Qci(7),
                            new Arp(3, true, false),
                            rates("1Mbps", "6Gbps"),
                            ADDRESS,
                            null,
                            null),
                    new Subscriber.Access(
                            new Apn("ims"),
                            PdnType.IPV4V6,
                            new Qci(5),
                            new Arp(15, false, true),
                            rates("64kbps", "128kbps"),
                            null,
                            null,
                            null)),
            null);

    private static final Subscriber BARE = new Subscriber(
            new Imsi("001011"),
            new Credentials(AkaAlgorithm.XOR, K, null),
            0,
            Sqn.ZERO,
            null,
            false,
            BitRates.ZERO,
            List.of(Subscriber.Access.standard(new Apn("internet"), BitRates.ZERO)),
            null);

    /** A store as the first release wrote it. This text never changes: every later release must open it. */
    private static final String FORMAT_1 = """
            CREATE TABLE subscriber (
                imsi TEXT PRIMARY KEY, algorithm TEXT NOT NULL, k TEXT NOT NULL, opc TEXT, amf INTEGER NOT NULL,
                sqn BIGINT NOT NULL, msisdn TEXT, barred BOOLEAN NOT NULL, ambr_up BIGINT NOT NULL,
                ambr_down BIGINT NOT NULL, mme TEXT) WITHOUT ROWID;
            CREATE TABLE subscriber_apn (
                imsi TEXT NOT NULL REFERENCES subscriber ON DELETE CASCADE, position INTEGER NOT NULL,
                apn TEXT NOT NULL, qci INTEGER NOT NULL, priority INTEGER NOT NULL, may_preempt BOOLEAN NOT NULL,
                preemptable BOOLEAN NOT NULL, ambr_up BIGINT NOT NULL, ambr_down BIGINT NOT NULL, ipv4 TEXT,
                PRIMARY KEY (imsi, position)) WITHOUT ROWID;
            CREATE INDEX subscriber_apn_ipv4 ON subscriber_apn (ipv4) WHERE ipv4 IS NOT NULL;
            INSERT INTO subscriber VALUES
                ('001019876543210', 'milenage', '000102030405060708090a0b0c0d0e0f', '00112233445566778899aabbccddeeff',
                    36865, 281474976710624, '015550100', 1, 5000000000, 4000000000000, 'mme.example'),
                ('001011', 'xor', '000102030405060708090a0b0c0d0e0f', NULL, 0, 0, NULL, 0, 0, 0, NULL);
            INSERT INTO subscriber_apn VALUES
                ('001019876543210', 0, 'internet', 7, 3, 1, 0, 1000000, 6000000000, '10.45.200.1'),
                ('001019876543210', 1, 'ims', 5, 15, 0, 1, 64000, 128000, NULL),
                ('001011', 0, 'internet', 9, 8, 0, 1, 0, 0, NULL);
            PRAGMA user_version = 1;
            """;

    @TempDir
    Path state;

    private static BitRates rates(String uplink, String downlink) {
        return new BitRates(BitRate.parse(uplink), BitRate.parse(downlink));
    }

    private static void put(SubscriberStore store, Subscriber subscriber) {
        store.transaction(() -> {
            store.put(subscriber);
            return subscriber;
        });
    }

    private SubscriberStore open() {
        return SubscriberStore.open(new FolderStorage(state), CONFIG);
    }

    private Path file() {
        return state.resolve(SubscriberStore.FILE);
    }

    private void sql(String script) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file());
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(script);
        }
    }

    @Test
    void everyFieldComesBack() {
        try (SubscriberStore store = open()) {
            put(store, FULL);
            put(store, BARE);
        }
        try (SubscriberStore store = open()) {
            assertThat(store.find(IMSI)).contains(FULL);
            assertThat(store.find(BARE.imsi())).contains(BARE);
            assertThat(store.holdersOf(ADDRESS)).containsExactly(IMSI);
        }
    }

    @Test
    void replacingASubscriberKeepsItsRegistrationAndDeletingItFreesItsAddress() {
        try (SubscriberStore store = open()) {
            put(store, Subscriber.lab(IMSI, CONFIG));
            store.setServingMme(IMSI, "mme.example");
            put(store, FULL);
            assertThat(store.find(IMSI)).contains(FULL);
            assertThat(store.servingMme(IMSI)).contains("mme.example");

            assertThat(store.delete(IMSI)).isTrue();
            assertThat(store.delete(IMSI)).isFalse();
            assertThat(store.holdersOf(ADDRESS)).isEmpty();
        }
    }

    @Test
    void anSqnSurvivesReopeningAndTestSimsAreMadeOnlyOnce() {
        try (SubscriberStore store = open()) {
            store.setSqn(SIM, new Sqn(4242));
            store.delete(SIM.plus(1));
        }
        try (SubscriberStore store = open()) {
            assertThat(store.find(SIM).map(Subscriber::sqn)).contains(new Sqn(4242));
            assertThat(store.page(SIM, 10)).extracting(Subscriber::imsi).containsExactly(SIM.plus(2));
        }
    }

    @Test
    void twoOpenStoresSeeEachOthersChanges() {
        try (SubscriberStore hss = open();
                SubscriberStore command = open()) {
            assertThat(hss.find(IMSI)).isEmpty();
            put(command, FULL);
            command.bar(SIM);
            assertThat(hss.find(IMSI)).contains(FULL);
            assertThat(hss.find(SIM).map(Subscriber::barred)).contains(true);

            hss.setSqn(IMSI, new Sqn(33));
            assertThat(command.find(IMSI).map(Subscriber::sqn)).contains(new Sqn(33));
        }
    }

    @Test
    void aFailedTransactionChangesNothingAndTheNextOneWorks() {
        try (SubscriberStore store = open()) {
            List<Subscriber> before = store.page(null, 10);

            assertThatThrownBy(() -> store.transaction(() -> {
                        store.put(FULL);
                        store.delete(SIM);
                        throw new IllegalStateException("second thoughts");
                    }))
                    .hasMessage("second thoughts");

            assertThat(store.page(null, 10)).isEqualTo(before);
            put(store, FULL);
            assertThat(store.count()).isEqualTo(4);
        }
    }

    @Test
    void anyPathWillDo() throws IOException {
        Path odd = Files.createDirectory(state.resolve("my lab?mode=ro 100%25 %#1"));
        try (SubscriberStore store = SubscriberStore.open(new FolderStorage(odd), CONFIG)) {
            put(store, FULL);
        }
        try (SubscriberStore store = SubscriberStore.open(new FolderStorage(odd), CONFIG)) {
            assertThat(store.find(IMSI)).contains(FULL);
        }
        assertThat(odd.resolve(SubscriberStore.FILE)).isNotEmptyFile();
        assertThat(state.toFile().list()).hasSize(1);
    }

    @Test
    void aStoreOfFormat1OpensWhole() throws SQLException {
        sql(FORMAT_1);

        try (SubscriberStore store = open()) {
            assertThat(store.page(null, 10)).containsExactly(BARE, FULL);
            assertThat(store.registrations()).containsExactly(new HssApi.Registration(IMSI, "mme.example"));
        }
    }

    @Test
    void aStoreFromBeforeTheImsTakesPasswordsAndRegistrations() throws SQLException {
        sql(FORMAT_1);
        Subscriber softphone = new Subscriber(
                IMSI,
                FULL.credentials(),
                FULL.amf(),
                FULL.sqn(),
                FULL.msisdn(),
                false,
                FULL.ambr(),
                FULL.apns(),
                new Password("sesame"));
        try (SubscriberStore store = open()) {
            assertThat(store.servingCscf(IMSI)).isEmpty();
            store.setServingCscf(IMSI, "sip:scscf.example");
            put(store, softphone);
        }
        try (SubscriberStore store = open()) {
            assertThat(store.find(new Msisdn("015550100"))).contains(softphone);
            assertThat(store.servingCscf(IMSI)).contains("sip:scscf.example");
        }
    }

    @Test
    void aStoreOfALaterFormatIsRefused() throws SQLException {
        sql(FORMAT_1 + "PRAGMA user_version = 999;");

        assertThatThrownBy(this::open)
                .isInstanceOf(StoreFailure.class)
                .hasMessageContainingAll(file() + " has format 999", "later release", "use that release");
    }

    @Test
    void aFileThatIsNoDatabaseIsRefusedAndLeftAlone() throws IOException {
        String text = "imsi,k,opc\n".repeat(50);
        Files.writeString(file(), text);

        assertThatThrownBy(this::open)
                .isInstanceOf(StoreFailure.class)
                .hasMessageContainingAll(file() + " is not a database", "move it away");
        assertThat(file()).hasContent(text);
    }

    @Test
    void anotherProgramsDatabaseIsRefused() throws SQLException {
        sql("CREATE TABLE auc (imsi TEXT)");

        assertThatThrownBy(this::open).isInstanceOf(StoreFailure.class).hasMessageContaining("another program's");
    }

    @Test
    void aRowThatWasEditedBadlyIsReportedWithoutItsKey() throws SQLException {
        sql(FORMAT_1 + "UPDATE subscriber SET k = k || '0';");

        try (SubscriberStore store = open()) {
            assertThatThrownBy(() -> store.find(IMSI))
                    .isInstanceOf(StoreFailure.class)
                    .hasMessageContaining("not valid")
                    .hasMessageNotContaining("0a0b0c");
        }
    }
}
