package pecan.deploy.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pecan.deploy.plot.LinePlot;
import pecan.deploy.report.HtmlReport;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Durations;
import pecan.runtime.document.Json;
import pecan.sim.load.Inspection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What the load tests have in common. */
abstract class LoadTestCommand extends EpcCommand {
    private static final int MOST_FAILURES_SHOWN = 20;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Writes the results and their plots as one HTML file.")
    private @Nullable Path html;

    @Override
    public final Integer call() {
        if (html != null) {
            HtmlReport.requireWritable(html);
        }
        return measure();
    }

    /** Gives the exit status. */
    abstract int measure();

    /** Prints the report and the failures, and gives the exit status. */
    int conclude(Object report, Consumer<PrintWriter> table, List<LinePlot> plots, List<String> failures) {
        if (html != null) {
            HtmlReport page = new HtmlReport(html, "Pecan: load test");
            StringWriter text = new StringWriter();
            table.accept(new PrintWriter(text));
            page.result("load " + getClass().getAnnotation(Command.class).name(), failures.isEmpty());
            page.text(text + String.join("\n", failures));
            plots.forEach(page::plot);
        }
        if (json) {
            out().println(Json.pretty(report));
        } else {
            table.accept(out());
        }
        out().flush();
        failures.stream().limit(MOST_FAILURES_SHOWN).forEach(failure -> err().println("epc: " + failure));
        if (failures.size() > MOST_FAILURES_SHOWN) {
            err().println("and " + (failures.size() - MOST_FAILURES_SHOWN) + " more; --json shows them all");
        }
        return failures.isEmpty() ? Epc.DONE : Epc.FAILED;
    }

    static Duration time(String option, String text) {
        try {
            return Durations.parse(text);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(option + ": " + e.getMessage());
        }
    }

    static @Nullable String whole(@Nullable Number number) {
        return number == null ? null : String.format(Locale.ROOT, "%,d", number.longValue());
    }

    static String auditLine(Inspection.Depth depth, List<String> findings) {
        return "Audit: " + (findings.isEmpty() ? "clean" : "failed")
                + (depth == Inspection.Depth.FULL
                        ? ""
                        : " (above " + whole(Inspection.MOST_UES)
                                + " UEs, only the nodes' counts of UEs and sessions are checked)");
    }
}
