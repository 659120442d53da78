package pecan.protocols.ran;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.Mutations;
import pecan.testing.Reference;
import pecan.testing.Tshark;

/** What holds for both S1AP and X2AP. {@code M} is the protocol's message. */
public abstract class CodecTest<M> {
    /** What the codec made of a PDU. There is no message if the PDU is faulty or not modelled. */
    public record Received<M>(
            String name,
            List<RawIe> ies,
            Octets reencoded,
            @Nullable M message,
            @Nullable M report) {}

    private final String protocol;
    private final Function<M, Octets> encoder;
    private final Function<M, String> names;
    private final BiConsumer<M, Tshark.Packet> agreement;

    protected CodecTest(
            String protocol,
            Function<M, Octets> encoder,
            Function<M, String> names,
            BiConsumer<M, Tshark.Packet> agreement) {
        this.protocol = protocol;
        this.encoder = encoder;
        this.names = names;
        this.agreement = agreement;
    }

    protected abstract List<M> oneOfEach(long seed);

    /** Further messages for tshark to read. */
    protected abstract List<M> edgeCases();

    /** tshark's names for the parts of an IE that our records leave out, so that we encode that IE differently. */
    protected abstract Set<String> passedOver();

    protected abstract Received<M> receive(Octets octets);

    /** An IE without its criticality, which some senders get wrong. */
    protected String comparable(RawIe ie) {
        return ie.id() + "=" + ie.value();
    }

    @Test
    protected void otherImplementationsMessagesAreReadAsTsharkReadsThem() {
        List<Reference.Pdu> references = Reference.pdus(protocol);
        List<Tshark.Packet> packets = Tshark.dissect(
                protocol, references.stream().map(Reference.Pdu::hex).toList());
        Set<String> modelled = oneOfEach(1).stream().map(names).collect(Collectors.toSet());
        assertThat(packets).isNotEmpty().hasSameSizeAs(references);
        for (int i = 0; i < references.size(); i++) {
            Reference.Pdu reference = references.get(i);
            Received<M> received = receive(Octets.parse(reference.hex()));
            assertThat(received.name()).isEqualTo(reference.message());
            assertThat(received.reencoded()).as("%s", reference).hasToString(reference.hex());
            M message = received.message();
            assertThat(message != null)
                    .as("%s is understood", reference)
                    .isEqualTo(modelled.contains(reference.message()));
            if (message != null) {
                assertThat(received.report()).isNull();
                agreement.accept(message, packets.get(i));
                comesBack(message);
                if (packets.get(i).fields().stream()
                        .noneMatch(field -> passedOver().contains(field.name()))) {
                    assertThat(values(received))
                            .as("%s", reference)
                            .containsAll(values(receive(encoder.apply(message))));
                }
            }
        }
    }

    @Test
    protected void tsharkReadsOurMessagesAsWeMeantThem() {
        List<M> messages = new ArrayList<>(edgeCases());
        for (int seed = 0; seed < 10; seed++) {
            messages.addAll(oneOfEach(seed));
        }
        List<Tshark.Packet> packets = Tshark.dissect(
                protocol, messages.stream().map(encoder).map(Octets::toString).toList());
        for (int i = 0; i < messages.size(); i++) {
            String name = names.apply(messages.get(i));
            assertThat(packets.get(i).complaints()).as(name).isEmpty();
            assertThat(nameIn(packets.get(i))).isEqualTo(name);
            agreement.accept(messages.get(i), packets.get(i));
        }
    }

    @Property(seed = "1", tries = 100)
    protected void everyMessageComesBack(@ForAll long seed) {
        oneOfEach(seed).forEach(this::comesBack);
    }

    @Property(seed = "1", tries = 100)
    protected void damagedMessagesAreJudgedOrMalformed(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        for (M message : oneOfEach(seed)) {
            survivesDamage(encoder.apply(message), random);
        }
    }

    protected void survivesDamage(Octets octets, RandomGenerator random) {
        for (int i = 0; i < 10; i++) {
            Received<M> received;
            try {
                received = receive(Mutations.mutate(octets, random));
            } catch (MalformedException _) {
                continue;
            }
            assertThat(receive(received.reencoded())).isEqualTo(received);
            if (received.report() != null) {
                comesBack(received.report());
            }
        }
    }

    protected void comesBack(M message) {
        Octets octets = encoder.apply(message);
        Received<M> received = receive(octets);
        assertThat(received).isEqualTo(new Received<>(names.apply(message), received.ies(), octets, message, null));
    }

    private List<String> values(Received<M> received) {
        return received.ies().stream().map(this::comparable).toList();
    }

    /** The message's name: the first field inside the PDU's value. */
    private String nameIn(Tshark.Packet packet) {
        List<Tshark.Field> fields = packet.fields();
        return fields.get(
                        fields.indexOf(packet.named(protocol + ".value_element").getFirst()) + 1)
                .label();
    }
}
