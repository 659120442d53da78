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
 */
record TableStart(char separator, int line, TableLayout layout) {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern COMMENT = Pattern.compile("[\\s\"" + SEPARATORS + "]*+#");
    private static final int LONGEST_ROW = 1 << 20;

    /** A spreadsheet may have wrapped a heading, so a row can span lines. */
    private static final int MOST_LINES_OF_A_HEADER = 20;

    private static final Comparator<TableStart> LIKELIHOOD = Comparator.comparingInt(
                    (TableStart start) -> start.layout.knownColumns())
            .thenComparingInt(start -> start.layout.width());

    /** @param commented whether to look at the rows that begin with #, in place of the others */
    static Optional<TableStart> find(String head, boolean commented) {
        List<String> lines = head.lines().toList();
        TableStart best = null;
        for (int i = 0; i < lines.size() && (best == null || !best.isCertain()); i++) {
            TableStart here =
                    lines.get(i).isBlank() ? null : at(lines, i, commented).orElse(null);
            if (here != null && (best == null || LIKELIHOOD.compare(here, best) > 0)) {
                best = here;
            }
        }
        return Optional.ofNullable(best);
    }

    /** A title may name the IMSIs too, so a header with no other known column counts only if nothing better follows. */
    boolean isCertain() {
        return layout.knownColumns() > 1;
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

    private static Optional<TableStart> at(List<String> lines, int index, boolean commented) {
        if (isComment(lines.get(index)) != commented) {
            return Optional.empty();
        }
        String rest = String.join("\n", lines.subList(index, Math.min(lines.size(), index + MOST_LINES_OF_A_HEADER)));
        return SEPARATORS
                .chars()
                .mapToObj(separator -> Optional.ofNullable(TableLayout.startedBy(firstRow(rest, (char) separator)))
                        .map(layout -> new TableStart((char) separator, index + 1, layout)))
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
