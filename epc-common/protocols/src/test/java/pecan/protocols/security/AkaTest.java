package pecan.protocols.security;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import pecan.protocols.identity.Plmn;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;
import pecan.testing.Outcome;
import pecan.testing.Prerequisites;

class AkaTest {
    private static final String K = "465b5ce8b199b49faa5f0a2ee238a6bc";
    private static final String OPC = "e8ed289deba952e4283b54e88e6183ca";
    private static final Credentials SIM = new Credentials(AkaAlgorithm.MILENAGE, Key.parse(K), Key.parse(OPC));
    private static final Octets RAND = Octets.parse("23553cbe9637a89d218ae64dae47bf35");
    private static final Plmn HOME = Plmn.parse("001/01");

    private final Usim card = new Usim(SIM, Sqn.ZERO);

    @Test
    void cardAndNetworkReachTheSameKeysButOnlyOnce() {
        AuthVector vector = vector(Sqn.ZERO.next());
        assertThat(answer(card, vector)).isEqualTo(new Usim.Success(vector.xres(), vector.kasme()));
        assertThat(answer(card, vector)).isInstanceOf(Usim.SynchFailure.class);
    }

    @Test
    void recentVectorsAreAcceptedInAnyOrder() {
        Sqn first = Sqn.ZERO.next();
        assertThat(answer(card, vector(first.next()))).isInstanceOf(Usim.Success.class);
        assertThat(answer(card, vector(first))).isInstanceOf(Usim.Success.class);
        assertThat(card.highestSqn()).isEqualTo(first.next());
    }

    @ParameterizedTest
    @CsvSource({"0x7000000000, 64", "64, 0x7000000000"})
    void oneResynchronisationMendsAnyDistance(String onCard, String inNetwork) {
        Usim distant = new Usim(SIM, Sqn.parse(onCard));
        Usim.SynchFailure failure = (Usim.SynchFailure) answer(distant, vector(Sqn.parse(inNetwork)));
        Sqn recovered = Aka.resynchronise(SIM, RAND, failure.auts()).orElseThrow();
        assertThat(answer(distant, vector(recovered.next()))).isInstanceOf(Usim.Success.class);
    }

    @Test
    void wrongOrShortTokensAreRefused() {
        Credentials other = new Credentials(AkaAlgorithm.MILENAGE, Key.parse(OPC), Key.parse(K));
        assertThat(answer(new Usim(other, Sqn.ZERO), vector(new Sqn(64)))).isEqualTo(new Usim.MacFailure());
        assertThat(card.authenticate(RAND, Octets.zeros(15), HOME)).isEqualTo(new Usim.MacFailure());
        assertThat(Aka.resynchronise(SIM, RAND, Octets.zeros(14))).isEmpty();
        assertThat(Aka.resynchronise(SIM, Octets.EMPTY, Octets.zeros(3))).isEmpty();
    }

    @Test
    void vectorMadeForUmtsIsUnacceptable() {
        AkaFunctions f = SIM.functions(RAND);
        Octets autn = new OctetWriter()
                .unsigned(6, 64 ^ f.ak())
                .u16(0)
                .unsigned(8, f.macA(new Sqn(64), 0))
                .toOctets();
        assertThat(card.authenticate(RAND, autn, HOME)).isEqualTo(new Usim.NonEpsUnacceptable());
    }

    @Test
    void sqnHas48Bits() {
        assertThat(Sqn.parse("0xffffffffffff").next()).isEqualTo(Sqn.ZERO);
        for (String text : List.of("0x1000000000000", "-1", "0x", "ff", "99999999999999999999")) {
            assertThatThrownBy(() -> Sqn.parse(text)).hasMessageStartingWith("expected an SQN");
        }
    }

    @ParameterizedTest
    @EnumSource
    void osmocomMakesTheSameVectorAndReadsOurAuts(AkaAlgorithm algorithm) {
        Credentials sim = new Credentials(algorithm, Key.parse(K), Key.parse(OPC));
        Map<String, String> theirs = osmoAucGen(algorithm, "-s", "4096");
        AuthVector ours = Aka.vector(sim, Sqn.parse(theirs.get("SQN")), 0, RAND, HOME);
        assertThat(ours.autn()).hasToString(theirs.get("AUTN"));
        assertThat(theirs.get("RES")).startsWith(ours.xres().octets().toString());
        assertThat(ours.kasme())
                .isEqualTo(Kdf.kasme(
                        Key.parse(theirs.get("CK")),
                        Key.parse(theirs.get("IK")),
                        HOME,
                        ours.autn().slice(0, 6)));

        Usim.SynchFailure failure = (Usim.SynchFailure) answer(new Usim(sim, new Sqn(1_000_000)), ours);
        assertThat(osmoAucGen(algorithm, "-A", failure.auts().toString())).containsEntry("SQN.MS", "1000000");
        assertThat(Aka.resynchronise(sim, RAND, failure.auts())).contains(new Sqn(1_000_000));
    }

    private static Map<String, String> osmoAucGen(AkaAlgorithm algorithm, String option, String value) {
        String program = Prerequisites.program("osmo-auc-gen");
        return Outcome.of(
                        program,
                        "-3",
                        "-a",
                        algorithm.name(),
                        "-k",
                        K,
                        "-o",
                        OPC,
                        "-f",
                        "8000",
                        "-r",
                        RAND.toString(),
                        option,
                        value)
                .successfulOut()
                .lines()
                .map(line -> line.split(":\t", 2))
                .filter(parts -> parts.length == 2)
                .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
    }

    private static AuthVector vector(Sqn sqn) {
        return Aka.vector(SIM, sqn, 0, RAND, HOME);
    }

    private static Usim.Result answer(Usim usim, AuthVector vector) {
        return usim.authenticate(vector.rand(), vector.autn(), HOME);
    }
}
