package pecan.sim.steps;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.NodeConfig;
import pecan.runtime.config.NodeKind;
import pecan.runtime.config.PcrfConfig;
import pecan.runtime.config.RuleConfig;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.Ue;

@Name("policy")
@Doc("The operator changes a subscriber's policy at the PCRF, as \"epc policy\" does.")
public record PolicyStep(
        @Doc("The UE.") Located<String> ue,

        @Doc("The APN, if the UE has several connections or a profile is to hold on one alone.") @Nullable
        Apn apn,

        @Doc("Assigns this profile.") @Nullable String profile,

        @Doc("Installs this rule, and waits until it is active.") @Nullable
        String install,

        @Doc("That rule's keys, unless the configuration has it.") @Nullable
        RuleConfig rule,

        @Doc("Expects that rule to fail.") @Default("false") boolean fails,
        @Doc("Removes this rule.") @Nullable String remove,

        @Doc("Gives the subscriber its whole allowance again.") @Default("false")
        boolean resetUsage)
        implements UeAction {
    public PolicyStep {
        if (Stream.of(profile, install, remove).filter(Objects::nonNull).count() + (resetUsage ? 1 : 0) != 1) {
            throw new IllegalArgumentException("policy takes one of profile, install, remove and reset-usage");
        }
        if (install == null && (rule != null || fails)) {
            throw new IllegalArgumentException("rule and fails go with install");
        }
        if (install != null && rule != null) {
            PcrfConfig.checkDynamic(install, rule);
        }
    }

    @Override
    public void check(Cast cast) {
        cast.requireUe(ue);
        if (profile != null || resetUsage) {
            cast.requireOwnCore();
        }
    }

    @Override
    public Step<String> perform(Stage stage, Ue device) {
        Imsi imsi = device.profile().imsi();
        List<String> pcrfs =
                stage.core().all(NodeKind.PCRF).stream().map(NodeConfig::name).toList();
        if (profile != null) {
            PcrfApi.Assign assignment = new PcrfApi.Assign(imsi, apn, profile);
            return Step.inTurn(pcrfs, pcrf -> stage.admin().call(pcrf, PcrfApi.ASSIGN, assignment))
                    .map(done -> "profile " + profile);
        }
        if (resetUsage) {
            return Step.inTurn(
                            pcrfs, pcrf -> stage.admin().call(pcrf, PcrfApi.RESET_USAGE, new PcrfApi.Target(imsi, apn)))
                    .map(done -> "usage reset");
        }
        return holder(stage, imsi, pcrfs).then(pcrf -> changeRules(stage, pcrf, imsi));
    }

    /** The PCRF that has a session of the subscriber's, or else the last. */
    private static Step<String> holder(Stage stage, Imsi imsi, List<String> pcrfs) {
        String first = pcrfs.getFirst();
        return pcrfs.size() == 1
                ? Step.of(first)
                : stage.admin()
                        .call(first, PcrfApi.SHOW, new PcrfApi.Show(imsi))
                        .then(policy -> policy.sessions().isEmpty()
                                ? holder(stage, imsi, pcrfs.subList(1, pcrfs.size()))
                                : Step.of(first));
    }

    private Step<String> changeRules(Stage stage, String pcrf, Imsi imsi) {
        if (remove != null) {
            return stage.admin()
                    .call(pcrf, PcrfApi.REMOVE, new PcrfApi.Remove(imsi, apn, remove))
                    .map(done -> remove + " removed");
        }
        String name = requireNonNull(install);
        Step<String> active = stage.admin()
                .call(pcrf, PcrfApi.INSTALL, new PcrfApi.Install(imsi, apn, name, rule))
                .map(done -> name + " is active");
        return !fails
                ? active
                : active.onFailure(failure -> Step.of(failure.reason()))
                        .then(outcome -> confirmFailure(stage, pcrf, imsi, name, outcome));
    }

    /** An unknown name, or a UE without a session, is not the failure that was meant. */
    private static Step<String> confirmFailure(Stage stage, String pcrf, Imsi imsi, String name, String outcome) {
        return stage.admin().call(pcrf, PcrfApi.SHOW, new PcrfApi.Show(imsi)).map(policy -> {
            if (policy.sessions().stream()
                    .flatMap(session -> session.rules().stream())
                    .noneMatch(state -> state.name().equals(name) && state.failureCode() != null)) {
                throw new Mismatch("the P-GW reports that " + name + " has failed", outcome);
            }
            return outcome;
        });
    }
}
