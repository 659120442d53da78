package pecan.protocols.diameter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import pecan.protocols.gtpc.RandomRecords;
import pecan.protocols.octets.Octets;

class DiameterPropertiesTest {
    @Property(seed = "1", tries = 400)
    void anExchangeComesBackAsItWasSent(@ForAll long seed) {
        RandomRecords records = Exchange.records(seed);
        Exchange exchange = Exchange.of(records.oneOf(Exchange.REQUESTS), records);
        DiameterPdu request = DiameterPdu.decode(exchange.requestPdu().encode());
        DiameterPdu answer = DiameterPdu.decode(exchange.answerPdu().encode());

        assertThat(List.of(request, answer)).containsExactly(exchange.requestPdu(), exchange.answerPdu());
        assertThat(Diameter.decodeRequest(request)).isEqualTo(exchange.request());
        assertThat(Diameter.decodeAnswer(answer, exchange.request().answerType()))
                .isEqualTo(exchange.answer());
    }

    @Property(seed = "1", tries = 200)
    void aDamagedMessageIsReadOrRefusedWithAResult(@ForAll long seed) {
        RandomRecords records = Exchange.records(seed);
        Exchange exchange = Exchange.of(records.oneOf(Exchange.REQUESTS), records);
        for (int i = 0; i < 60; i++) {
            Octets damaged = records.damaged((i % 2 == 0 ? exchange.requestPdu() : exchange.answerPdu()).encode());
            try {
                DiameterPdu pdu = DiameterPdu.decode(damaged);
                assertThat(DiameterPdu.decode(pdu.encode())).isEqualTo(pdu);
                assertThat(Diameter.error(pdu, Result.UNABLE_TO_COMPLY, "hss", "example")
                                .result())
                        .contains(Result.UNABLE_TO_COMPLY);
                Diameter.decode(pdu);
            } catch (DiameterException refusal) {
                assertThat(refusal.result().isSuccess()).isFalse();
            }
        }
    }
}
