package pecan.deploy.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.LiveCore;
import pecan.deploy.decode.CdrView;
import pecan.ofcs.CdrStore;
import pecan.protocols.cdr.Cdr;
import pecan.protocols.layout.RecordShape;
import pecan.protocols.text.Printable;
import pecan.runtime.admin.OfcsApi;
import pecan.runtime.config.Config;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "cdr",
        description = "Lists the charging data records that the OFCS has stored, in their order of arrival.")
final class CdrCommand extends EpcCommand {
    private static final int PAGE = 500;
    private static final RecordShape<CdrView> SHAPE = new RecordShape<>(CdrView.class);
    /** The last component, the containers, does not fit in a cell. */
    private static final int CSV_COLUMNS = SHAPE.components().size() - 1;

    /** The columns have fixed widths, since the first rows are printed before the last are read. */
    private static final String ROW = "%-4s  %-15s  %-12s  %-15s  %-20s  %7s  %12s  %12s  %s";

    @Option(names = "--json", description = "Prints a JSON array.")
    private boolean json;

    @Option(names = "--csv", description = "Prints CSV with a header line.")
    private boolean csv;

    @Option(names = "--imsi", paramLabel = "IMSI", description = "Only this subscriber's.")
    private @Nullable String imsi;

    @Option(names = "--type", paramLabel = "TYPE", description = "Only those of this kind: pgw or sgw.")
    private Cdr.@Nullable Type type;

    @Option(
            names = "--since",
            paramLabel = "TIME",
            description =
                    "Only those opened then or later: 2026-01-31 (UTC), 2026-01-31T12:00:00Z, or an age such as 10min.")
    private @Nullable String since;

    @Option(names = "--until", paramLabel = "TIME", description = "Only those opened before then.")
    private @Nullable String until;

    @Override
    public Integer call() {
        if (json && csv) {
            throw new BadInputException("--json and --csv are two formats; keep one");
        }
        // A mistake in the configuration is reported by every command alike.
        Config config = LiveCore.of(state(), configured()).deployment().config();
        OfcsApi.Filter filter = new OfcsApi.Filter(
                type,
                imsi == null ? null : ImsiArgument.parse(imsi),
                CdrView.time("--since", since),
                CdrView.time("--until", until),
                null,
                null);
        try (CdrStore store = new CdrStore(state().storage(config))) {
            print(store, filter);
        }
        return Epc.DONE;
    }

    private void print(CdrStore store, OfcsApi.Filter filter) {
        List<CdrStore.Stored> page = store.page(filter, 0, PAGE);
        if (page.isEmpty() && !csv) {
            out().println(json ? "[]" : "No records; a gateway closes one when a bearer ends or reaches a limit.");
            return;
        }
        out().print(heading());
        String separator = "\n";
        // A reader such as head may go away early.
        while (!page.isEmpty() && !out().checkError()) {
            for (CdrStore.Stored stored : page) {
                CdrView view = CdrView.of(stored.cdr());
                out().print(separator + (json ? "  " + Json.write(view) : csv ? csvRow(view) : tableRow(view)));
                separator = json ? ",\n" : "\n";
            }
            page = store.page(filter, page.getLast().id(), PAGE);
        }
        out().print(json ? "\n]\n" : "\n");
    }

    private String heading() {
        if (csv) {
            return SHAPE.components().stream()
                    .limit(CSV_COLUMNS)
                    .map(component -> component.getName())
                    .collect(joining(","));
        }
        return json
                ? "["
                : ROW.formatted(
                        "TYPE", "IMSI", "APN", "ADDRESS", "OPENED", "SECONDS", "BYTES UP", "BYTES DOWN", "CAUSE");
    }

    private static String tableRow(CdrView view) {
        return ROW.formatted(
                view.type(),
                Objects.toString(view.imsi(), "-"),
                Objects.toString(view.apn(), "-"),
                Objects.toString(view.address(), "-"),
                view.opened(),
                view.durationSeconds(),
                view.uplinkBytes(),
                view.downlinkBytes(),
                view.cause());
    }

    private static String csvRow(CdrView view) {
        return IntStream.range(0, CSV_COLUMNS)
                .mapToObj(column -> csvCell(Objects.toString(SHAPE.get(view, column), "")))
                .collect(joining(","));
    }

    /** A record's text comes from the network, and a spreadsheet would run a cell that starts like a formula. */
    private static String csvCell(String value) {
        String text = Printable.of(value);
        String inert = text.matches("\\s*[=+@-].*") ? "'" + text : text;
        return inert.matches("[^\",;]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
