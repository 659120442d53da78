package pecan.deploy.subscribers;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.Reader;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pecan.protocols.identity.Plmn;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Origin;

/** Reads subscribers from CSV, with whichever separator, after any title, comments and blank rows. */
final class TableReader {
    private static final String SEPARATORS = ",;\t|";
    private static final int LONGEST_ROW = 1 << 20;

    private record Start(char separator, long line, TableLayout layout) {}

    private final String source;
    private final Plmn home;
    private final Findings findings;

    TableReader(String source, Plmn home, Findings findings) {
        this.source = source;
        this.home = home;
        this.findings = findings;
    }

    /** Gives the kind of table. The head is the start of the text. */
    String read(String head, Reader text, Consumer<Listed> sink) {
        Start start = SEPARATORS
                .chars()
                .mapToObj(separator -> start(head, (char) separator))
                .flatMap(Optional::stream)
                .max(Comparator.comparingInt((Start each) -> each.layout().width())
                        .thenComparingLong(each -> -each.line()))
                .orElseThrow(
                        () -> new BadInputException(
                                Origin.of(source),
                                "no subscribers were recognised; expected CSV with a column imsi, srsEPC's user_db.csv, pySim's CSV, an Open5GS mongoexport or a YAML list"));
        TableLayout layout = start.layout();
        layout.report(origin(start.line()), findings);
        long line = 0;
        try {
            for (CsvRecord row :
                    parser(start.separator()).allowUnclosedQuote(false).ofCsvRecord(text)) {
                line = row.getStartingLineNumber();
                Origin origin = origin(line);
                List<String> cells = cells(row);
                if (isComment(row, cells)) {
                    passOver(cells, origin, layout);
                } else if (line < start.line()) {
                    if (cells.stream().anyMatch(Findings::holdsKey)) {
                        findings.mistake(
                                origin,
                                "this row has a key, but is not laid out like line " + start.line()
                                        + "; correct it, or remove it");
                    }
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

    /** Only srsEPC defines comments. Elsewhere a subscriber's row may start with #1 or #N/A. */
    private void passOver(List<String> comment, Origin origin, TableLayout layout) {
        if (comment.stream().noneMatch(Findings::holdsKey)) {
            return;
        }
        if (layout.isSrsEpc()) {
            findings.warn(origin, "a row that starts with # is a comment, so its subscriber is left out");
        } else {
            findings.mistake(origin, "this row starts with # like a comment, but has a key; remove the # or the row");
        }
    }

    /** A title may be just "IMSI", so a header of one column counts only if nothing better follows. */
    private static Optional<Start> start(String head, char separator) {
        Start narrow = null;
        try {
            for (CsvRecord row : parser(separator).allowUnclosedQuote(true).ofCsvRecord(head)) {
                List<String> cells = cells(row);
                TableLayout layout = isComment(row, cells) ? null : TableLayout.startedBy(cells);
                if (layout != null) {
                    narrow = new Start(separator, row.getStartingLineNumber(), layout);
                    if (layout.width() > 1) {
                        break;
                    }
                }
            }
        } catch (CsvParseException tooManyCells) {
            return Optional.empty();
        }
        return Optional.ofNullable(narrow);
    }

    private static CsvReader.CsvReaderBuilder parser(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .commentStrategy(CommentStrategy.READ)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(LONGEST_ROW);
    }

    private static List<String> cells(CsvRecord row) {
        return row.getFields().stream().map(String::strip).toList();
    }

    /** A spreadsheet may have put a comment in quotes, or moved it to the right. */
    private static boolean isComment(CsvRecord row, List<String> cells) {
        return row.isComment()
                || cells.stream()
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .orElse("")
                        .startsWith("#");
    }

    private Origin origin(long line) {
        return new Origin(source, (int) line);
    }
}
