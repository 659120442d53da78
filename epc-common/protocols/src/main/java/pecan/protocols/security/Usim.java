package pecan.protocols.security;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pecan.protocols.identity.Plmn;
import pecan.protocols.octets.OctetReader;
import pecan.protocols.octets.OctetWriter;
import pecan.protocols.octets.Octets;

/** The UE's side of EPS and IMS AKA: a card that checks the network (TS 33.102 §6.3.3), and the KASME that follows. */
public final class Usim {

    private static final int RAND_AND_AUTN_LENGTH = 16;

    /** What a card makes of a challenge. */
    public sealed interface Result {}

    public record ImsSuccess(Key res) implements Result {}

    /** What the UE answers to an Authentication Request, TS 24.301 §5.4.2. */
    public sealed interface EpsResult extends Result {}

    public record Success(Key res, Key kasme) implements EpsResult {}

    /** The network does not know this card's key. */
    public record MacFailure() implements EpsResult {}

    /** The challenge is genuine but not fresh. */
    public record SynchFailure(Octets auts) implements EpsResult {}

    /** The challenge is genuine but was made for another kind of network. */
    public record NonEpsUnacceptable() implements EpsResult {}

    private final Credentials credentials;
    private final long[] seqByInd = new long[Sqn.INDEXES];
    private Sqn highest;

    /** A card that has used up every SEQ as far as that of the given SQN. */
    public Usim(Credentials credentials, Sqn highest) {
        this.credentials = credentials;
        this.highest = highest;
        Arrays.fill(seqByInd, highest.seq());
    }

    public Sqn highestSqn() {
        return highest;
    }

    public EpsResult authenticate(Octets rand, Octets autn, Plmn servingNetwork) {
        EpsResult refusal = accept(rand, autn, true);
        if (refusal != null) {
            return refusal;
        }
        AkaFunctions f = credentials.functions(rand);
        return new Success(f.res(), Kdf.kasme(f.ck(), f.ik(), servingNetwork, autn.slice(0, 6)));
    }

    /** TS 33.203 §6.1.1, on the sequence numbers that EPS uses too. */
    public Result authenticateIms(Octets rand, Octets autn) {
        Result refusal = accept(rand, autn, false);
        return refusal != null
                ? refusal
                : new ImsSuccess(credentials.functions(rand).res());
    }

    /** Uses the challenge's SQN up, or gives the reason why not. */
    private @Nullable EpsResult accept(Octets rand, Octets autn, boolean forEps) {
        if (rand.length() != RAND_AND_AUTN_LENGTH || autn.length() != RAND_AND_AUTN_LENGTH) {
            return new MacFailure();
        }
        AkaFunctions f = credentials.functions(rand);
        OctetReader in = autn.reader();
        Sqn sqn = new Sqn(in.unsigned(6) ^ f.ak());
        int amf = in.u16();
        if (in.unsigned(8) != f.macA(sqn, amf)) {
            return new MacFailure();
        }
        if (forEps && (amf & Aka.SEPARATION_BIT) == 0) {
            return new NonEpsUnacceptable();
        }
        if (sqn.seq() <= seqByInd[sqn.ind()] || sqn.seq() - highest.seq() > Sqn.DELTA) {
            return new SynchFailure(auts(f));
        }
        seqByInd[sqn.ind()] = sqn.seq();
        if (sqn.value() > highest.value()) {
            highest = sqn;
        }
        return null;
    }

    private Octets auts(AkaFunctions f) {
        return new OctetWriter()
                .unsigned(6, highest.value() ^ f.akStar())
                .unsigned(8, f.macS(highest, AkaFunctions.RESYNCHRONISATION_AMF))
                .toOctets();
    }
}
