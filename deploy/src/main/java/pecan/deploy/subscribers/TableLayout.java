package pecan.deploy.subscribers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Origin;

/** Which column of a table holds what, from its header or from the shape of a first row that has none above it. */
final class TableLayout {
    private static final List<String> SRSEPC =
            List.of("Name", "Auth", "IMSI", "Key", "OP_Type", "OP/OPc", "AMF", "SQN", "QCI", "IP_alloc");
    private static final List<String> PYSIM = List.of("name", "iccid", "mcc", "mnc", "imsi", "smsp", "ki", "opc");

    private final String kind;
    private final List<String> headings;
    private final boolean hasHeader;
    private final Map<Column, Integer> places = new EnumMap<>(Column.class);
    private final List<String> unused = new ArrayList<>();
    private final List<String> repeated = new ArrayList<>();

    private TableLayout(String kind, List<String> headings, boolean hasHeader) {
        this.kind = kind;
        this.headings = headings;
        this.hasHeader = hasHeader;
        for (int i = 0; i < headings.size(); i++) {
            String heading = headings.get(i);
            Column column = Column.headed(heading);
            if (column == null && !heading.isEmpty()) {
                unused.add(Findings.shown(heading));
            } else if (column != null && places.put(column, i) != null) {
                repeated.add(Findings.shown(heading));
            }
        }
    }

    /** Null if the row is neither a header nor a subscriber in a known order. */
    static @Nullable TableLayout startedBy(List<String> cells) {
        if (cells.stream().anyMatch(cell -> Column.headed(cell) == Column.IMSI)
                && cells.stream().noneMatch(Findings::holdsKey)) {
            return new TableLayout("CSV with a header", cells, true);
        }
        for (int start = 0; start + PYSIM.size() <= cells.size(); start++) {
            List<String> rest = cells.subList(start, cells.size());
            if (rest.get(1).matches("(?i)xor|mil") && rest.get(4).matches("(?i)opc?")) {
                return headless("srsEPC's user_db.csv", start, SRSEPC, cells.size());
            }
            if (rest.get(2).matches("\\d{1,3}") && rest.get(3).matches("\\d{1,3}") && Findings.holdsKey(rest.get(6))) {
                return headless("pySim's CSV", start, PYSIM, cells.size());
            }
            if (!rest.getFirst().isEmpty()) {
                break;
            }
        }
        return null;
    }

    private static TableLayout headless(String kind, int margin, List<String> known, int width) {
        List<String> headings = new ArrayList<>(Collections.nCopies(margin, ""));
        headings.addAll(known);
        headings.addAll(Collections.nCopies(Math.max(0, width - headings.size()), ""));
        return new TableLayout(kind, headings, false);
    }

    /** With or without a header. */
    boolean isSrsEpc() {
        return has(Column.OP_TYPE);
    }

    String kind() {
        return kind;
    }

    /** The header may come again, where files have been joined. */
    boolean isHeader(List<String> cells) {
        return hasHeader && cells.equals(headings);
    }

    boolean has(Column column) {
        return places.containsKey(column);
    }

    boolean hasHeader() {
        return hasHeader;
    }

    int knownColumns() {
        return places.size();
    }

    int width() {
        return places.size() + unused.size();
    }

    void report(Origin origin, Findings findings) {
        if (!repeated.isEmpty()) {
            throw new BadInputException(
                    origin, "the column " + repeated.getFirst() + " says the same as an earlier one; keep one");
        }
        if (!unused.isEmpty()) {
            findings.warn(
                    origin, "Pecan has no place for these columns, so they are left out: " + String.join(", ", unused));
        }
    }

    /** A cell too many or too few may have shifted the others. */
    void requireFit(List<String> cells, Origin origin, Findings findings) {
        // Early releases of srsEPC had no IP_alloc.
        int needed = Collections.max(places.values()) + (isSrsEpc() && !hasHeader ? 0 : 1);
        if (cells.size() < needed) {
            throw new IllegalArgumentException("this row has " + cells.size() + " of " + headings.size()
                    + " cells; complete it, or remove it if it is no subscriber");
        }
        if (isSrsEpc()
                && has(Column.AMF)
                && cell(cells, Column.AMF).isEmpty()
                && !cell(cells, Column.IMSI).isEmpty()) {
            throw new IllegalArgumentException("the AMF is missing; srsEPC has one in every row, such as 8000");
        }
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i).isEmpty()) {
                continue;
            }
            if (i >= headings.size()) {
                throw new IllegalArgumentException("this row has more than the " + headings.size()
                        + " cells of the others; put a value with a separator in quotes");
            }
            if (headings.get(i).isEmpty()) {
                findings.warn(origin, "column " + (i + 1) + " has no heading, so it is left out");
            }
        }
    }

    /** Empty if there is no such column. */
    String cell(List<String> cells, Column column) {
        Integer place = places.get(column);
        return place == null || place >= cells.size() ? "" : cells.get(place);
    }
}
