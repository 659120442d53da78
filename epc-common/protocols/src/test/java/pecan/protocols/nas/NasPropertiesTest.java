package pecan.protocols.nas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Direction;

class NasPropertiesTest {
    @Property(seed = "1", tries = 200)
    void everyMessageDecodesToWhatWasEncoded(@ForAll long seed) {
        for (NasMessage message : new Samples(seed).oneOfEach()) {
            assertThat(Nas.decode(Nas.encode(message), Samples.directionOf(message)))
                    .isEqualTo(message);
        }
    }

    @Property(seed = "1", tries = 200)
    void aDamagedMessageIsReadOrRefusedWithACause(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        for (NasMessage message : new Samples(seed).oneOfEach()) {
            Octets octets = Nas.encode(message);
            for (int i = 0; i < 10; i++) {
                read(damage(octets, random), Samples.directionOf(message));
            }
        }
    }

    private static Octets damage(Octets octets, RandomGenerator random) {
        byte[] bytes = octets.toArray();
        for (int changes = random.nextInt(4); changes > 0; changes--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return switch (random.nextInt(4)) {
            case 0 -> Octets.wrap(bytes).slice(0, random.nextInt(bytes.length));
            case 1 -> Octets.wrap(bytes).concat(Octets.random(random, random.nextInt(8)));
            default -> Octets.wrap(bytes);
        };
    }

    private static void read(Octets octets, Direction direction) {
        try {
            assertThat(NasPdu.decode(octets, direction).encode()).isEqualTo(octets);
        } catch (NasException refused) {
            assertThat(refused.emmCause().value()).isIn(96, 111);
        }
        try {
            assertThat(Nas.decode(octets, direction).toString()).isNotEmpty();
        } catch (NasException refused) {
            assertThat(refused.emmCause().value()).isIn(96, 97, 111);
        }
    }
}
