package pecan.ofcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.cdr.CdrFile;
import pecan.protocols.cdr.ClosingCause;
import pecan.protocols.gtpc.ChargingId;
import pecan.protocols.identity.Imsi;
import pecan.protocols.ip.Ipv4Address;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.RatingGroup;
import pecan.runtime.admin.OfcsApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.store.FolderStorage;
import pecan.runtime.store.Storage;
import pecan.runtime.virtual.VirtualWorld;
import pecan.testing.Dbms;
import pecan.testing.OnEachDbms;

@OnEachDbms
class CdrStoreTest {
    private static final Imsi ONE = new Imsi("001010000000001");
    private static final Imsi OTHER = new Imsi("001010000000002");
    private static final Ipv4Address GATEWAY = Ipv4Address.parse("192.0.2.1");
    private static final Instant START = VirtualWorld.EPOCH;
    private static final long BYTES = 5_000_000_000L;
    private static final OfcsApi.Filter ALL = new OfcsApi.Filter(null, null, null, null, null, null);
    private static final Octets UNREADABLE = Octets.of(0, 1, 2);

    private final Storage storage;

    @AutoClose
    private final CdrStore store;

    CdrStoreTest(Dbms dbms, @TempDir Path state) {
        storage = new FolderStorage(
                state,
                Deployment.of("database.url=" + dbms.emptyDatabase())
                        .config()
                        .database()
                        .url());
        store = new CdrStore(storage);
        add(
                record(1, Cdr.Type.PGW, ONE),
                record(2, Cdr.Type.SGW, ONE),
                record(3, Cdr.Type.PGW, OTHER),
                record(4, Cdr.Type.PGW, null));
    }

    /** It was opened as many seconds after the start as its number says. */
    private static Octets record(long number, Cdr.Type type, @Nullable Imsi imsi) {
        Cdr.Container container = new Cdr.Container(
                type == Cdr.Type.PGW ? new RatingGroup(7) : null, number, BYTES, null, START, Cdr.Change.QOS);
        return new Cdr(
                        type,
                        imsi,
                        null,
                        GATEWAY,
                        null,
                        new ChargingId(1),
                        null,
                        null,
                        null,
                        null,
                        START.plusSeconds(number),
                        Duration.ZERO,
                        ClosingCause.NORMAL_RELEASE,
                        null,
                        number,
                        List.of(container))
                .encode();
    }

    private CdrStore.Intake add(Octets... records) {
        return store.database().transaction(() -> store.insert(List.of(records), START));
    }

    private List<Long> ids(OfcsApi.Filter filter) {
        return store.page(filter, 0, 9).stream().map(CdrStore.Stored::id).toList();
    }

    @Test
    void eachFilterChoosesItsRecords() {
        long start = START.getEpochSecond();

        assertThat(ids(new OfcsApi.Filter(Cdr.Type.PGW, ONE, null, null, null, null)))
                .containsExactly(1L);
        assertThat(ids(new OfcsApi.Filter(null, null, start + 2, start + 4, null, null)))
                .containsExactly(2L, 3L);
        assertThat(ids(new OfcsApi.Filter(null, null, null, null, 3L, null))).containsExactly(4L);
        assertThat(ids(new OfcsApi.Filter(null, null, null, null, null, new OfcsApi.Series(GATEWAY, 3, 9))))
                .containsExactly(3L, 4L);
        assertThat(store.sum(ALL)).isEqualTo(new OfcsApi.Sum(4, 10, 4 * BYTES));
        assertThat(store.sum(new OfcsApi.Filter(Cdr.Type.SGW, OTHER, null, null, null, null)))
                .isEqualTo(new OfcsApi.Sum(0, 0, 0));
    }

    @Test
    void pagesRunBothWaysPastADuplicateAndWhatCannotBeRead() {
        assertThat(add(record(1, Cdr.Type.PGW, ONE), UNREADABLE, UNREADABLE, record(5, Cdr.Type.SGW, OTHER)))
                .isEqualTo(new CdrStore.Intake(2, false));

        assertThat(store.page(ALL, 3, 2)).extracting(CdrStore.Stored::id).containsExactly(4L, 6L);
        assertThat(store.latest(ALL, Long.MAX_VALUE, 2))
                .extracting(CdrStore.Stored::id)
                .containsExactly(6L, 4L);
        assertThat(store.latest(ALL, 2, 2))
                .extracting(stored -> stored.cdr().encode())
                .containsExactly(record(1, Cdr.Type.PGW, ONE));
    }

    @Test
    void aFileIsOwedUntilItIsWrittenAndHoldsRecordsAsTheyCame() {
        add(UNREADABLE);
        store.planFiles(3, CdrFile.Closure.TIME_LIMIT, START);
        store.markWritten(1);

        assertThat(store.unwrittenFiles()).containsExactly(2L);
        assertThat(store.file(2, "ofcs", GATEWAY))
                .isEqualTo(new CdrFile(
                        "ofcs",
                        GATEWAY,
                        2,
                        START,
                        START,
                        START,
                        CdrFile.Closure.TIME_LIMIT,
                        List.of(record(4, Cdr.Type.PGW, null), UNREADABLE)));
    }

    @Test
    void twoReplicasPutNoRecordIntoTwoFiles() {
        add(LongStream.rangeClosed(5, 100)
                .mapToObj(number -> record(number, Cdr.Type.PGW, ONE))
                .toArray(Octets[]::new));
        try (CdrStore replica = new CdrStore(storage)) {
            CompletableFuture<Void> beside =
                    CompletableFuture.runAsync(() -> replica.planFiles(1, CdrFile.Closure.NORMAL, START));
            store.planFiles(1, CdrFile.Closure.NORMAL, START);
            beside.join();
        }

        assertThat(store.unwrittenFiles()).hasSize(100);
    }
}
