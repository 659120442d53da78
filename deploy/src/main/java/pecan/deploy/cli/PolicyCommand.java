package pecan.deploy.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.hss.store.SubscriberStore;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Config;
import pecan.runtime.config.PcrfConfig;
import pecan.runtime.config.RuleConfig;
import pecan.runtime.document.BadInputException;
import pecan.runtime.document.Binder;
import pecan.runtime.document.Nearest;
import pecan.runtime.document.Yaml;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "policy",
        description = "Shows and changes a subscriber's profiles, rules and usage.",
        subcommands = {
            PolicyShowCommand.class,
            PolicyCommand.Install.class,
            PolicyCommand.Remove.class,
            PolicyCommand.Assign.class,
            PolicyCommand.Unassign.class,
            PolicyCommand.ResetUsage.class,
            PolicyProfilesCommand.class
        })
final class PolicyCommand extends EpcCommand {
    @Override
    public Integer call() {
        return showCommands();
    }

    @Command(name = "install", description = "Installs a rule on a live session, and waits until it is active.")
    static final class Install extends PcrfCommand {
        @Parameters(
                index = "1",
                paramLabel = "RULE",
                description = "A name from pcrf.rules or pgw.rules, or one for the rule in --file.")
        private String rule = "";

        @Option(
                names = "--apn",
                paramLabel = "APN",
                description = "The session's APN, if the subscriber is on several.")
        private @Nullable String apn;

        @Option(names = "--file", paramLabel = "FILE", description = "A YAML file with the keys of one rule.")
        private @Nullable Path file;

        @Override
        void run(Imsi imsi) {
            PcrfApi.Install request = new PcrfApi.Install(imsi, apn(apn), rule, file == null ? null : read(file));
            List<String> known = listing().ruleNames();
            if (file == null && !known.contains(rule)) {
                throw new BadInputException(Nearest.unknown("rule", rule, known));
            }
            runningPcrf(imsi).call(PcrfApi.INSTALL, request);
            out().println("Rule " + rule + " is active for IMSI " + imsi + ".");
        }

        private RuleConfig read(Path source) {
            RuleConfig definition = Binder.bind(RuleConfig.class, Yaml.read(source));
            try {
                PcrfConfig.checkDynamic(rule, definition);
                return definition;
            } catch (IllegalArgumentException e) {
                throw new BadInputException(source + ": " + e.getMessage());
            }
        }
    }

    @Command(name = "remove", description = "Removes a rule from a live session.")
    static final class Remove extends PcrfCommand {
        @Parameters(index = "1", paramLabel = "RULE", description = "The rule's name.")
        private String rule = "";

        @Option(
                names = "--apn",
                paramLabel = "APN",
                description = "The session's APN, if the subscriber is on several.")
        private @Nullable String apn;

        @Override
        void run(Imsi imsi) {
            PcrfApi.Remove request = new PcrfApi.Remove(imsi, apn(apn), rule);
            runningPcrf(imsi).call(PcrfApi.REMOVE, request);
            out().println("Removed rule " + rule + " from IMSI " + imsi + ".");
        }
    }

    @Command(name = "assign", description = "Gives a subscriber a profile, also in its live sessions.")
    static final class Assign extends PcrfCommand {
        @Parameters(index = "1", paramLabel = "PROFILE", description = "A name from pcrf.profiles.")
        private String profile = "";

        @Option(
                names = "--apn",
                paramLabel = "APN",
                description = "Only on this APN. By default, on all that have no assignment of their own.")
        private @Nullable String apn;

        @Override
        void run(Imsi imsi) {
            PcrfApi.Assign request = new PcrfApi.Assign(imsi, apn(apn), profile);
            Config config = deployment().config();
            String problem = request.problemIn(config, listing().profileNames());
            if (problem != null) {
                throw new BadInputException(problem);
            }
            try (SubscriberStore subscribers = state().subscribers(config)) {
                if (subscribers.find(imsi).isEmpty()) {
                    err().println("Warning: IMSI " + imsi + " is not a subscriber of this core's HSS.");
                }
            }
            change(PcrfApi.ASSIGN, request, imsi, old -> old.assigned(request.apn(), profile));
            out().println("IMSI " + imsi + " has profile " + profile + (apn == null ? "" : " on APN " + request.apn())
                    + ".");
        }
    }

    @Command(name = "unassign", description = "Takes a subscriber's profiles away, so that each APN's own applies.")
    static final class Unassign extends PcrfCommand {
        @Option(names = "--apn", paramLabel = "APN", description = "Only the one assigned for this APN.")
        private @Nullable String apn;

        @Override
        void run(Imsi imsi) {
            Apn only = apn(apn);
            change(PcrfApi.UNASSIGN, new PcrfApi.Target(imsi, only), imsi, old -> old.unassigned(only));
            out().println("IMSI " + imsi + " has no profile assigned" + (only == null ? "" : " for APN " + only) + ".");
        }
    }

    @Command(name = "reset-usage", description = "Gives a subscriber its whole allowance again.")
    static final class ResetUsage extends PcrfCommand {
        @Option(names = "--apn", paramLabel = "APN", description = "Only on this APN.")
        private @Nullable String apn;

        @Override
        void run(Imsi imsi) {
            Apn only = apn(apn);
            change(PcrfApi.RESET_USAGE, new PcrfApi.Target(imsi, only), imsi, old -> old.withoutUsage(only));
            out().println("IMSI " + imsi + " has used nothing" + (only == null ? "" : " on APN " + only) + ".");
        }
    }
}
