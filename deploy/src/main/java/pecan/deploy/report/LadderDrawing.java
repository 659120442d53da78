package pecan.deploy.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import pecan.deploy.decode.SignalView;
import pecan.deploy.plot.Markup;
import pecan.deploy.run.Ladder;
import pecan.protocols.octets.Octets;
import pecan.runtime.capture.Signal;

/** A call flow with the columns and arrows of {@link Ladder}. A click opens a message, with no script. */
final class LadderDrawing {
    static final String STYLE = """
            .ladder svg { margin: 0; font-size: 12px }
            .ladder > svg { position: sticky; top: 0; background: white; font-weight: bold }
            .ladder summary { display: block; cursor: pointer }
            .ladder summary:hover, .ladder [open] summary { background: #e3f0f8 }
            .ladder pre { margin: 0 0 0 130px; font-size: 13px; white-space: pre-wrap; overflow-wrap: anywhere }
            """;

    private static final int MOST_ARROWS = 5000;
    private static final int MARGIN = 130;
    private static final int COLUMN = 95;
    private static final int ROW = 26;
    private static final int LABEL_ROOM = 420;

    private final List<String> parties;
    private final long start;

    private LadderDrawing(List<String> parties, long start) {
        this.parties = parties;
        this.start = start;
    }

    static String of(List<Signal> flow) {
        List<Signal> all = Ladder.arrows(flow);
        List<Signal> shown = all.subList(Math.max(0, all.size() - MOST_ARROWS), all.size());
        LadderDrawing ladder = new LadderDrawing(
                Ladder.parties(shown), all.isEmpty() ? 0 : all.getFirst().time());
        return "<p>"
                + (shown.size() < all.size() ? "The last " + shown.size() + " of " + all.size() + " messages. " : "")
                + "Click a blue arrow to decode its message.</p>\n"
                + shown.stream()
                        .map(ladder::row)
                        .collect(joining("\n", "<div class='ladder'>" + ladder.heading(), "</div>"));
    }

    private String heading() {
        return svg(parties.stream()
                .map(party -> text(x(party), 18, "middle", party))
                .collect(joining()));
    }

    private String row(Signal signal) {
        Octets content = signal.content();
        if (content == null) {
            return "<div>" + arrow(signal, "#777") + "</div>";
        }
        return "<details><summary>" + arrow(signal, "#0072b2") + "</summary>"
                + HtmlReport.preformatted(Outline.of(SignalView.tree(signal.protocol(), content))) + "</details>";
    }

    private String arrow(Signal signal, String colour) {
        int from = x(signal.from());
        int to = x(signal.to());
        int back = from < to ? -7 : 7;
        return svg(parties.stream()
                        .map(party -> "M" + x(party) + " 0v" + ROW)
                        .collect(joining("", "<path d='", "' stroke='#ccc'/>"))
                + text(MARGIN - 30, 24, "end", String.format(Locale.ROOT, "%.1f ms", (signal.time() - start) / 1e6))
                + "<path d='M" + from + " 20H" + to + "l" + back + " -3v6l" + -back + " -3' stroke='" + colour
                + "' fill='" + colour + "'/>"
                + text(Math.min(from, to) + 10, 15, "start", Ladder.protocol(signal) + " " + signal.label()));
    }

    private int x(String party) {
        return MARGIN + parties.indexOf(party) * COLUMN;
    }

    private String svg(String shapes) {
        return "<svg width='" + (MARGIN + parties.size() * COLUMN + LABEL_ROOM) + "' height='" + ROW + "'>" + shapes
                + "</svg>";
    }

    private static String text(int x, int y, String anchor, String words) {
        return "<text x='" + x + "' y='" + y + "' text-anchor='" + anchor + "'>" + Markup.escape(words) + "</text>";
    }
}
