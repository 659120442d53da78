package pecan.sim.load.attach;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Names;
import pecan.runtime.document.Nearest;
import pecan.sim.load.fleet.Procedure;

/** Procedures and their weights, written {@code attach=1,service-request=4}. */
public record Mix(Map<Procedure, Integer> weights) {
    private static final Pattern TERM = Pattern.compile("([^=]+)=(\\d{1,4})");

    /** Throws {@link BadInputException}, in the command line's words. */
    public static Mix parse(String text) {
        Map<Procedure, Integer> weights = new EnumMap<>(Procedure.class);
        for (String term : text.split(",", -1)) {
            Matcher parts = TERM.matcher(term.strip());
            if (!parts.matches()) {
                throw new BadInputException(
                        "--mix: expected procedures with weights from 0 to 9999, such as tau=2,handover=1");
            }
            if (weights.put(named(parts.group(1)), Integer.parseInt(parts.group(2))) != null) {
                throw new BadInputException("--mix names " + parts.group(1) + " twice");
            }
        }
        weights.values().removeIf(weight -> weight == 0);
        if (weights.isEmpty()) {
            throw new BadInputException("--mix needs a weight above 0");
        }
        return new Mix(weights);
    }

    boolean has(Procedure procedure) {
        return weights.containsKey(procedure);
    }

    /** Without end. Each turn goes to the procedure that is furthest behind its share, so shares are exact and even. */
    Supplier<Procedure> draws() {
        List<Procedure> procedures = List.copyOf(weights.keySet());
        int[] shares = weights.values().stream().mapToInt(Integer::intValue).toArray();
        int total = Arrays.stream(shares).sum();
        int[] owed = new int[shares.length];
        return () -> {
            int drawn = 0;
            for (int each = 0; each < owed.length; each++) {
                owed[each] += shares[each];
                drawn = owed[each] > owed[drawn] ? each : drawn;
            }
            owed[drawn] -= total;
            return procedures.get(drawn);
        };
    }

    private static Procedure named(String name) {
        List<String> names = Stream.of(Procedure.values()).map(Names::of).toList();
        if (!names.contains(name)) {
            throw new BadInputException("--mix: " + Nearest.unknown("procedure", name, names));
        }
        return Procedure.values()[names.indexOf(name)];
    }
}
