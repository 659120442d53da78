package pecan.deploy.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pecan.deploy.core.FileErrors;
import pecan.deploy.plot.LinePlot;
import pecan.deploy.plot.Markup;
import pecan.runtime.capture.Signal;
import pecan.runtime.document.BadInputException;

/** A page that grows part by part. It is written after each, so a run that is cut short leaves what it had. */
public final class HtmlReport {
    private static final String HEAD = """
            <!doctype html>
            <html lang="en"><meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <style>
            body { font: 15px sans-serif; margin: 2em; color: #222 }
            pre { background: #f5f5f5; padding: 1em; overflow-x: auto }
            .passed { color: #00683f } .failed { color: #b3261e }
            svg { display: block; margin: 1em 0 }
            </style>
            """;

    private final Path file;
    private final StringBuilder page = new StringBuilder(HEAD);

    /** Writes the page at once, so that a path that will not do is found before anything runs. */
    public HtmlReport(Path file, String title) {
        this.file = file;
        add("<title>" + Markup.escape(title) + "</title>\n<h1>" + Markup.escape(title) + "</h1>");
    }

    public void result(String title, boolean passed) {
        add("<h2 class='" + (passed ? "passed'>PASS " : "failed'>FAIL ") + Markup.escape(title) + "</h2>");
    }

    /** Keeps its lines and columns. */
    public void text(String lines) {
        add(lines.lines().map(Markup::escape).collect(joining("\n", "<pre>", "</pre>")));
    }

    public void plot(LinePlot plot) {
        add(plot.toSvg());
    }

    public void callFlow(List<Signal> signals) {
        add(LadderDrawing.of(signals));
    }

    private void add(String markup) {
        page.append(markup).append('\n');
        try {
            Files.writeString(file, page);
        } catch (IOException e) {
            throw new BadInputException("the report " + file + " cannot be written: " + FileErrors.describe(e));
        }
    }
}
