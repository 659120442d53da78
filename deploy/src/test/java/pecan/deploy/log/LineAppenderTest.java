package pecan.deploy.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pecan.protocols.identity.Imsi;
import pecan.protocols.identity.OfSubscriber;
import pecan.runtime.admin.LogApi;
import pecan.runtime.admin.Operations;
import pecan.runtime.config.Config;
import pecan.runtime.config.Deployment;
import pecan.runtime.document.Json;
import tools.jackson.databind.JsonNode;

class LineAppenderTest {
    private static final String FORGERY =
            "x\r\n2026-01-01 00:00:00.000 INFO mme: forged\u001b[2J\u009b31m\u0085\u2028\u2029\u202e\b\0\u007f\nepc: bye";

    private static final Imsi ALICE = new Imsi("001010000000001");
    private static final Imsi BOB = new Imsi("001010000000002");

    private final List<String> lines = new ArrayList<>();
    private final List<Runnable> timers = new ArrayList<>();
    private final Logger log = new LoggerContext().getLogger("pecan.test");

    private final LineAppender appender = new LineAppender(lines::add, timers::add);
    private final Operations operations = new Operations();

    LineAppenderTest() {
        configure("log.level=debug");
        appender.setContext(log.getLoggerContext());
        appender.start();
        log.addAppender(appender);
    }

    @Test
    void aPeersTextStaysOnItsLineAndSteersNoTerminal() {
        log.warn("eNB {} is refused", FORGERY);

        assertThat(lines).singleElement().asString().matches("[-0-9]+ [:.0-9]+ WARN mme: eNB x[ -~]+ is refused");
    }

    @Test
    void anExceptionThatQuotesAPeerForgesNoLine() {
        log.error("internal error", new IllegalStateException(FORGERY, new IllegalArgumentException(FORGERY)));

        assertThat(List.of(lines.getFirst().split("\n", -1)))
                .anyMatch(line -> line.contains("at pecan.deploy.log.LineAppenderTest"))
                .filteredOn(line -> !line.matches(" {4}[ -~]*"))
                .singleElement()
                .asString()
                .endsWith("ERROR mme: internal error");
    }

    @Test
    void aLongTextIsCut() {
        log.info("{}", "x".repeat(100_000));

        assertThat(lines.getFirst()).endsWith(": " + "x".repeat(LineAppender.LONGEST_MESSAGE) + "...");
    }

    @Test
    void aFloodOfOneKindIsCountedAndHidesNoOther() {
        for (int i = 0; i < 5000; i++) {
            log.warn("IMSI {}: attach rejected", i);
        }
        log.info("{} is gone", "enb1");

        assertThat(lines).hasSize(Throttle.MOST_OF_A_KIND + 1).last().asString().endsWith("enb1 is gone");
        assertThat(timers).hasSize(1);

        timers.removeFirst().run();
        assertThat(lines.getLast()).endsWith("WARN mme: suppressed 4900 lines like: IMSI 100: attach rejected");

        log.warn("IMSI {}: attach rejected", 5000);
        assertThat(lines.getLast()).endsWith("IMSI 5000: attach rejected");
        assertThat(timers).hasSize(1);
    }

    @Test
    void endlessKindsShareOneCount() {
        for (int i = 0; i < 5000; i++) {
            log.warn("kind " + i);
        }
        timers.removeFirst().run();

        int passed = Throttle.MOST_KINDS + Throttle.MOST_OF_A_KIND;
        assertThat(lines).hasSize(passed + 1).last().asString().contains("suppressed " + (5000 - passed) + " lines");
    }

    @Test
    void debuggingLosesNothing() {
        for (int i = 0; i < 500; i++) {
            log.debug("step {}", i);
        }

        assertThat(lines).hasSize(500);
    }

    @Test
    void theJsonFormIsOneObjectALineWhateverAPeerSays() {
        configure("log.format=json");
        log.warn("IMSI {}: refused, {}", ALICE, "\"}" + FORGERY);
        log.error("internal error", new IllegalStateException(FORGERY));
        assertThat(lines).hasSize(2).allMatch(line -> line.matches("[ -~]+"));
        JsonNode refused = Json.read(lines.getFirst(), JsonNode.class);
        assertThat(refused.propertyNames()).containsExactly("version", "time", "level", "node", "imsi", "message");
        assertThat(Instant.parse(refused.path("time").asString())).isAfter(Instant.EPOCH);
        assertThat(lines.getFirst()).contains("\"level\":\"warn\",\"node\":\"mme\",\"imsi\":\"001010000000001\"");
        assertThat(refused.path("message").asString()).startsWith("IMSI 001010000000001: refused, \"}x");
        assertThat(Json.read(lines.getLast(), JsonNode.class).path("trace").asString())
                .contains("\nat pecan.deploy.log.LineAppenderTest");
    }

    @Test
    void aRaisedSubscriberIsLoggedInFullAmidAFloodAndNoOtherIs() {
        configure("log.imsis.001010000000001=debug");
        OfSubscriber session = () -> ALICE;
        log.debug("{} of {}", "a step", BOB);
        log.debug("a step of nobody");
        assertThat(lines).isEmpty();
        log.debug("{} of {}", "a step", session);
        assertThat(lines).hasSize(1);
        for (int i = 0; i < 500; i++) {
            log.info("IMSI {}: attached", BOB);
        }
        log.info("IMSI {}: attached", ALICE);
        assertThat(lines).hasSize(Throttle.MOST_OF_A_KIND + 2).last().asString().endsWith(ALICE + ": attached");
    }

    @Test
    void nothingFiltersUnlessASubscriberIsRaised() {
        configure();
        assertThat(log.getLoggerContext().getTurboFilterList()).isEmpty();
        operations
                .call(LogApi.SET, new LogApi.Change(Config.Log.Level.DEBUG, ALICE))
                .result();
        log.debug("{} is raised", ALICE);
        operations.call(LogApi.RESET, new LogApi.Reset(ALICE)).result();
        log.debug("{} is not", ALICE);
        assertThat(lines).singleElement().asString().endsWith("is raised");
        assertThat(log.getLoggerContext().getTurboFilterList()).isEmpty();
    }

    @Test
    void onlySoManySubscribersAreRaised() {
        for (int i = 0; i < Config.Log.MOST_IMSIS; i++) {
            operations
                    .call(LogApi.SET, new LogApi.Change(Config.Log.Level.DEBUG, BOB.plus(i)))
                    .result();
        }
        assertThatThrownBy(operations.call(LogApi.SET, new LogApi.Change(Config.Log.Level.DEBUG, ALICE))::result)
                .hasMessageContaining("reset some");
    }

    private void configure(String... settings) {
        Config.Log config = Deployment.of(settings).config().log();
        Levels levels = new Levels(log.getLoggerContext(), config);
        levels.serve(operations);
        appender.speakFor(() -> "mme", InstantSource.system(), config.format(), levels);
    }
}
