package pecan.deploy.mobility;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slf4j.LoggerFactory;
import pecan.deploy.lab.Lab;
import pecan.mme.context.UeProcedure.Kind;
import pecan.protocols.security.Direction;
import pecan.runtime.admin.MmeApi;
import pecan.runtime.document.Names;
import pecan.sim.ue.Ue;
import pecan.testing.Prerequisites;

/** Each cell of the table in docs/collisions.md. */
@Isolated("logging is shared by the whole process")
class CollisionTest {
    private static final String CANNOT_MEET = "–";

    private final Logger root = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
    private final ListAppender<ILoggingEvent> log = new ListAppender<>();

    record Entry(Kind running, Kind arriving, String outcome) {
        @Override
        public String toString() {
            return Names.of(arriving) + " during " + Names.of(running) + ": " + outcome;
        }
    }

    @BeforeEach
    void listen() {
        log.start();
        root.addAppender(log);
    }

    @AfterEach
    void stopListening() {
        root.detachAppender(log);
    }

    @Test
    void theTableHasEveryPairOnce() throws IOException {
        assertThat(table().stream().map(entry -> List.of(entry.running(), entry.arriving())))
                .doesNotHaveDuplicates()
                .hasSize(Kind.values().length * Kind.values().length);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("table")
    void twoProceduresMeetAsTheTableSays(Entry entry) {
        Meeting meeting = new Meeting(entry.running(), entry.arriving());
        Lab lab = meeting.lab;
        String outcome = entry.outcome();
        Supplier<String> story = () -> entry + ", after " + lab.labels();

        meeting.hold();
        assertThat(procedure(lab)).as(story).isEqualTo(Names.of(entry.running()));
        long before = count(lab, entry);

        BooleanSupplier done = meeting.provoke();
        assertThat(count(lab, entry) - before).as(story).isEqualTo(outcome.equals(CANNOT_MEET) ? 0 : 1);
        assertThat(counted(lab, entry)).as(story).allMatch(met -> met.outcome().equals(outcome));
        if (outcome.equals("takes-over")) {
            // A UE that has been rejected is attaching again by now.
            assertThat(procedure(lab))
                    .as(story)
                    .isIn(Names.of(entry.arriving()), null, meeting.isDetaching() ? "attach" : null);
        } else {
            // The eNB releases a UE whose path switch has failed, and that ends what ran.
            boolean released = entry.arriving() == Kind.X2_HANDOVER && outcome.equals("dropped");
            assertThat(procedure(lab)).as(story).isEqualTo(released ? null : Names.of(entry.running()));
            assertThat(done.getAsBoolean()).as(story).isFalse();
        }

        meeting.release();
        lab.world.runFor(ofSeconds(1));
        assertThat(done.getAsBoolean()).as(story).isEqualTo(outcome.equals("takes-over") || outcome.equals("waits"));

        // Long enough for every retransmission and guard timer on either side.
        lab.world.runFor(ofMinutes(1));
        assertThat(lab.audit()).as(story).isEmpty();
        assertServiceGoesOn(meeting, entry, story);
        assertThat(log.list).noneMatch(line -> line.getThrowableProxy() != null || line.getLevel() == Level.ERROR);
    }

    @Test
    void aUeThatIsBeingPagedForDataIsToldOfItsDetach() {
        Lab lab = new Lab();
        Ue phone = lab.attachedPhone();
        lab.goIdle(phone);
        lab.delayNext("mme", "s1ap/Paging", ofSeconds(1));
        lab.flow(phone, 0, Direction.DOWNLINK, 1);
        lab.settle();
        lab.forgetMessages();

        lab.finish(lab.core.call(
                "mme", MmeApi.DETACH, new MmeApi.Detach(phone.profile().imsi(), false)));
        lab.world.runFor(ofMinutes(1));

        assertThat(lab.messages()).contains("DetachAccept").doesNotContain("AttachRequest");
        assertThat(lab.audit()).isEmpty();
    }

    /** Only a detach costs the UE its registration. After it the UE can attach again, if a reject has not made it. */
    private static void assertServiceGoesOn(Meeting meeting, Entry entry, Supplier<String> story) {
        Lab lab = meeting.lab;
        Ue phone = meeting.phone;
        long attaches = lab.count("AttachRequest");
        if (!meeting.isDetaching() && entry.arriving() != Kind.UE_DETACH && entry.arriving() != Kind.NETWORK_DETACH) {
            assertThat(attaches).as(story).isEqualTo(entry.arriving() == Kind.ATTACH ? 1 : 0);
        } else if (attaches == 0) {
            assertThat(lab.mme().ues()).as(story).allMatch(ue -> ue.state() == MmeApi.UeState.DETACHED);
            lab.attach(phone);
        }
        assertThat(lab.pings(phone)).as(story).isTrue();
        assertThat(lab.audit()).as(story).isEmpty();
    }

    private static @Nullable String procedure(Lab lab) {
        List<MmeApi.Ue> ues = lab.mme().ues();
        return ues.isEmpty() ? null : ues.getFirst().procedure();
    }

    private static long count(Lab lab, Entry entry) {
        return counted(lab, entry).stream().mapToLong(MmeApi.Collision::count).sum();
    }

    private static List<MmeApi.Collision> counted(Lab lab, Entry entry) {
        return lab.mme().collisions().stream()
                .filter(met -> met.running().equals(Names.of(entry.running()))
                        && met.arriving().equals(Names.of(entry.arriving())))
                .toList();
    }

    static List<Entry> table() throws IOException {
        List<String[]> rows = Files.readAllLines(Prerequisites.root().resolve("docs/collisions.md")).stream()
                .dropWhile(line -> !line.startsWith("|"))
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> line.substring(1).replace("*", "").strip().split(" *\\| *"))
                .toList();
        String[] header = rows.getFirst();
        List<Entry> entries = new ArrayList<>();
        for (String[] row : rows.subList(2, rows.size())) {
            for (int column = 1; column < header.length; column++) {
                entries.add(new Entry(kind(row[0]), kind(header[column]), row[column].replace(' ', '-')));
            }
        }
        return entries;
    }

    private static Kind kind(String name) {
        return Kind.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }
}
