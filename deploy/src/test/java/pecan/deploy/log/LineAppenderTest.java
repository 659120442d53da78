package pecan.deploy.log;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineAppenderTest {
    private static final String FORGERY =
            "x\r\n2026-01-01 00:00:00.000 INFO mme: forged\u001b[2J\u009b31m\u0085\u2028\u2029\u202e\b\0\u007f\nepc: bye";

    private final List<String> lines = new ArrayList<>();
    private final List<Runnable> timers = new ArrayList<>();
    private final Logger log = new LoggerContext().getLogger("pecan.test");

    LineAppenderTest() {
        LineAppender appender = new LineAppender(() -> "mme", lines::add, timers::add);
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
}
