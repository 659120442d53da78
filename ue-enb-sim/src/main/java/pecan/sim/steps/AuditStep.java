package pecan.sim.steps;

import static java.util.stream.Collectors.joining;

import pecan.runtime.document.Doc;
import pecan.runtime.document.Name;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;
import pecan.sim.enb.Enb;
import pecan.sim.scenario.Stage;

@Name("audit")
@Doc("Compares the nodes with each other now. Every scenario also ends with this.")
public record AuditStep() implements Action {
    private static final int MOST_SHOWN = 20;

    @Override
    public Step<String> perform(Stage stage) {
        return stage.audit().run().map(findings -> {
            if (!findings.isEmpty()) {
                String more = findings.size() > MOST_SHOWN ? "\n  and " + (findings.size() - MOST_SHOWN) + " more" : "";
                throw new Failure("the audit found:\n  "
                        + findings.stream().limit(MOST_SHOWN).collect(joining("\n  ")) + more);
            }
            long byUes = stage.simulator().ues().stream()
                    .mapToLong(ue -> ue.ip().policed())
                    .sum();
            long byEnbs =
                    stage.simulator().enbs().stream().mapToLong(Enb::policed).sum();
            String clean = stage.core().config().external().isEmpty()
                    ? "clean"
                    : "clean, but for the external nodes, which cannot be asked";
            return byUes + byEnbs == 0
                    ? clean
                    : clean + "; UEs dropped " + byUes + " packets over their APN-AMBR, and eNBs " + byEnbs
                            + " over a UE-AMBR or an MBR";
        });
    }
}
