package pecan.deploy.cli;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.LiveCore;
import pecan.pcrf.SprStore;
import pecan.pcrf.Subscription;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.text.Printable;
import pecan.runtime.admin.Operation;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeKind;
import pecan.runtime.document.BadInputException;
import pecan.runtime.live.AdminClient;
import pecan.runtime.step.Failure;
import picocli.CommandLine.Parameters;

/** A command about one subscriber's policy. It asks the PCRF if that is running, and otherwise works on its store. */
abstract class PcrfCommand extends EpcCommand {
    @Parameters(index = "0", paramLabel = "IMSI", description = "The subscriber's IMSI.")
    private String subscriber = "";

    abstract void run(Imsi imsi);

    @Override
    public final Integer call() {
        run(ImsiArgument.parse(subscriber));
        return Epc.DONE;
    }

    /** The running core's, if there is one. */
    Deployment deployment() {
        return LiveCore.of(state(), configured()).deployment();
    }

    /** Empty if the core is down. A PCRF that is only starting has already read its store, and would miss a change. */
    Optional<AdminClient> pcrf() {
        LiveCore core = LiveCore.of(state(), configured());
        String name = NodeKind.PCRF.key();
        if (core.health(name, state()) != null) {
            return Optional.of(core.client(name));
        }
        if (state().run().isPresent()) {
            throw new Failure(
                    "the core is up but its PCRF does not answer; try again once \"epc status\" shows it ready");
        }
        return Optional.empty();
    }

    AdminClient runningPcrf() {
        return pcrf().orElseThrow(() -> new Failure(
                "no core is running from " + state().path() + ", so there is no session; \"epc up\" starts one"));
    }

    <Q> void change(
            Operation<Q, Operation.Nothing> operation, Q request, Imsi imsi, UnaryOperator<Subscription> inStore) {
        pcrf().ifPresentOrElse(pcrf -> pcrf.call(operation, request), () -> {
            try (SprStore store = new SprStore(state().storage())) {
                store.change(imsi, inStore);
            }
        });
    }

    static @Nullable Apn apn(@Nullable String text) {
        try {
            return text == null ? null : Apn.parse(text).networkIdentifier();
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--apn is \"" + Printable.of(text) + "\": " + e.getMessage());
        }
    }
}
