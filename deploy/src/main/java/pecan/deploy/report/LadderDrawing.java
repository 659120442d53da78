package pecan.deploy.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Gatherers;
import pecan.deploy.plot.Markup;
import pecan.deploy.run.Ladder;
import pecan.runtime.capture.Signal;

/** A call flow as SVG, with the columns and arrows of {@link Ladder}. */
final class LadderDrawing {
    private static final int MOST_ARROWS = 5000;
    private static final int MARGIN = 130;
    private static final int COLUMN = 95;
    private static final int ROW = 26;
    private static final int LABEL_ROOM = 420;

    /** The parties' names stand again after so many arrows. */
    private static final int ROWS_IN_A_BLOCK = 30;

    private LadderDrawing() {}

    static String of(List<Signal> flow) {
        List<Signal> all = Ladder.arrows(flow);
        List<Signal> shown = all.subList(Math.max(0, all.size() - MOST_ARROWS), all.size());
        List<String> parties = Ladder.parties(shown);
        String blocks = shown.stream()
                .gather(Gatherers.windowFixed(ROWS_IN_A_BLOCK))
                .map(block -> block(block, parties, all.getFirst().time()))
                .collect(joining());
        return (shown.size() < all.size()
                        ? "<p>The last " + shown.size() + " of " + all.size() + " messages.</p>\n"
                        : "")
                + blocks;
    }

    private static String block(List<Signal> signals, List<String> parties, long start) {
        int height = (signals.size() + 1) * ROW + 10;
        StringBuilder svg = new StringBuilder("<svg width='" + (MARGIN + parties.size() * COLUMN + LABEL_ROOM)
                + "' height='" + height + "' font-size='12'>\n");
        for (int column = 0; column < parties.size(); column++) {
            int x = MARGIN + column * COLUMN;
            svg.append("<path d='M" + x + " 18V" + height + "' stroke='#ccc'/>")
                    .append("<g font-weight='bold'>" + text(x, 12, "middle", parties.get(column)) + "</g>");
        }
        int y = ROW + 14;
        for (Signal signal : signals) {
            int from = MARGIN + parties.indexOf(signal.from()) * COLUMN;
            int to = MARGIN + parties.indexOf(signal.to()) * COLUMN;
            int back = from < to ? -7 : 7;
            svg.append(text(
                    MARGIN - 30, y + 4, "end", String.format(Locale.ROOT, "%.1f ms", (signal.time() - start) / 1e6)));
            svg.append("<path d='M" + from + " " + y + "H" + to + "l" + back + " -3v6l" + -back
                    + " -3' stroke='#0072b2' fill='#0072b2'/>");
            svg.append(text(Math.min(from, to) + 10, y - 5, "start", Ladder.protocol(signal) + " " + signal.label()));
            y += ROW;
        }
        return svg.append("</svg>\n").toString();
    }

    private static String text(int x, int y, String anchor, String words) {
        return "<text x='" + x + "' y='" + y + "' text-anchor='" + anchor + "'>" + Markup.escape(words) + "</text>\n";
    }
}
