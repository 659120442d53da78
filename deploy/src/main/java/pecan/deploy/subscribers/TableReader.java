package pecan.deploy.subscribers;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import pecan.protocols.identity.Plmn;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Origin;

/** Reads subscribers from CSV, with whichever separator, after any title, comments and blank rows. */
final class TableReader {
    /** In a title: a UUID, or a range of IMSIs or ICCIDs. */
    private static final Pattern NO_KEY = Pattern.compile(
            "\\b(\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}|\\d{14,15}-\\d{14,15}|\\d{18,22}-\\d{18,22})\\b");

    private final String source;
    private final Plmn home;
    private final Findings findings;

    TableReader(String source, Plmn home, Findings findings) {
        this.source = source;
        this.home = home;
        this.findings = findings;
    }

    /** Gives the kind of table. The head is the start of the text. */
    String read(String head, BufferedReader text, Consumer<Listed> sink) throws IOException {
        TableStart start = TableStart.find(head)
                .orElseThrow(
                        () -> new BadInputException(
                                Origin.of(source),
                                "no subscribers were recognised; expected CSV with a column imsi, srsEPC's user_db.csv, pySim's CSV, an Open5GS mongoexport or a YAML list"));
        TableLayout layout = start.layout();
        layout.report(origin(start.line()), findings);
        passOverTitle(text, start);
        long line = start.line() - 1L;
        try {
            for (CsvRecord row : start.parser().ofCsvRecord(text)) {
                line = start.line() - 1 + row.getStartingLineNumber();
                Origin origin = origin(line);
                List<String> cells = TableStart.cells(row);
                String joined = String.join(",", cells);
                if (row.isComment() || TableStart.isComment(joined)) {
                    passOverComment(joined, origin, layout);
                } else if (!cells.stream().allMatch(String::isEmpty) && !layout.isHeader(cells)) {
                    findings.check(origin, () -> {
                        new TableRow(layout, cells).requireKnownFormat(origin);
                        if (cells.stream()
                                .anyMatch(cell ->
                                        (cell.contains("\n") || cell.contains("\r")) && Findings.holdsKey(cell))) {
                            throw new IllegalArgumentException(
                                    "a quote in this row takes in the rows after it; close it, or remove it");
                        }
                        layout.requireFit(cells, origin, findings);
                        sink.accept(new TableRow(layout, cells).read(origin, home));
                    });
                }
            }
        } catch (CsvParseException e) {
            if (e.getCause() instanceof BadInputException notText) {
                throw notText;
            }
            findings.mistake(
                    origin(line + 1), "from here on this is not CSV: a quote is not closed, or a row is far too long");
        }
        return layout.kind();
    }

    private void passOverTitle(BufferedReader text, TableStart start) throws IOException {
        for (int line = 1; line < start.line(); line++) {
            String title = text.readLine();
            if (TableStart.isComment(title)) {
                passOverComment(title, origin(line), start.layout());
            } else if (Findings.holdsKey(NO_KEY.matcher(title).replaceAll("_"))) {
                findings.mistake(
                        origin(line),
                        "this row has a key, but is not laid out like line " + start.line()
                                + "; correct it, or remove it");
            }
        }
    }

    /** Only srsEPC defines comments. Elsewhere a subscriber's row may start with #1 or #N/A. */
    private void passOverComment(String comment, Origin origin, TableLayout layout) {
        if (!Findings.holdsKey(comment)) {
            return;
        }
        if (layout.isSrsEpc()) {
            findings.warn(origin, "a row that starts with # is a comment, so its subscriber is left out");
        } else {
            findings.mistake(origin, "this row starts with # like a comment, but has a key; remove the # or the row");
        }
    }

    private Origin origin(long line) {
        return new Origin(source, (int) line);
    }
}
