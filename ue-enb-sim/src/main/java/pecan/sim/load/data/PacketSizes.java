package pecan.sim.load.data;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.runtime.document.BadInputException;

/** The lengths of a trial's IP packets, which it goes through again and again. */
public record PacketSizes(List<Integer> cycle) {
    private static final String IMIX = "imix";
    private static final int SMALL = 64;
    private static final int MEDIUM = 576;

    /** Reads a list such as {@code 64,512,imix}. Throws {@link BadInputException}, in the command line's words. */
    public static List<PacketSizes> parse(String list, int mtu) {
        return Stream.of(list.split(",", -1))
                .map(String::strip)
                .map(word -> word.equalsIgnoreCase(IMIX) ? imix(mtu) : new PacketSizes(List.of(bytes(word, mtu))))
                .toList();
    }

    int longest() {
        return Collections.max(cycle);
    }

    int mean() {
        return Math.round((float) cycle.stream().mapToInt(Integer::intValue).sum() / cycle.size());
    }

    /** Null for one size. */
    @Nullable
    String mixName() {
        return cycle.size() == 1 ? null : IMIX;
    }

    @Override
    public String toString() {
        return requireNonNullElse(mixName(), mean() + " bytes");
    }

    /** Seven small, four medium and one of the MTU, interleaved. */
    private static PacketSizes imix(int mtu) {
        int medium = Math.min(MEDIUM, mtu);
        return new PacketSizes(
                List.of(SMALL, medium, SMALL, SMALL, medium, SMALL, mtu, SMALL, medium, SMALL, SMALL, medium));
    }

    private static int bytes(String word, int mtu) {
        if (!word.matches("\\d{1,9}")) {
            throw new BadInputException("--size: expected a number of bytes, imix, or a list such as 64,512,1400");
        }
        int bytes = Integer.parseInt(word);
        if (bytes < Probe.SHORTEST) {
            throw new BadInputException("--size must be at least " + Probe.SHORTEST
                    + " bytes, which hold the IP and UDP headers and a time stamp");
        }
        if (bytes > mtu) {
            throw new BadInputException(
                    "--size " + bytes + " is over the MTU of " + mtu + "; choose a smaller size, or raise pgw.mtu");
        }
        return bytes;
    }
}
