package pecan.protocols.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.protocols.identity.Plmn;
import pecan.protocols.octets.Octets;
import pecan.testing.Reference;
import tools.jackson.databind.JsonNode;

class AlgorithmVectorsTest {
    @ParameterizedTest
    @EnumSource(names = {"EEA1", "EEA2", "EEA3"})
    void ciphersGiveThePublishedCiphertexts(Ciphering algorithm) {
        assertThat(Reference.vectors("eea" + algorithm.ordinal())).isNotEmpty().allSatisfy(set -> {
            Octets ciphertext = algorithm.apply(
                    key(set, "key"),
                    hex(set, "count").reader().i32(),
                    set.path("bearer").asInt(),
                    direction(set),
                    hex(set, "plaintext"),
                    set.path("length_bits").asInt());
            assertThat(ciphertext).isEqualTo(hex(set, "ciphertext"));
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"EIA1", "EIA2", "EIA3"})
    void integrityAlgorithmsGiveThePublishedMacs(Integrity algorithm) {
        assertThat(Reference.vectors("eia" + algorithm.ordinal())).isNotEmpty().allSatisfy(set -> {
            int mac = algorithm.mac(
                    key(set, "key"),
                    hex(set, "count").reader().i32(),
                    set.path("bearer").asInt(),
                    direction(set),
                    hex(set, "message"),
                    set.path("length_bits").asInt());
            assertThat(mac).isEqualTo(hex(set, "mac").reader().i32());
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8, 65_535})
    void everyAlgorithmTakesMessagesOfAnyLength(int length) {
        Key key = new Key(Octets.zeros(16));
        Octets message = Octets.random(new SplittableRandom(1), length);
        for (Ciphering algorithm : Ciphering.values()) {
            Octets ciphered = algorithm.apply(key, -1, 31, Direction.DOWNLINK, message);
            assertThat(algorithm.apply(key, -1, 31, Direction.DOWNLINK, ciphered))
                    .isEqualTo(message);
        }
        for (Integrity algorithm : Integrity.values()) {
            assertThat(algorithm.mac(key, -1, 31, Direction.DOWNLINK, message) == 0)
                    .isEqualTo(algorithm == Integrity.EIA0);
        }
    }

    @Test
    void milenageGivesThePublishedValues() {
        assertThat(Reference.vectors("milenage")).isNotEmpty().allSatisfy(set -> {
            assertThat(AkaAlgorithm.opc(key(set, "k"), key(set, "op"))).isEqualTo(key(set, "opc"));
            AkaFunctions f = milenage(set).functions(hex(set, "rand"));
            Sqn sqn = new Sqn(number(set, "sqn"));
            int amf = (int) number(set, "amf");
            assertThat(List.of(f.macA(sqn, amf), f.macS(sqn, amf), f.ak(), f.akStar()))
                    .containsExactly(
                            number(set, "f1"), number(set, "f1star"), number(set, "f5"), number(set, "f5star"));
            assertThat(List.of(f.res(), f.ck(), f.ik()))
                    .containsExactly(key(set, "f2"), key(set, "f3"), key(set, "f4"));
        });
    }

    @Test
    void bothEndsAgreeWithTheReferenceAuts() {
        assertThat(Reference.vectors("auts")).isNotEmpty().allSatisfy(set -> {
            Sqn highest = new Sqn(number(set, "sqn_ms"));
            assertThat(Aka.resynchronise(milenage(set), hex(set, "rand"), hex(set, "auts")))
                    .contains(highest);
            Plmn plmn = Plmn.parse("001/01");
            AuthVector stale = Aka.vector(milenage(set), Sqn.ZERO, 0, hex(set, "rand"), plmn);
            assertThat(new Usim(milenage(set), highest).authenticate(stale.rand(), stale.autn(), plmn))
                    .isEqualTo(new Usim.SynchFailure(hex(set, "auts")));
        });
    }

    @Test
    void derivedKeysAreTheReferenceOnes() {
        assertThat(Reference.vectors("kdf"))
                .isNotEmpty()
                .allSatisfy(set ->
                        assertThat(derive(set).octets()).isEqualTo(hex(set, set.has("key128") ? "key128" : "output")));
    }

    private static Key derive(JsonNode set) {
        Key key = key(set, "key");
        JsonNode given = set.path("params");
        int algorithm = given.has("algorithm_id") ? (int) number(given, "algorithm_id") : 0;
        return switch (set.path("function").asString()) {
            case "KASME" ->
                Kdf.kasme(
                        new Key(key.octets().slice(0, 16)),
                        new Key(key.octets().slice(16, 32)),
                        Plmn.read(hex(given, "sn_id").reader()),
                        hex(given, "sqn_xor_ak"));
            case "KeNB" -> Kdf.kenb(key, (int) number(given, "ul_nas_count"));
            case "NH" -> Kdf.nextHop(key, key(given, "sync_input"));
            case "KeNB*" -> Kdf.kenbStar(key, (int) number(given, "pci"), (int) number(given, "earfcn_dl"));
            case "KNASenc" -> Kdf.nasCiphering(key, Ciphering.values()[algorithm]);
            case "KNASint" -> Kdf.nasIntegrity(key, Integrity.values()[algorithm]);
            case "KRRCenc" -> Kdf.rrcCiphering(key, Ciphering.values()[algorithm]);
            case "KRRCint" -> Kdf.rrcIntegrity(key, Integrity.values()[algorithm]);
            case "KUPenc" -> Kdf.userPlaneCiphering(key, Ciphering.values()[algorithm]);
            default -> Kdf.algorithmKey(key, (int) number(given, "type_distinguisher"), algorithm);
        };
    }

    private static Credentials milenage(JsonNode set) {
        return new Credentials(AkaAlgorithm.MILENAGE, key(set, "k"), key(set, "opc"));
    }

    private static Direction direction(JsonNode set) {
        return Direction.values()[set.path("direction").asInt()];
    }

    private static Key key(JsonNode set, String name) {
        return new Key(hex(set, name));
    }

    private static long number(JsonNode set, String name) {
        return HexFormat.fromHexDigitsToLong(set.path(name).asString());
    }

    private static Octets hex(JsonNode set, String name) {
        return Octets.parse(set.path(name).asString());
    }
}
