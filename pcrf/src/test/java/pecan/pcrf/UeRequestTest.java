package pecan.pcrf;

import static org.assertj.core.api.Assertions.assertThat;
import static pecan.protocols.diameter.gx.ResourceRequest.Operation.ADDITION;
import static pecan.protocols.diameter.gx.ResourceRequest.Operation.DELETION;
import static pecan.protocols.diameter.gx.ResourceRequest.Operation.MODIFICATION;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import pecan.protocols.diameter.Result;
import pecan.protocols.diameter.gx.CreditControlAnswer;
import pecan.protocols.diameter.gx.ResourceRequest;
import pecan.protocols.diameter.gx.ResourceRequest.Filter;
import pecan.protocols.diameter.gx.RuleDefinition;
import pecan.protocols.diameter.gx.RuleFailure;
import pecan.protocols.diameter.gx.RuleQos;
import pecan.protocols.diameter.gx.RuleReport;
import pecan.protocols.ip.IpProtocol;
import pecan.protocols.ip.PortRange;
import pecan.protocols.ip.UeAddress;
import pecan.protocols.octets.Octets;
import pecan.protocols.qos.FlowDirection;
import pecan.protocols.qos.FlowFilter;
import pecan.protocols.qos.Qci;

class UeRequestTest {
    @AutoClose
    private final Bench bench = new Bench();

    private final Bench.Connection connection = bench.connect(Bench.INTERNET);

    private static FlowFilter port(int port) {
        return new FlowFilter(FlowDirection.BOTH, IpProtocol.UDP, null, PortRange.of(port), null, null);
    }

    private CreditControlAnswer ask(ResourceRequest.Operation operation, int qci, String gbr, Filter... filters) {
        RuleQos qos = new RuleQos(new Qci(qci), null, Bench.rate(gbr), null);
        return connection.update(
                request -> request.withResources(new ResourceRequest(operation, List.of(filters), qos)));
    }

    private static RuleDefinition rule(CreditControlAnswer answer) {
        return answer.decision().install().dynamic().getFirst();
    }

    private static List<FlowFilter> flows(RuleDefinition rule) {
        return rule.toRule(UeAddress.parse("10.45.0.2"), null).flows();
    }

    @Test
    void aUeAddsChangesAndDeletesItsFilters() {
        RuleDefinition made = rule(ask(ADDITION, 1, "64kbps", Filter.of(null, 5, port(1))));
        Octets first = made.flows().getFirst().filterId();
        assertThat(made.name()).isEqualTo("ue-1");
        assertThat(made.precedence()).isEqualTo(1005);
        assertThat(made.qos()).isEqualTo(new RuleQos(new Qci(1), Bench.rate("64kbps"), Bench.rate("64kbps"), null));

        RuleDefinition extended = rule(ask(ADDITION, 1, "1Mbps", Filter.named(first), Filter.of(null, 6, port(2))));
        Octets second = extended.flows().getLast().filterId();
        assertThat(flows(extended)).containsExactly(port(1), port(2));

        assertThat(flows(rule(ask(MODIFICATION, 1, "1Mbps", Filter.of(first, 5, port(3))))))
                .containsExactly(port(3), port(2));
        assertThat(rule(ask(MODIFICATION, 1, "9kbps", Filter.named(first)))
                        .qos()
                        .guaranteed())
                .isEqualTo(Bench.rate("9kbps"));
        assertThat(flows(rule(ask(DELETION, 1, "8kbps", Filter.named(first))))).containsExactly(port(2));
        assertThat(ask(DELETION, 1, "0kbps", Filter.named(second)).decision().remove())
                .containsExactly("ue-1");
        assertThat(bench.pushed).isEmpty();
    }

    @Test
    void whatTheProfileDoesNotAllowIsRefused() {
        Filter filter = Filter.of(null, 5, port(1));
        ask(ADDITION, 1, "600kbps", filter);
        assertThat(Stream.of(
                        ask(ADDITION, 2, "600kbps", filter),
                        ask(ADDITION, 65, "1kbps", filter),
                        ask(ADDITION, 1, "0kbps", filter)))
                .containsOnly(CreditControlAnswer.failed(Result.ERROR_BEARER_NOT_AUTHORIZED));
        assertThat(Stream.of(ask(ADDITION, 1, "1kbps"), ask(DELETION, 1, "1kbps", Filter.named(Octets.of(99)))))
                .containsOnly(CreditControlAnswer.failed(Result.ERROR_TRAFFIC_MAPPING_INFO_REJECTED));
        assertThat(bench.rules()).containsExactly("ue-1 PENDING");
    }

    @Test
    void aRuleWhoseBearerIsLostGivesItsRateBack() {
        ask(ADDITION, 1, "1Mbps", Filter.of(null, 5, port(1)));
        connection.report(RuleReport.failed(List.of("ue-1"), RuleFailure.RESOURCE_ALLOCATION_FAILURE));
        assertThat(ask(ADDITION, 1, "1Mbps", Filter.of(null, 5, port(1))).result())
                .isEqualTo(Result.SUCCESS);
    }

    @Test
    void aStricterProfileTakesTheRuleAway() {
        ask(ADDITION, 7, "0kbps", Filter.of(null, 5, port(1)));
        bench.assign("crawl");
        assertThat(bench.lastPush().remove()).containsExactly("ue-1");
    }
}
