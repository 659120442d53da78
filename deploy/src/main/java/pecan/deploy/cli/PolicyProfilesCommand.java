package pecan.deploy.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.LiveCore;
import pecan.protocols.identity.Apn;
import pecan.protocols.qos.ByteCount;
import pecan.protocols.qos.Qci;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.PcrfConfig;
import pecan.runtime.config.ProfileConfig;
import pecan.runtime.config.RatePair;
import pecan.runtime.document.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "profiles", description = "Lists the profiles of the running core, or else of the configuration.")
final class PolicyProfilesCommand extends EpcCommand {
    @Option(names = "--json", description = "Prints a JSON array.")
    private boolean json;

    /** @param apns those whose default it is */
    record View(
            String name,
            List<Apn> apns,
            @Nullable Qci qci,
            @Nullable Integer priority,
            @Nullable RatePair ambr,
            boolean online,
            List<String> rules,
            @Nullable Allowance allowance,
            List<Area> areas,
            ProfileConfig.UeRequests ueRequests) {}

    record Allowance(long bytes, String then) {
        @Override
        public String toString() {
            return new ByteCount(bytes) + ", then " + then;
        }
    }

    record Area(List<Integer> tacs, String profile) {
        @Override
        public String toString() {
            return profile + " in TAC " + listed(tacs, ",");
        }
    }

    @Override
    public Integer call() {
        Deployment core = LiveCore.of(state(), configured()).deployment();
        List<View> profiles = PcrfCommand.listing(state(), core).profiles().stream()
                .map(profile ->
                        view(profile.name(), profile.rules(), core.config().pcrf()))
                .toList();
        if (json) {
            out().println(Json.pretty(profiles));
        } else if (profiles.isEmpty()) {
            out().println("No profiles; name some under pcrf.profiles in the configuration.");
        } else {
            Table table = new Table(
                    "PROFILE", "DEFAULT ON", "QCI", "PRIORITY", "APN-AMBR", "ONLINE", "RULES", "ALLOWANCE", "AREAS");
            for (View profile : profiles) {
                table.add(
                        profile.name(),
                        listed(profile.apns(), ","),
                        profile.qci(),
                        profile.priority(),
                        profile.ambr(),
                        profile.online() ? "yes" : "no",
                        listed(profile.rules(), ","),
                        profile.allowance(),
                        listed(profile.areas(), "; "));
            }
            table.print(out());
        }
        return Epc.DONE;
    }

    private static View view(String name, List<String> rules, PcrfConfig pcrf) {
        ProfileConfig profile = pcrf.settingsOf(name);
        ProfileConfig.Allowance allowance = profile.allowance();
        return new View(
                name,
                pcrf.apns().entrySet().stream()
                        .filter(apn -> apn.getValue().value().equals(name))
                        .map(Map.Entry::getKey)
                        .toList(),
                profile.qci(),
                profile.priority(),
                profile.ambr(),
                profile.online(),
                rules,
                allowance == null
                        ? null
                        : new Allowance(
                                allowance.bytes().bytes(), allowance.then().value()),
                profile.areas().stream()
                        .map(area -> new Area(area.tacs(), area.profile().value()))
                        .toList(),
                profile.ueRequests());
    }

    private static String listed(List<?> items, String separator) {
        return items.isEmpty() ? "-" : items.stream().map(Object::toString).collect(joining(separator));
    }
}
