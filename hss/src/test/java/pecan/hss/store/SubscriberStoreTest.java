package pecan.hss.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pecan.protocols.diameter.s6a.CancelLocationRequest;
import pecan.protocols.diameter.s6a.CancellationType;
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
import pecan.runtime.store.Database;
import pecan.runtime.store.FolderStorage;
import pecan.runtime.store.Storage;
import pecan.runtime.store.StoreFailure;
import pecan.runtime.subscriber.Subscriber;
import pecan.testing.Dbms;
import pecan.testing.OnEachDbms;

@OnEachDbms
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

    /** A store that has had only the first migration. */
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
                    36865, 281474976710624, '015550100', true, 5000000000, 4000000000000, 'mme.example'),
                ('001011', 'xor', '000102030405060708090a0b0c0d0e0f', NULL, 0, 0, NULL, false, 0, 0, NULL);
            INSERT INTO subscriber_apn VALUES
                ('001019876543210', 0, 'internet', 7, 3, true, false, 1000000, 6000000000, '10.45.200.1'),
                ('001019876543210', 1, 'ims', 5, 15, false, true, 64000, 128000, NULL),
                ('001011', 0, 'internet', 9, 8, false, true, 0, 0, NULL);
            """;

    private final Dbms dbms;
    private final Storage storage;

    SubscriberStoreTest(Dbms dbms, @TempDir Path state) {
        this.dbms = dbms;
        storage = new FolderStorage(
                state,
                Deployment.of("database.url=" + dbms.emptyDatabase())
                        .config()
                        .database()
                        .url());
    }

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
        return SubscriberStore.open(storage, CONFIG);
    }

    private void sql(String script) {
        try (Database database = storage.openShared(SubscriberStore.FILE, "the store")) {
            database.define(script);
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
    void searchesAndPagesGoByDigitsInOrder() {
        try (SubscriberStore store = open()) {
            put(store, FULL);
            put(store, BARE);

            assertThat(store.page(SIM.plus(1), 2))
                    .extracting(Subscriber::imsi)
                    .containsExactly(SIM.plus(2), BARE.imsi());
            assertThat(store.search("5550", null, 9)).containsExactly(FULL);
            assertThat(store.search("0101", SIM.plus(2), 1)).containsExactly(BARE);
            assertThat(store.search("", BARE.imsi(), 9)).containsExactly(FULL);
            assertThat(store.search("4444", null, 9)).isEmpty();
            assertThat(store.hasKey(K)).isTrue();
        }
    }

    @Test
    void aStoreOpensAndIsReadWhileAnotherProcessWrites() {
        try (SubscriberStore importer = open()) {
            int seen = importer.transaction(() -> {
                importer.put(FULL);
                try (SubscriberStore console = open()) {
                    return console.count();
                }
            });

            assertThat(seen).isEqualTo(3);
        }
    }

    @Test
    void anMmeIsOwedOneCancellationHoweverItsNameIsSpelt() {
        SubscriberStore.Cancellation last = new SubscriberStore.Cancellation(
                new CancelLocationRequest(SIM, CancellationType.SUBSCRIPTION_WITHDRAWAL, true), "mme.example");
        try (SubscriberStore store = open()) {
            store.add(new SubscriberStore.Cancellation(
                    new CancelLocationRequest(SIM, CancellationType.MME_UPDATE_PROCEDURE, false), "MME.example"));
            store.add(last);

            assertThat(store.cancellations()).containsExactly(last);
            assertThat(store.dropCancellation(SIM, "Mme.Example")).isTrue();
            assertThat(store.cancellations()).isEmpty();
        }
    }

    @Test
    void aStoreOfFormat1OpensWhole() {
        sql(FORMAT_1 + dbms.setFormat(1));

        try (SubscriberStore store = open()) {
            assertThat(store.page(null, 10)).containsExactly(BARE, FULL);
            assertThat(store.registrations()).containsExactly(new HssApi.Registration(IMSI, "mme.example"));
        }
    }

    @Test
    void aStoreFromBeforeTheImsTakesPasswordsAndRegistrations() {
        sql(FORMAT_1 + dbms.setFormat(1));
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
    void aStoreOfALaterFormatIsRefused() {
        sql(FORMAT_1 + dbms.setFormat(999));

        assertThatThrownBy(this::open)
                .isInstanceOf(StoreFailure.class)
                .hasMessageContainingAll(
                        "the subscriber store", " has format 999", "later release", "use that release");
    }

    @Test
    void anotherProgramsDatabaseIsRefused() {
        sql("CREATE TABLE auc (imsi TEXT)");

        assertThatThrownBy(this::open).isInstanceOf(StoreFailure.class).hasMessageContaining("another program's");
    }

    @Test
    void aRowThatWasEditedBadlyIsReportedWithoutItsKey() {
        sql(FORMAT_1 + "UPDATE subscriber SET k = k || '0';" + dbms.setFormat(1));

        try (SubscriberStore store = open()) {
            assertThatThrownBy(() -> store.find(IMSI))
                    .isInstanceOf(StoreFailure.class)
                    .hasMessageContaining("not valid")
                    .hasMessageNotContaining("0a0b0c");
        }
    }
}
