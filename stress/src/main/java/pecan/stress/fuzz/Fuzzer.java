package pecan.stress.fuzz;

import java.util.Arrays;
import java.util.List;
import pecan.protocols.octets.Octets;

/** Jazzer's way in. An input's first octet chooses among the target's parsers, and the rest is what that one reads. */
public final class Fuzzer {
    private static List<Parser> parsers = List.of();

    private Fuzzer() {}

    public static void fuzzerInitialize(String[] target) {
        Target.silenceLogs();
        parsers = Target.named(target[0]).parsers();
        // Some first inputs load hundreds of classes, whose instrumenting would count against their time limit.
        parsers.subList(0, parsers.size() - 1)
                .forEach(parser -> parser.samples().get().forEach(parser::offer));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 0) {
            Parser parser = parsers.get((input[0] & 0xff) % parsers.size());
            parser.offer(Octets.wrap(Arrays.copyOfRange(input, 1, input.length)));
        }
    }
}
