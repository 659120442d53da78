package pecan.deploy.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Series of points joined by lines, with error bars, axes and a legend. */
public final class LinePlot {
    private static final int WIDTH = 860;
    private static final int HEIGHT = 480;
    private static final int LEFT = 80;
    private static final int RIGHT = 660;
    private static final int TOP = 50;
    private static final int BOTTOM = 420;
    private static final int LEGEND_LINE = 22;

    /** Okabe and Ito's, which colour-blind readers can tell apart. The dashes keep lines apart that lie on each other. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private static final List<String> DASHES = List.of("none", "7 4", "none", "2 3");

    /** @param error how far its bar reaches above it and below */
    public record Point(double x, double y, double error) {
        public Point {
            if (!Double.isFinite(x + y + error) || error < 0) {
                throw new IllegalArgumentException("a point needs finite values, and an error of at least 0");
            }
        }

        public Point(double x, double y) {
            this(x, y, 0);
        }
    }

    private record Series(String name, List<Point> points) {}

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();
    private boolean logarithmic;

    public LinePlot(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** The points are joined in this order. */
    public LinePlot add(String name, List<Point> points) {
        series.add(new Series(name, List.copyOf(points)));
        return this;
    }

    /** Makes the y axis logarithmic. Otherwise it is linear, and includes zero. */
    public LinePlot logarithmic() {
        logarithmic = true;
        return this;
    }

    public String toSvg() {
        Axis x = Axis.linear(
                values(Point::x).min().orElse(0), values(Point::x).max().orElse(1));
        Axis y = yAxis();
        StringBuilder svg = new StringBuilder(element(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d' font-family='sans-serif' font-size='13'>",
                WIDTH, HEIGHT));
        svg.append(element("<title>%s</title>", Markup.escape(title)));
        svg.append(element("<rect width='%d' height='%d' fill='white'/>", WIDTH, HEIGHT));
        svg.append(element(
                "<g font-size='16'>%s</g>",
                text(WIDTH / 2.0, TOP - 22, "middle", title).strip()));
        drawAxes(svg, x, y);
        for (int index = 0; index < series.size(); index++) {
            drawSeries(svg, index, x, y);
        }
        return svg.append("</svg>\n").toString();
    }

    private Axis yAxis() {
        double most = values(point -> point.y() + point.error()).max().orElse(1);
        if (!logarithmic) {
            return Axis.linear(
                    Math.min(0, values(point -> point.y() - point.error()).min().orElse(0)), Math.max(0, most));
        }
        return Axis.logarithmic(
                values(Point::y).filter(value -> value > 0).min().orElse(1), most);
    }

    private void drawAxes(StringBuilder svg, Axis x, Axis y) {
        for (BigDecimal tick : x.ticks()) {
            double at = across(x, tick.doubleValue());
            svg.append(element("<path d='M%.1f %dV%d' stroke='#e4e4e4'/>", at, TOP, BOTTOM));
            svg.append(text(at, BOTTOM + 20, "middle", tick.stripTrailingZeros().toPlainString()));
        }
        for (BigDecimal tick : y.ticks()) {
            double at = down(y, tick.doubleValue());
            svg.append(element("<path d='M%d %.1fH%d' stroke='#e4e4e4'/>", LEFT, at, RIGHT));
            svg.append(text(LEFT - 8, at + 4, "end", tick.stripTrailingZeros().toPlainString()));
        }
        svg.append(element("<path d='M%d %dV%dH%d' stroke='black' fill='none'/>", LEFT, TOP, BOTTOM, RIGHT));
        svg.append(text((LEFT + RIGHT) / 2.0, BOTTOM + 45, "middle", xLabel));
        svg.append(element(
                "<g transform='rotate(-90)'>%s</g>",
                text(-(TOP + BOTTOM) / 2.0, 20, "middle", yLabel).strip()));
    }

    private void drawSeries(StringBuilder svg, int index, Axis x, Axis y) {
        List<Point> points = series.get(index).points();
        String dashes = DASHES.get(index % DASHES.size());
        svg.append(element("<g stroke='%s' fill='%1$s' stroke-width='1.5'>", COLOURS.get(index % COLOURS.size())));
        svg.append(element(
                "<polyline points='%s' fill='none' stroke-dasharray='%s'/>",
                points.stream()
                        .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", across(x, point.x()), down(y, point.y())))
                        .collect(Collectors.joining(" ")),
                dashes));
        for (Point point : points) {
            double at = across(x, point.x());
            svg.append(element("<circle cx='%.1f' cy='%.1f' r='2'/>", at, down(y, point.y())));
            if (point.error() > 0) {
                svg.append(element(
                        "<path d='M%.1f %.1fh8m-4 0V%.1fm-4 0h8' fill='none' stroke-width='1'/>",
                        at - 4, down(y, point.y() + point.error()), down(y, point.y() - point.error())));
            }
        }
        int line = TOP + 10 + index * LEGEND_LINE;
        svg.append(element("<path d='M%d %dh30' stroke-dasharray='%s'/>", RIGHT + 20, line, dashes));
        svg.append("</g>\n")
                .append(text(RIGHT + 58, line + 4, "start", series.get(index).name()));
    }

    private DoubleStream values(ToDoubleFunction<Point> value) {
        return series.stream().flatMap(each -> each.points().stream()).mapToDouble(value);
    }

    private static double across(Axis x, double value) {
        return LEFT + x.share(value) * (RIGHT - LEFT);
    }

    private static double down(Axis y, double value) {
        return BOTTOM - y.share(value) * (BOTTOM - TOP);
    }

    private static String text(double x, double y, String anchor, String words) {
        return element("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, Markup.escape(words));
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
    private static String element(String format, Object... values) {
        return String.format(Locale.ROOT, format, values) + "\n";
    }
}
