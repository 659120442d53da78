package pecan.protocols.per;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pecan.protocols.per.Alternative.when;
import static pecan.protocols.per.Components.ELLIPSIS;
import static pecan.protocols.per.Components.group;
import static pecan.protocols.per.Components.optional;
import static pecan.protocols.per.Components.optionalList;
import static pecan.protocols.per.Per.BOOLEAN;
import static pecan.protocols.per.Per.OCTET_STRING;
import static pecan.protocols.per.Per.bitString;
import static pecan.protocols.per.Per.bits;
import static pecan.protocols.per.Per.containing;
import static pecan.protocols.per.Per.enumerated;
import static pecan.protocols.per.Per.extensibleChoice;
import static pecan.protocols.per.Per.extensibleIndex;
import static pecan.protocols.per.Per.extensibleInteger;
import static pecan.protocols.per.Per.integer;
import static pecan.protocols.per.Per.longInteger;
import static pecan.protocols.per.Per.octetString;
import static pecan.protocols.per.Per.printableString;
import static pecan.protocols.per.Per.sequence;
import static pecan.protocols.per.Per.sequenceOf;
import static pecan.protocols.per.Size.size;
import static pecan.protocols.per.Variant.ALIGNED;
import static pecan.protocols.per.Variant.UNALIGNED;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pecan.protocols.octets.MalformedException;
import pecan.protocols.octets.Octets;

/** Each value follows one set bit, so that padding shows. The octets were checked with Erlang's ASN.1 codec. */
class PerTest {
    record Inner(@Nullable Integer number, List<Boolean> flags) {}

    record Outer(boolean bit, Inner inner, int last) {}

    record Flat(boolean bit, @Nullable Integer number, List<Boolean> flags, int last) {}

    private static final Component[] INNER = {
        optional(integer(0, 7)), optionalList(sequenceOf(size(1, 2), BOOLEAN)), ELLIPSIS
    };

    @Test
    void integersAlignByTheirRange() {
        check(integer(0, 254), 254, "ff00", "ff00");
        check(integer(0, 255), 254, "80fe", "ff00");
        check(integer(-1, 255), 254, "8000ff", "bfc0");
        check(longInteger(0, 10_000_000_000L), 65_536L, "a0010000", "8000200000");
    }

    @Test
    void integersBeyondAnExtensibleRangeAreSigned() {
        check(extensibleInteger(0, 15), 5L, "94", "94");
        check(extensibleInteger(0, 15), 128L, "c0020080", "c0802000");
        check(extensibleInteger(0, 15), -129L, "c002ff7f", "c0bfdfc0");
    }

    @Test
    void enumerationsCountOnPastTheirMarker() {
        PerType<String> type = enumerated(extensibleIndex(2), new String[] {"a", "b", "c"});
        check(type, "b", "a0", "a0");
        check(type, "c", "c000", "c000");
        assertThatThrownBy(() -> ALIGNED.decode(type, Octets.of(0x81))).isInstanceOf(UnknownValueException.class);
    }

    @Test
    void stringsAlignUnlessFixedAtTwoOctetsOrLess() {
        check(bits(16), 0xabcd, "d5e680", "d5e680");
        check(bits(20), 0xabcde, "80abcde0", "d5e6f0");
        check(bitString(size(1, 160).extensible()), new BitString(Octets.parse("abc0"), 12), "82c0abc0", "82eaf0");
        check(octetString(size(2)), Octets.of(1, 2), "808100", "808100");
        check(OCTET_STRING, Octets.of(1, 2), "80020102", "81008100");
    }

    @Test
    void printableStringsMayOutgrowAnExtensibleSize() {
        PerType<String> type = printableString(size(1, 4).extensible());
        check(type, "eNB", "a0654e42", "acb3a100");
        check(type, "eNB 1", "c005654e422031", "c172ce848188");
    }

    @Test
    void charactersOutsideThePrintableAlphabetAreNotSentButVisibleOnesAreRead() {
        PerType<String> type = printableString(size(3));
        assertThat(ALIGNED.encode(type, "a_é")).isEqualTo(Octets.of('a', '?', '?'));
        assertThat(ALIGNED.decode(type, Octets.of('a', '_', '\n'))).isEqualTo("a_?");
    }

    @Test
    void listsStartWithTheirLength() {
        check(sequenceOf(size(1, 6), integer(0, 7)), List.of(1, 7), "93c0", "93c0");
    }

    @Test
    void addedAlternativesTravelAsOpenTypes() {
        PerType<Integer> type = extensibleChoice(
                2,
                List.of(
                        when(n -> n < 8, integer(0, 7)),
                        when(n -> n < 16, integer(8, 15)),
                        when(n -> n < 32, integer(16, 31))));
        check(type, 9, "a4", "a4");
        check(type, 31, "c00001f0", "c000f800");
        assertThatThrownBy(() -> ALIGNED.decode(type, Octets.parse("810100")))
                .isInstanceOf(UnknownValueException.class);
    }

    @Test
    void sequencesSkipAdditionsThatTheyDoNotKnow() {
        PerType<Outer> type = sequence(Outer.class, BOOLEAN, sequence(Inner.class, INNER), integer(0, 7));
        Outer value = new Outer(true, new Inner(5, List.of()), 6);
        assertThat(ALIGNED.encode(type, value)).hasToString("ab80");
        assertThat(ALIGNED.decode(type, Octets.parse("ea0a80030201020180c0"))).isEqualTo(value);
        assertThat(UNALIGNED.decode(type, Octets.parse("ea0a8181008100c060"))).isEqualTo(value);
    }

    @Test
    void aGroupIsAnInnerSequenceWithoutARecordOfItsOwn() {
        PerType<Flat> type = sequence(Flat.class, BOOLEAN, group(INNER), integer(0, 7));
        Flat value = new Flat(true, 5, List.of(), 6);
        assertThat(ALIGNED.encode(type, value)).hasToString("ab80");
        assertThat(ALIGNED.decode(type, Octets.parse("ab80"))).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({
        "127, 7f, 127, ''",
        "128, 8080, 128, ''",
        "16383, bfff, 16383, ''",
        "16384, c1, 16384, 00",
        "49153, c3, 49152, 01",
        "65536, c4, 65536, 00",
        "65736, c4, 65536, 80c8"
    })
    void longStringsAreFragmented(int length, String header, int first, String secondHeader) {
        Octets value = Octets.random(new SplittableRandom(length), length);
        assertThat(ALIGNED.encode(OCTET_STRING, value))
                .isEqualTo(Octets.parse(header)
                        .concat(value.slice(0, first))
                        .concat(Octets.parse(secondHeader))
                        .concat(value.slice(first, length)));
    }

    @Property(seed = "1", tries = 40)
    void valuesOfAnyLengthComeBack(
            @ForAll Variant variant, @ForAll @IntRange(max = 9) int blocks, @ForAll @IntRange(max = 200) int more) {
        int length = Math.max(0, blocks * 16_384 + more - 1);
        Octets octets = Octets.random(new SplittableRandom(length), length);
        comesBack(variant, containing(OCTET_STRING), octets);
        comesBack(variant, bitString(Size.ANY), new BitString(Octets.zeros(Math.ceilDiv(length, 8)), length));
        comesBack(variant, sequenceOf(Size.ANY, BOOLEAN), Collections.nCopies(length, true));
    }

    @Property(seed = "1", tries = 300)
    void numbersComeBack(@ForAll Variant variant, @ForAll int one, @ForAll int other, @ForAll long any) {
        long least = Math.min(one, other);
        long most = Math.max(one, other);
        comesBack(variant, longInteger(least, most), Math.clamp(any, least, most));
        comesBack(variant, extensibleInteger(least, most), any);
        comesBack(variant, extensibleIndex(3), one & 0xfff);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "05ff", "c0", "c5", "c4ff", "bfff00"})
    void falseLengthsAreMalformed(String hex) {
        assertThatThrownBy(() -> ALIGNED.decode(OCTET_STRING, Octets.parse(hex)))
                .isInstanceOf(MalformedException.class);
    }

    @Test
    void constraintsHoldBothWays() {
        assertThatThrownBy(() -> ALIGNED.decode(integer(0, 4), Octets.of(0xe0))).isInstanceOf(MalformedException.class);
        assertThatThrownBy(() -> ALIGNED.encode(integer(0, 4), 5)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> ALIGNED.encode(bits(20), 1 << 20)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> ALIGNED.encode(octetString(size(3)), Octets.EMPTY))
                .isInstanceOf(IllegalArgumentException.class);
    }

    private static <T> void check(PerType<T> type, T value, String aligned, String unaligned) {
        assertThat(ALIGNED.encode(afterBit(type), value)).hasToString(aligned);
        assertThat(UNALIGNED.encode(afterBit(type), value)).hasToString(unaligned);
        comesBack(ALIGNED, type, value);
        comesBack(UNALIGNED, type, value);
    }

    private static <T> void comesBack(Variant variant, PerType<T> type, T value) {
        assertThat(variant.decode(afterBit(type), variant.encode(afterBit(type), value)))
                .isEqualTo(value);
    }

    private static <T> PerType<T> afterBit(PerType<T> type) {
        return PerType.of(
                (out, value) -> {
                    BOOLEAN.write(out, true);
                    type.write(out, value);
                },
                in -> {
                    BOOLEAN.read(in);
                    return type.read(in);
                });
    }
}
