package pecan.deploy.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pecan.runtime.capture.Signal;

/** A call flow as text: a column for each party, and an arrow for each message. */
public final class Ladder {
    /** These only carry a NAS message, which has an arrow of its own. */
    private static final Set<String> CARRIERS =
            Set.of("DownlinkNASTransport", "UplinkNASTransport", "DLInformationTransfer", "ULInformationTransfer");

    /** The order of the columns in TS 23.401. */
    private static final List<String> ORDER =
            List.of(Signal.UE, "enb", "mme", "sgw", "pgw", "dra", "pcrf", "ims", "hss", "ocs-ofcs");

    private Ladder() {}

    /** The last so many messages, with times in milliseconds from the first of the whole flow. */
    public static String of(List<Signal> flow, int most) {
        List<Signal> all = arrows(flow);
        List<Signal> signals = all.subList(Math.max(0, all.size() - most), all.size());
        List<String> parties = parties(signals);
        int width =
                Math.max(6, 1 + parties.stream().mapToInt(String::length).max().orElse(0));
        StringBuilder text = new StringBuilder(String.format("%9s  ", "ms"));
        parties.forEach(party -> text.append(party).repeat(' ', width - party.length()));
        StringBuilder ladder = new StringBuilder(text.toString().stripTrailing()).append('\n');
        for (Signal signal : signals) {
            double millis = (signal.time() - all.getFirst().time()) / 1e6;
            String arrow = arrow(parties.size(), width, parties.indexOf(signal.from()), parties.indexOf(signal.to()));
            ladder.append(String.format(
                    Locale.ROOT, "%9.1f  %s  %-8s %s\n", millis, arrow, protocol(signal), signal.label()));
        }
        return ladder.toString();
    }

    public static List<Signal> arrows(List<Signal> flow) {
        return flow.stream()
                .filter(signal -> !CARRIERS.contains(signal.names().getFirst()))
                .toList();
    }

    /** From left to right. */
    public static List<String> parties(List<Signal> signals) {
        return signals.stream()
                .flatMap(signal -> Stream.of(signal.from(), signal.to()))
                .distinct()
                .sorted(Comparator.comparingInt(Ladder::rank).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    private static String arrow(int parties, int width, int from, int to) {
        char[] row =
                ("|" + " ".repeat(width - 1)).repeat(parties).stripTrailing().toCharArray();
        if (from != to) {
            Arrays.fill(row, Math.min(from, to) * width + 1, Math.max(from, to) * width, '-');
            row[from < to ? to * width - 1 : to * width + 1] = from < to ? '>' : '<';
        }
        return new String(row);
    }

    public static String protocol(Signal signal) {
        return switch (signal.protocol()) {
            case GTPC -> "GTP-C";
            case GTPU -> "GTP-U";
            case GTPPRIME -> "GTP'";
            case DIAMETER -> "Diameter";
            default -> signal.protocol().name();
        };
    }

    private static int rank(String party) {
        return IntStream.range(0, ORDER.size())
                .filter(i -> party.startsWith(ORDER.get(i)) || party.endsWith("-" + ORDER.get(i)))
                .findFirst()
                .orElse(ORDER.size());
    }
}
