package pecan.runtime.gtp;

import java.util.List;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import pecan.protocols.gtpc.BearerToUpdate;
import pecan.protocols.gtpc.BearerUpdated;
import pecan.protocols.gtpc.Cause;
import pecan.protocols.gtpc.UpdateBearerResponse;
import pecan.protocols.identity.Ebi;
import pecan.runtime.config.GtpConfig;
import pecan.runtime.step.Step;
import pecan.runtime.world.Environment;

/**
 * Finds the sessions and bearers that a gateway keeps for nobody, as when a node has died while it still owed their
 * deletion. The question is an Update Bearer Request that changes nothing. What is unknown twice in a row ends; once is
 * not enough, because it may be on the move.
 */
public final class SessionCheck {
    private static final Logger LOG = LoggerFactory.getLogger(SessionCheck.class);

    /** A PDN connection. */
    public interface Subject {
        /** The default one first. None for a connection that is still opening, or has ended. */
        List<Ebi> bearersToCheck();

        /** Asks the next node towards the UE, with the APN-AMBR as that has it. */
        Step<UpdateBearerResponse> askAbout(List<BearerToUpdate> unchanged);

        void drop(Ebi unknown);
    }

    private final Environment env;
    private final GtpConfig config;
    private final Supplier<List<? extends Subject>> connections;

    public SessionCheck(Environment env, GtpConfig config, Supplier<List<? extends Subject>> connections) {
        this.env = env;
        this.config = config;
        this.connections = connections;
    }

    public void start() {
        config.sessionCheck()
                .ifPresent(period -> env.schedule(
                        period, () -> env.pace(connections.get(), this::check).always(this::start)));
    }

    private void check(Subject connection) {
        unknownOf(connection).thenDo(doubted -> {
            if (!doubted.isEmpty()) {
                env.pause(config.patience().multipliedBy(2))
                        .then(() -> unknownOf(connection))
                        .thenDo(again ->
                                again.stream().filter(doubted::contains).forEach(ebi -> drop(connection, ebi)));
            }
        });
    }

    private static void drop(Subject connection, Ebi ebi) {
        if (connection.bearersToCheck().contains(ebi)) {
            LOG.warn("{}: bearer {} ends, since the next node no longer knows it", connection, ebi);
            connection.drop(ebi);
        }
    }

    private static Step<List<Ebi>> unknownOf(Subject connection) {
        List<Ebi> ebis = connection.bearersToCheck();
        if (ebis.isEmpty()) {
            return Step.of(ebis);
        }
        return connection
                .askAbout(ebis.stream()
                        .map(ebi -> new BearerToUpdate(ebi, null, null))
                        .toList())
                .map(response -> response.cause().is(Cause.CONTEXT_NOT_FOUND)
                        ? ebis
                        : response.bearers().stream()
                                .filter(bearer -> bearer.cause().is(Cause.CONTEXT_NOT_FOUND))
                                .map(BearerUpdated::ebi)
                                .toList());
    }
}
