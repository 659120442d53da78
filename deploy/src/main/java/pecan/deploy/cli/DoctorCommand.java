package pecan.deploy.cli;

import java.util.List;
import pecan.deploy.doctor.Check;
import pecan.deploy.doctor.Doctor;
import pecan.runtime.document.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "doctor",
        description = "Checks what this machine offers, and says how to get the rest."
                + " Exit status 1 means that something would stop \"epc up\".")
final class DoctorCommand extends EpcCommand {
    /** @param ok whether there is no problem; notes do not count */
    record Report(boolean ok, List<Check> checks) {}

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Override
    public Integer call() {
        List<Check> checks = Doctor.examine(state(), configured());
        long problems = checks.stream()
                .filter(check -> check.status() == Check.Status.PROBLEM)
                .count();
        if (json) {
            out().println(Json.pretty(new Report(problems == 0, checks)));
        } else {
            print(checks, problems);
        }
        return problems == 0 ? Epc.DONE : Epc.FAILED;
    }

    private void print(List<Check> checks, long problems) {
        Table table = new Table("STATUS", "CHECK", "FINDING");
        for (Check check : checks) {
            table.add(
                    check.status(), check.name(), check.finding() + (check.cure() == null ? "" : "; " + check.cure()));
        }
        table.print(out());
        out().println();
        out().println(
                        problems == 0
                                ? "This machine can run the core."
                                : problems + (problems == 1 ? " problem" : " problems") + " would stop \"epc up\".");
    }
}
