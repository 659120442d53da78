package pecan.protocols.gtpc;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import pecan.protocols.identity.Teid;
import pecan.protocols.octets.Octets;

class GtpcPropertiesTest {
    @Property(seed = "1", tries = 1000)
    void aMessageComesBackAsItWasSent(@ForAll long seed) {
        RandomRecords records = GtpcSamples.records(seed);
        GtpcMessage message = records.next(GtpcMessage.class);
        GtpcPdu pdu = Gtpc.encode(message, records.next(Teid.class), records.below(1 << 24));

        assertThat(GtpcPdu.decode(pdu.encode())).isEqualTo(pdu);
        assertThat(Gtpc.decode(pdu)).isEqualTo(message);
        if (message instanceof GtpcRequest<?> request) {
            assertThat(Gtpc.layout(MessageType.of(pdu.type())
                                    .orElseThrow()
                                    .reply()
                                    .orElseThrow())
                            .type())
                    .isEqualTo(request.responseType());
        }
        if (message instanceof GtpcCommand command) {
            GtpcResponse failure = command.failure(Cause.SERVICE_DENIED);
            GtpcPdu bare = Gtpc.rejection(pdu, Cause.SERVICE_DENIED, Teid.ZERO);
            assertThat(Gtpc.decode(Gtpc.encode(failure, Teid.ZERO, pdu.sequence())))
                    .isEqualTo(failure);
            assertThat(Gtpc.decode(bare)).hasSameClassAs(failure);
        }
    }

    @Property(seed = "1", tries = 600)
    void aDamagedMessageIsKeptWholeOrRefusedWithACause(@ForAll long seed) {
        RandomRecords records = GtpcSamples.records(seed);
        Octets sound =
                Gtpc.encode(records.next(GtpcMessage.class), Teid.ZERO, 1).encode();
        for (int i = 0; i < 50; i++) {
            Octets damaged = records.damaged(sound);
            try {
                GtpcPdu pdu = GtpcPdu.decode(damaged);
                assertThat(pdu.encode()).isEqualTo(damaged);
                pdu.sender().ifPresent(sender -> assertThat(pdu.ies()).isNotEmpty());
                Gtpc.decode(pdu);
            } catch (GtpcException refusal) {
                assertThat(refusal.cause().isAccepted()).isFalse();
            }
        }
    }
}
