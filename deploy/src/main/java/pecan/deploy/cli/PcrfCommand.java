package pecan.deploy.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pecan.deploy.core.LiveCore;
import pecan.deploy.core.StateFolder;
import pecan.pcrf.Edits;
import pecan.pcrf.SprStore;
import pecan.pcrf.Subscription;
import pecan.protocols.identity.Apn;
import pecan.protocols.identity.Imsi;
import pecan.protocols.text.Printable;
import pecan.runtime.admin.Operation;
import pecan.runtime.admin.PcrfApi;
import pecan.runtime.config.Deployment;
import pecan.runtime.config.NodeConfig;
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

    PcrfApi.Listing listing() {
        return listing(state(), deployment());
    }

    /** The rules and profiles with their edits, which are in the store before they hold. */
    static PcrfApi.Listing listing(StateFolder state, Deployment core) {
        List<NodeConfig> pcrfs = core.nodes(NodeKind.PCRF);
        if (pcrfs.isEmpty()) {
            return Edits.NONE.over(core);
        }
        try (SprStore store = new SprStore(state.storage(core.config()), pcrfs.getFirst())) {
            return store.edits().over(core);
        }
    }

    /** The one that has a session of the subscriber's, or else the first. */
    NodeConfig pcrfOf(Imsi imsi) {
        List<NodeConfig> all = pcrfs();
        return all.stream()
                .filter(pcrf -> all.size() > 1
                        && client(pcrf)
                                .filter(running -> !running.call(PcrfApi.SHOW, new PcrfApi.Show(imsi))
                                        .sessions()
                                        .isEmpty())
                                .isPresent())
                .findFirst()
                .orElse(all.getFirst());
    }

    /** Empty if the core is down. A PCRF that is only starting has already read its store, and would miss a change. */
    Optional<AdminClient> client(NodeConfig pcrf) {
        LiveCore core = LiveCore.of(state(), configured());
        if (core.onStoresOf(pcrf.name(), state()).isPresent()) {
            return Optional.of(core.client(pcrf.name()));
        }
        if (state().run().isPresent()) {
            throw new Failure(
                    "the core is up but its PCRF does not answer; try again once \"epc status\" shows it ready");
        }
        return Optional.empty();
    }

    AdminClient runningPcrf(Imsi imsi) {
        return client(pcrfOf(imsi))
                .orElseThrow(() -> new Failure("no core is running from " + state().path()
                        + ", so there is no session; \"epc up\" starts one"));
    }

    /** At every PCRF, since any may get the subscriber's next session. */
    <Q> void change(
            Operation<Q, Operation.Nothing> operation, Q request, Imsi imsi, UnaryOperator<Subscription> inStore) {
        for (NodeConfig pcrf : pcrfs()) {
            client(pcrf).ifPresentOrElse(running -> running.call(operation, request), () -> {
                try (SprStore store = new SprStore(state().storage(pcrf.config()), pcrf)) {
                    store.change(imsi, inStore);
                }
                if (new LiveCore(deployment()).sharesStores()) {
                    err().println(LiveCore.untold(pcrf.name(), "at its next start"));
                }
            });
        }
    }

    private List<NodeConfig> pcrfs() {
        List<NodeConfig> own = deployment().nodes(NodeKind.PCRF);
        if (own.isEmpty()) {
            throw new BadInputException("the PCRF is external, so its policy is not for Pecan to show or change");
        }
        return own;
    }

    static @Nullable Apn apn(@Nullable String text) {
        try {
            return text == null ? null : Apn.parse(text).networkIdentifier();
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--apn is \"" + Printable.of(text) + "\": " + e.getMessage());
        }
    }
}
