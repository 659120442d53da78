package pecan.sim.steps;

import static java.time.Duration.ofSeconds;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Apn;
import pecan.protocols.ip.PdnType;
import pecan.protocols.nas.ie.AttachType;
import pecan.runtime.document.Default;
import pecan.runtime.document.Doc;
import pecan.runtime.document.Located;
import pecan.runtime.document.Name;
import pecan.runtime.document.Shorthand;
import pecan.runtime.step.Step;
import pecan.sim.scenario.Cast;
import pecan.sim.scenario.Stage;
import pecan.sim.ue.PdnConnection;
import pecan.sim.ue.PdnOptions;
import pecan.sim.ue.Ue;

@Name("attach")
@Doc("Switches a UE on and attaches it, with its GUTI and keys if it has any.")
public record AttachStep(
        @Doc("The UE.") @Shorthand Located<String> ue,

        @Doc("Where. By default where the UE is, which at first is at the first cell.") @Nullable
        Located<String> cell,

        @Doc("The APN to ask for. By default none, which gives the subscribed one.") @Nullable
        Apn apn,

        @Doc("The IP versions to ask for.") @Default("ipv4") PdnType pdnType,

        @Doc("Asks for a combined EPS/IMSI attach.") @Default("false")
        boolean combined,

        @Doc("Holds the APN and login back until NAS security has started.") @Default("false")
        boolean esmInformation,

        @Doc("A login for the APN.") PdnOptions.@Nullable Login login,

        @Doc("Expects the network to refuse in this way.") @Nullable
        Rejection rejected)
        implements UeAction {

    /** EMM Information is the last that a UE hears of its attach, but a network need not send it. */
    private static final Duration INFORMATION_PATIENCE = ofSeconds(1);

    @Override
    public void check(Cast cast) {
        cast.requireUe(ue);
        cast.requireCell(cell);
    }

    @Override
    public Step<String> perform(Stage stage, Ue device) {
        AttachType type = combined ? AttachType.COMBINED : AttachType.EPS;
        PdnOptions options = new PdnOptions(apn, pdnType, esmInformation, login);
        Step<Void> attach =
                cell == null ? device.attach(type, options) : device.attach(stage.cell(cell), type, options);
        return Rejection.check(rejected, attach.then(() -> outcome(stage, device)))
                .then(outcome -> rejected == null
                        ? Step.of(outcome)
                        : device.awaitRelease().map(released -> outcome));
    }

    /** Waits for the end of an attach that the network has accepted. */
    static Step<String> outcome(Stage stage, Ue device) {
        return stage.await(() -> device.registration().information() != null, INFORMATION_PATIENCE)
                .then(() -> configured(stage, Stage.connectionOf(device, null)))
                .map(pdn -> "attached with " + pdn);
    }

    /** Waits for a connection's IPv6 prefix, if it is to have one. */
    static Step<PdnConnection> configured(Stage stage, PdnConnection pdn) {
        return stage.await(pdn::isConfigured, Stage.PATIENCE).map(done -> {
            if (!pdn.isConfigured()) {
                throw new Mismatch("a Router Advertisement on " + pdn.apn(), "none came");
            }
            return pdn;
        });
    }
}
