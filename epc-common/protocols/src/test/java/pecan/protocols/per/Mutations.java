package pecan.protocols.per;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import pecan.protocols.octets.Octets;

/** Damages valid messages, for tests of what a decoder does with bad input. */
public final class Mutations {
    private Mutations() {}

    /** Changes a few bits or octets, and sometimes cuts the end off. */
    public static Octets mutate(Octets message, RandomGenerator random) {
        byte[] bytes = message.toArray();
        for (int changes = random.nextInt(1, 4); changes > 0; changes--) {
            bytes[random.nextInt(bytes.length)] ^=
                    (byte) (random.nextBoolean() ? 1 << random.nextInt(8) : random.nextInt());
        }
        return Octets.wrap(random.nextInt(8) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
    }
}
