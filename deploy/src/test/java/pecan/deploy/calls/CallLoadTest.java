package pecan.deploy.calls;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pecan.runtime.config.Deployment;

@Execution(ExecutionMode.CONCURRENT)
class CallLoadTest {
    private static final Deployment CONSTANT = Deployment.of("virtual.distribution=constant");

    /** What the HSS takes to look the callee up. */
    private static final double STORE_MILLIS = 0.2;

    /**
     * From the call flow. INVITE, 183, PRACK, its 200, UPDATE and 180 each cross 16 link delays and two call servers. The
     * HSS's answer takes two services, and the 180 waits one behind the UPDATE's 200: 96 delays and 15 services. Each side
     * holds the 183 back for its PCRF's answer, which is two services, or four if it pushes the rule to the P-GW first.
     */
    @ParameterizedTest
    @CsvSource({"LOCAL_PUSH, 23", "LOCAL_PULL, 19"})
    void aLoneCallTakesTheSumOfItsLinksAndServices(Scheme scheme, int services) {
        CallReport report =
                CallLoad.run(CONSTANT, new CallPlan(scheme, ofSeconds(60), ofMillis(10), ofMillis(3), 10, false, 1));

        assertThat(report.setUpMillis().mean()).isEqualTo(new Estimate(96 * 10 + services * 3 + STORE_MILLIS, 0));
        assertThat(report.meetsE721()).isTrue();
        assertThat(report.auditFindings()).isEmpty();
    }

    /** Ten SIP messages, two answers on Rx and the PCRF's word of the bearer; then BYE, its 200, and a third answer. */
    @ParameterizedTest
    @CsvSource({"true, 13", "false, 16"})
    void tearDownIsLoadUnlessCallsAreLeftUp(boolean setUpOnly, double messages) {
        CallReport report = CallLoad.run(
                CONSTANT, new CallPlan(Scheme.LOCAL_PUSH, ofMillis(500), ofMillis(1), ofMillis(1), 10, setUpOnly, 1));

        assertThat(report.nodes())
                .filteredOn(node -> node.name().equals("ims"))
                .extracting(CallReport.NodeLoad::messagesPerCall)
                .containsExactly(messages);
        assertThat(report.auditFindings()).isEmpty();
    }

    @Test
    void failedCallsAreCountedAndStayInTheMean() {
        Deployment narrow = Deployment.of("pcrf.links.backhaul.capacity.voice=100kbps");

        CallReport report = CallLoad.run(
                narrow, new CallPlan(Scheme.LOCAL_PUSH, ofSeconds(2), ofMillis(10), Duration.ZERO, 10, true, 1));

        // The first call, which is not measured, takes all the room. The others are refused when their 183 is on its
        // way back.
        assertThat(report.failed()).isEqualTo(10);
        assertThat(report.setUpMillis().mean().value()).isEqualTo(2 * 16 * 10 + STORE_MILLIS);
        assertThat(report.meetsE721()).isFalse();
    }

    @Test
    void aNodeThatCannotKeepUpIsReportedAsSaturated() {
        CallReport report = CallLoad.run(
                CONSTANT, new CallPlan(Scheme.LOCAL_PULL, ofMillis(5), Duration.ZERO, ofMillis(10), 10, false, 1));

        assertThat(report.busiest().name()).isEqualTo("ims");
        assertThat(report.saturated()).isTrue();
        assertThat(report.meetsE721()).isFalse();
    }
}
