package pecan.deploy.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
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
            """ + LadderDrawing.STYLE + "</style>\n";

    private final Path file;

    /** Writes the page at once, so that a path that will not do is found before anything runs. */
    public HtmlReport(Path file, String title) {
        this.file = file;
        write(HEAD + "<title>" + Markup.escape(title) + "</title>\n<h1>" + Markup.escape(title) + "</h1>");
    }

    /** For a page that is written only at the end. It leaves the file as it is. */
    public static void requireWritable(Path file) {
        try {
            boolean isNew = Files.notExists(file);
            Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND)
                    .close();
            if (isNew) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    public void result(String title, boolean passed) {
        add("<h2 class='" + (passed ? "passed'>PASS " : "failed'>FAIL ") + Markup.escape(title) + "</h2>");
    }

    /** Keeps its lines and columns. */
    public void text(String lines) {
        add(preformatted(lines));
    }

    public void plot(LinePlot plot) {
        add(plot.toSvg());
    }

    public void callFlow(List<Signal> signals) {
        add(LadderDrawing.of(signals));
    }

    static String preformatted(String lines) {
        return lines.lines().map(Markup::escape).collect(joining("\n", "<pre>", "</pre>"));
    }

    private void add(String markup) {
        write(markup, StandardOpenOption.APPEND);
    }

    private void write(String markup, OpenOption... options) {
        try {
            Files.writeString(file, markup + "\n", options);
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private static BadInputException unwritable(Path file, IOException error) {
        return new BadInputException("the report " + file + " cannot be written: " + FileErrors.describe(error));
    }
}
