package pecan.mme.session;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pecan.mme.context.UeContext;
import pecan.mme.s1.S1Connection;
import pecan.protocols.octets.Octets;
import pecan.protocols.s1ap.ErabSetUp;
import pecan.protocols.s1ap.ErabToSetUp;
import pecan.protocols.s1ap.InitialContextSetupFailure;
import pecan.protocols.s1ap.InitialContextSetupRequest;
import pecan.protocols.s1ap.InitialContextSetupResponse;
import pecan.runtime.document.Names;
import pecan.runtime.step.Failure;
import pecan.runtime.step.Step;

/** Initial Context Setup, TS 36.413 §8.3.1: gives the eNB a UE's key and bearers. */
public final class ContextSetup {
    private final UeContext ue;
    private final S1Connection connection;
    private final Step<InitialContextSetupResponse> response;

    /** Starts to wait for the eNB's answer. */
    public ContextSetup(UeContext ue) {
        this.ue = ue;
        connection = ue.connection();
        response = ue.mme()
                .s1()
                .await(connection.inbox().either(InitialContextSetupResponse.class, InitialContextSetupFailure.class))
                .map(answer -> {
                    if (answer instanceof InitialContextSetupFailure failure) {
                        throw new Failure("its eNB failed the context set-up: " + Names.of(failure.cause()));
                    }
                    return (InitialContextSetupResponse) answer;
                });
    }

    /** Brings back the bearers of a UE that has come from idle mode. Those that the eNB refuses are deleted. */
    public static Step<Void> restore(UeContext ue) {
        return ue.sessions()
                .atRest()
                .then(() -> {
                    ContextSetup setup = new ContextSetup(ue);
                    setup.send(null);
                    return setup.response();
                })
                .then(answer -> ue.sessions()
                        .modifyBearers(answer.setUp())
                        .thenDo(ue.reachability()::downlinkSettled)
                        .then(() -> ue.sessions()
                                .keepOnly(answer.setUp().stream()
                                        .map(ErabSetUp::ebi)
                                        .toList())));
    }

    /** Sends the request, with a NAS message on the first bearer if one is given. */
    public void send(@Nullable Octets nas) {
        List<ErabToSetUp> erabs = new ArrayList<>();
        for (Bearer bearer : ue.sessions().bearers()) {
            erabs.add(bearer.toSetUp(erabs.isEmpty() ? nas : null));
        }
        if (erabs.isEmpty()) {
            response.fail(new Failure("it has no bearer"));
        } else if (!response.hasEnded()) {
            connection.contextGiven();
            connection.send(new InitialContextSetupRequest(
                    connection.mmeUeId(),
                    connection.enbUeId(),
                    ue.sessions().ueAmbr(),
                    erabs,
                    ue.device().accessCapabilities(),
                    ue.nas().startAccessKeys(),
                    ue.device().radioCapability()));
        }
    }

    public Step<InitialContextSetupResponse> response() {
        return response;
    }
}
