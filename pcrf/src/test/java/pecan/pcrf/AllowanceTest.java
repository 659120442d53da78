package pecan.pcrf;

import static org.assertj.core.api.Assertions.assertThat;
import static pecan.pcrf.Bench.IMSI;
import static pecan.pcrf.Bench.INTERNET;
import static pecan.pcrf.Bench.rate;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.credit.TerminationCause;
import pecan.protocols.diameter.gx.CreditControlAnswer;
import pecan.protocols.diameter.gx.CreditControlRequest;
import pecan.protocols.diameter.gx.Decision;
import pecan.protocols.diameter.gx.EventTrigger;
import pecan.protocols.diameter.gx.UsageGrant;
import pecan.runtime.admin.PcrfApi;
import pecan.testing.Dbms;
import pecan.testing.OnEachDbms;

@OnEachDbms
class AllowanceTest {
    @AutoClose
    private final Bench bench;

    AllowanceTest(Dbms dbms) {
        bench = new Bench(dbms);
    }

    @BeforeEach
    void assign() {
        bench.assign("capped");
    }

    private static List<UsageGrant> grant(long bytes) {
        return List.of(UsageGrant.forSession("allowance", bytes));
    }

    private long used() {
        return bench.show().usage().stream().mapToLong(PcrfApi.Usage::bytes).sum();
    }

    @Test
    void grantsStopAtEachAllowanceOfAChain() {
        Bench.Connection connection = bench.connect(INTERNET);
        assertThat(connection.first.usage()).isEqualTo(grant(1000));
        assertThat(connection.first.triggers()).contains(EventTrigger.USAGE_REPORT);
        assertThat(connection.use(3700).usage()).isEqualTo(grant(300));

        Decision slow = connection.use(300);
        assertThat(slow.ambr()).isEqualTo(rate("1Mbps"));
        assertThat(slow.usage()).isEqualTo(grant(100));

        Decision crawl = connection.use(400);
        assertThat(crawl.ambr()).isEqualTo(rate("64kbps"));
        assertThat(crawl.usage()).isEmpty();
    }

    @Test
    void usageOutlastsItsSessionAndThePcrf() {
        bench.connect(INTERNET).end(3990);
        bench.restartPcrf();
        assertThat(bench.connect(INTERNET).first.usage()).isEqualTo(grant(10));
        assertThat(bench.connect(Bench.IMS).first.usage()).isEqualTo(grant(1000));
    }

    @Test
    void aRepeatedRequestIsAnsweredTheSameAndCountedOnce() {
        Bench.Connection connection = bench.connect(INTERNET);
        CreditControlRequest first = CreditControlRequest.update(1).withUsage(Bench.usage(4000));
        CreditControlAnswer answer = connection.send(first);
        assertThat(connection.send(first)).isEqualTo(answer);
        connection.send(CreditControlRequest.update(3).withUsage(Bench.usage(20)));
        connection.send(first);
        connection.send(CreditControlRequest.update(2).withUsage(Bench.usage(300)));
        CreditControlRequest last =
                CreditControlRequest.termination(4, TerminationCause.LOGOUT).withUsage(Bench.usage(1));
        assertThat(List.of(connection.send(last), connection.send(last)))
                .containsOnly(CreditControlAnswer.of(Decision.NONE));
        assertThat(used()).isEqualTo(4321);
        assertThat(connection.send(first).result()).isEqualTo(Result.UNKNOWN_SESSION_ID);
    }

    @Test
    void twoSessionsTogetherAreNeverGrantedMoreThanIsLeft() {
        bench.connect(INTERNET).end(2500);
        Bench.Connection one = bench.connect(INTERNET);
        Bench.Connection other = bench.connect(INTERNET);
        assertThat(one.first.usage()).isEqualTo(grant(1000));
        assertThat(other.first.usage()).isEqualTo(grant(500));
        assertThat(other.use(500).ambr()).isEqualTo(rate("1Mbps"));

        one.end(100);

        assertThat(bench.lastPush().ambr()).isEqualTo(Bench.SUBSCRIBED);
    }

    @Test
    void aResetLiftsTheThrottleAndForgivesWhatWasNotYetReported() {
        Bench.Connection connection = bench.connect(INTERNET);
        connection.use(4000);

        bench.call(PcrfApi.RESET_USAGE, new PcrfApi.Target(IMSI, null));

        assertThat(bench.pushed).hasSize(1);
        assertThat(bench.lastPush().ambr()).isEqualTo(Bench.SUBSCRIBED);
        assertThat(bench.lastPush().usage().getFirst().reportNow()).isTrue();
        assertThat(connection.use(70).usage()).isEqualTo(grant(1000));
        connection.use(5);
        assertThat(used()).isEqualTo(5);
    }

    @Test
    void aProfileWithoutAnAllowanceStopsTheMonitoring() {
        Bench.Connection connection = bench.connect(INTERNET);
        bench.assign("silver");
        assertThat(bench.lastPush().usage().getFirst().disable()).isTrue();
        assertThat(connection.use(70)).isEqualTo(Decision.NONE);
        assertThat(used()).isEqualTo(70);
    }
}
