package pecan.deploy.soak;

import java.util.Optional;
import pecan.protocols.identity.Plmn;
import pecan.protocols.octets.Octets;
import pecan.protocols.security.Credentials;
import pecan.protocols.security.Sqn;
import pecan.protocols.security.Usim;

/** The challenges that one SIM has been sent. Each new one must have a higher SQN than all before it. */
final class SqnWitness {
    private final Credentials credentials;
    private final Plmn network;
    private Octets lastRand = Octets.EMPTY;
    private Sqn highest = Sqn.ZERO;

    SqnWitness(Credentials credentials, Plmn network) {
        this.credentials = credentials;
        this.network = network;
    }

    /** Gives what is wrong with the challenge, if anything. An MME may repeat its last one. */
    Optional<String> hear(Octets rand, Octets autn) {
        if (rand.equals(lastRand)) {
            return Optional.empty();
        }
        lastRand = rand;
        Usim blank = new Usim(credentials, Sqn.ZERO);
        if (!(blank.authenticate(rand, autn, network) instanceof Usim.Success)) {
            return Optional.of("a new card would refuse its challenge");
        }
        if (blank.highestSqn().seq() <= highest.seq()) {
            return Optional.of("it is challenged with SQN " + blank.highestSqn() + " after " + highest);
        }
        highest = blank.highestSqn();
        return Optional.empty();
    }

    Sqn highest() {
        return highest;
    }
}
