package pecan.deploy.subscribers;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Where a table begins in a text, and how it is written. The lines above it need not be CSV.
 *
 * @param line that of its header, or else of its first row
 * @param hasRows whether a subscriber's row was found that fits it
 */
record TableStart(char separator, int line, TableLayout layout, boolean hasRows) {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern COMMENT = Pattern.compile("[\\s\"" + SEPARATORS + "]*+#");

    /** Also as a spreadsheet may have left it. */
    private static final Pattern IMSI = Pattern.compile("['=\"]*+\\d[\\d.,eE+]{5,}\"?");

    private static final int LONGEST_ROW = 1 << 20;

    /** A spreadsheet may have wrapped a heading, so a row can span lines. */
    private static final int MOST_LINES_OF_A_ROW = 20;

    private static final Comparator<TableStart> LIKELIHOOD = Comparator.comparingInt(
                    (TableStart start) -> start.layout.knownColumns())
            .thenComparingInt(start -> start.layout.width());

    /** A title may name columns too, so the header is the last before the first subscriber. */
    static Optional<TableStart> find(String head) {
        List<String> lines = head.lines().toList();
        TableStart best = null;
        boolean bestIsComment = false;
        for (int i = 0; i < lines.size() && (best == null || !best.hasRows); i++) {
            if (lines.get(i).isBlank()) {
                continue;
            }
            boolean isComment = isComment(lines.get(i));
            String text = String.join("\n", lines.subList(i, Math.min(lines.size(), i + MOST_LINES_OF_A_ROW)));
            TableStart here = at(text, i + 1)
                    .filter(start -> !isComment || (start.isRich() && !start.hasRows))
                    .orElse(null);
            // The comments of srsEPC name its columns, but its rows need no header.
            boolean replacesComment = bestIsComment && here != null;
            if (best != null && !isComment && !replacesComment && best.fits(text)) {
                best = new TableStart(best.separator, best.line, best.layout, true);
            } else if (here != null
                    && (best == null || replacesComment || !best.isRich() || (here.isRich() && !isComment))) {
                best = here;
                bestIsComment = isComment;
            }
        }
        return Optional.ofNullable(best);
    }

    CsvReader.CsvReaderBuilder parser() {
        return parser(separator).commentStrategy(CommentStrategy.READ).allowUnclosedQuote(false);
    }

    static List<String> cells(CsvRecord row) {
        return row.getFields().stream().map(String::strip).toList();
    }

    /** A spreadsheet may have put a comment in quotes, or moved it to the right. */
    static boolean isComment(String row) {
        return COMMENT.matcher(row).lookingAt();
    }

    /** Whether it has a known column beside the IMSI. */
    private boolean isRich() {
        return layout.knownColumns() > 1;
    }

    private boolean fits(String row) {
        return IMSI.matcher(layout.cell(firstRow(row, separator), Column.IMSI)).matches();
    }

    private static Optional<TableStart> at(String text, int line) {
        return SEPARATORS
                .chars()
                .mapToObj(separator -> Optional.ofNullable(TableLayout.startedBy(firstRow(text, (char) separator)))
                        .map(layout -> new TableStart((char) separator, line, layout, !layout.hasHeader())))
                .flatMap(Optional::stream)
                .max(LIKELIHOOD);
    }

    private static List<String> firstRow(String text, char separator) {
        try {
            Iterator<CsvRecord> rows = parser(separator)
                    .allowUnclosedQuote(false)
                    .ofCsvRecord(text)
                    .iterator();
            return rows.hasNext() ? cells(rows.next()) : List.of();
        } catch (CsvParseException notCsv) {
            return List.of();
        }
    }

    private static CsvReader.CsvReaderBuilder parser(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(LONGEST_ROW);
    }
}
