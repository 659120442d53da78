package pecan.sim.steps;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.runtime.config.ApplicationConfig;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Stage;
import pecan.sim.traffic.Application;
import pecan.sim.ue.Ue;

@Name("browse")
@Doc("A UE asks the server for a page by HTTP, and expects to get it.")
public record BrowseStep(
        @Doc("The UE.") @Shorthand Located<String> ue,

        @Doc("The PDN connection to use. By default the first.") @Nullable
        Apn apn,

        @Doc("The server's name.") @Default("example.org") String host,

        @Doc("Expects to be sent to this URL instead.") @Nullable
        String redirectedTo)
        implements UeAction {
    private static final Pattern LOCATION = Pattern.compile("\r\nLocation: (\\S*)\r\n");

    public BrowseStep {
        ApplicationConfig.requireDomainName(host);
    }

    @Override
    public Step<String> perform(Stage stage, Ue device) {
        return stage.simulator()
                .converse(device, Stage.connectionOf(device, apn).address(), Application.HTTP.port(), Application.HTTP)
                .open(stage.env(), host)
                .map(response -> {
                    Matcher location = LOCATION.matcher(response);
                    String outcome = describe(location.find() ? location.group(1) : null);
                    if (!outcome.equals(describe(redirectedTo))) {
                        throw new Mismatch(describe(redirectedTo), outcome);
                    }
                    return outcome;
                });
    }

    private String describe(@Nullable String location) {
        return location == null ? "a page from " + host : "sent to " + location;
    }
}
