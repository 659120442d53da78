package pecan.protocols.s1ap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pecan.protocols.identity.Ebi;
import pecan.protocols.identity.Ecgi;
import pecan.protocols.identity.GlobalEnbId;
import pecan.protocols.identity.Plmn;
import pecan.protocols.identity.Tai;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;
import pecan.protocols.per.Mutations;
import pecan.protocols.per.UnknownValueException;
import pecan.testing.Reference;

/** What eNBs tell each other through an MME. {@link S1apTest} compares the same containers with tshark's reading. */
class ContainersTest {
    private static final Plmn HOME = Plmn.parse("001/01");

    @Test
    void otherImplementationsContainersAreOpened() {
        int opened = 0;
        for (Reference.Pdu reference : Reference.pdus("s1ap")) {
            if (!(S1ap.decode(Octets.parse(reference.hex())) instanceof Decoded.Understood understood)) {
                continue;
            }
            switch (understood.message()) {
                case HandoverRequest request ->
                    assertThat(SourceToTarget.decode(request.container()).history())
                            .hasSize(1);
                case HandoverCommand command ->
                    assertThat(TargetToSource.decode(command.container()).encode())
                            .isEqualTo(command.container());
                case EnbStatusTransfer status ->
                    assertThat(StatusContainer.encode(StatusContainer.decode(status.container())))
                            .isEqualTo(status.container());
                default -> {
                    continue;
                }
            }
            opened++;
        }
        assertThat(opened).isPositive();
    }

    @Test
    void onlyTheLatestSixteenCellsAreKept() {
        List<Ecgi> cells =
                IntStream.range(0, 20).mapToObj(id -> new Ecgi(HOME, id)).toList();
        SourceToTarget container = new SourceToTarget(Samples.RRC_PREPARATION, List.of(), cells.getLast(), cells);
        assertThat(SourceToTarget.decode(container.encode()).history()).isEqualTo(cells.subList(0, 16));
    }

    @Test
    void cellsOfOtherRatsAndBearersWithoutForwardingArePassedOver() {
        // Encoded by Erlang/OTP: bearers 5 (proposed) and 6, and a cell each of UTRAN, GERAN, NG-RAN and E-UTRAN.
        Octets container = Octets.parse(
                "6002000001004e40024500004e4001060000f11000000010063202010248000201030000f11000000021800009");
        assertThat(SourceToTarget.decode(container))
                .isEqualTo(new SourceToTarget(
                        Samples.RRC_PREPARATION, List.of(Ebi.FIRST), new Ecgi(HOME, 1), List.of(new Ecgi(HOME, 2))));
    }

    @Test
    void aHistoryWithoutAnEutranCellIsRefused() {
        Octets container = Octets.parse("6002000001004e40024500004e4001060000f1100000001006" + "02020102");
        assertThatThrownBy(() -> SourceToTarget.decode(container)).hasMessageContaining("without an E-UTRAN cell");
    }

    @Test
    void theTargetOfAnySonTransferIsRead() {
        HandoverTarget target = new HandoverTarget(GlobalEnbId.macro(HOME, 1), new Tai(HOME, 1));
        String enbs = "0000f110" + "00000010" + "00f110" + "0001" + "0000f110" + "00000020" + "00f110" + "0002";
        assertThat(SonTransfer.decode(Octets.parse(enbs + "00")).target()).isEqualTo(target);
        // A request for time synchronisation, a reply without an address, and a report.
        for (String information : List.of("2000", "40", "8007" + "00ce40" + "03000100")) {
            Octets son = Octets.parse(enbs + information);
            assertThat(SonTransfer.targetOf(son)).isEqualTo(target);
            assertThatThrownBy(() -> SonTransfer.decode(son)).isInstanceOf(UnknownValueException.class);
            Decoded passedOn = S1ap.decode(S1ap.encode(new MmeConfigurationTransfer(son)));
            assertThat(((Decoded.Understood) passedOn).message()).isEqualTo(new MmeConfigurationTransfer(son));
        }
    }

    @Property(seed = "1", tries = 200)
    void everyContainerComesBack(@ForAll long seed) {
        Samples samples = new Samples(seed);
        SourceToTarget toTarget = samples.sourceToTarget();
        assertThat(SourceToTarget.decode(toTarget.encode())).isEqualTo(toTarget);
        List<BearerStatus> statuses = samples.statuses();
        assertThat(StatusContainer.decode(StatusContainer.encode(statuses))).isEqualTo(statuses);
        SonTransfer son = samples.son();
        assertThat(SonTransfer.decode(son.encode())).isEqualTo(son);
        assertThat(SonTransfer.targetOf(son.encode())).isEqualTo(son.target());
    }

    @Property(seed = "1", tries = 200)
    void damagedContainersAreReadOrMalformed(@ForAll long seed) {
        Samples samples = new Samples(seed);
        RandomGenerator random = new SplittableRandom(seed);
        damage(samples.sourceToTarget().encode(), random, SourceToTarget::decode);
        damage(new TargetToSource(Samples.RRC_COMMAND).encode(), random, TargetToSource::decode);
        damage(StatusContainer.encode(samples.statuses()), random, StatusContainer::decode);
        damage(samples.son().encode(), random, SonTransfer::decode);
        damage(samples.son().encode(), random, SonTransfer::targetOf);
    }

    private static void damage(Octets container, RandomGenerator random, Consumer<Octets> decoder) {
        for (int i = 0; i < 20; i++) {
            Throwable thrown = catchThrowable(() -> decoder.accept(Mutations.mutate(container, random)));
            if (thrown != null) {
                assertThat(thrown).isInstanceOf(MalformedException.class);
            }
        }
    }
}
